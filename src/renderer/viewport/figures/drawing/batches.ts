import {
  Group,
  LinearFilter,
  RedFormat,
  ShaderMaterial,
  type IUniform,
  type Matrix4,
  type ShaderMaterialParameters,
} from 'three';
import { MAP_SIZE } from '#shared/api/figures.ts';
import type { Pass } from '../models/facets.ts';
import type { Kit } from '../models/kit.ts';
import { MASK_SIZE } from '../models/masks.ts';
import { Batch } from './batch.ts';
import { FacetStore, RUN_SIZES, type Run } from './facet-store.ts';
import { PictureArray } from './picture-array.ts';
import { FIGURE_FRAGMENT, FIGURE_VERTEX } from './shaders.ts';

const BLENDED: ShaderMaterialParameters = {
  defines: { ALPHA_CUTOFF: '0.02', ALPHA: 'own.a' },
  transparent: true,
  depthWrite: false,
  polygonOffset: true,
  polygonOffsetFactor: -1,
  polygonOffsetUnits: -2,
};
const PASSES: Record<Pass, ShaderMaterialParameters> = {
  solid: { defines: { ALPHA_CUTOFF: '0.35', ALPHA: '1.0' } },
  translucent: BLENDED,
  through: { ...BLENDED, depthTest: false },
};
/** Blended figures come after water and glass, and before overlays. */
const RENDER_ORDERS: Record<Pass, number> = { solid: 0, translucent: 1, through: 1.5 };

/** Draws any number of figures, of any number of models, in a fixed few calls. */
export class Batches {
  readonly object = new Group();
  readonly store = new FacetStore();
  private readonly masks = new PictureArray(MASK_SIZE, { format: RedFormat, magFilter: LinearFilter });
  private readonly maps = new PictureArray(MAP_SIZE);
  private readonly byPass: Record<Pass, Batch[]>;

  /** `surroundings` are the uniforms of blocks: their textures, the fog and the shadows. */
  constructor(surroundings: Record<string, IUniform>) {
    const batchesOf = (pass: Pass): Batch[] => {
      const material = new ShaderMaterial({
        uniforms: {
          ...surroundings,
          facets: this.store.uniform,
          masks: this.masks.uniform,
          maps: this.maps.uniform,
        },
        vertexShader: FIGURE_VERTEX,
        fragmentShader: FIGURE_FRAGMENT,
        ...PASSES[pass],
      });
      return RUN_SIZES[pass].map((size) =>
        Object.assign(new Batch(size, material), { renderOrder: RENDER_ORDERS[pass] }),
      );
    };
    this.byPass = {
      solid: batchesOf('solid'),
      translucent: batchesOf('translucent'),
      through: batchesOf('through'),
    };
    this.object.add(...this.all);
  }

  /** The matrix is measured from `object`'s position. */
  push(runs: readonly Run[], matrix: Matrix4): void {
    for (const run of runs) this.byPass[run.pass][run.size].push(run, matrix);
  }

  /** Shows what has been pushed since the last time. */
  show({ masks, maps }: Kit): void {
    for (const batch of this.all) batch.show();
    this.masks.show(masks.all);
    this.maps.show(maps.all);
  }

  dispose(): void {
    for (const { geometry, material } of this.all)
      for (const part of [geometry, material].flat()) part.dispose();
    this.store.dispose();
    this.masks.dispose();
    this.maps.dispose();
    this.object.removeFromParent();
  }

  private get all(): Batch[] {
    return Object.values(this.byPass).flat();
  }
}
