import {
  DataArrayTexture,
  Group,
  LinearFilter,
  LinearMipmapLinearFilter,
  RedFormat,
  ShaderMaterial,
  type IUniform,
  type Matrix4,
  type ShaderMaterialParameters,
} from 'three';
import type { Pass } from '../models/facets.ts';
import { MASK_SIZE, type Masks } from '../models/masks.ts';
import { Batch } from './batch.ts';
import { FacetStore, RUN_SIZES, type Run } from './facet-store.ts';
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
  private readonly masks: IUniform<DataArrayTexture | null> = { value: null };
  private readonly byPass: Record<Pass, Batch[]>;
  private uploaded: Masks | undefined;

  /** `surroundings` are the uniforms of blocks: their textures, the fog and the shadows. */
  constructor(surroundings: Record<string, IUniform>) {
    const batchesOf = (pass: Pass): Batch[] => {
      const material = new ShaderMaterial({
        uniforms: { ...surroundings, facets: this.store.uniform, masks: this.masks },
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
  show(masks: Masks): void {
    for (const batch of this.all) batch.show();
    if (masks !== this.uploaded || this.masks.value?.image.depth !== masks.all.length) this.upload(masks);
  }

  dispose(): void {
    for (const { geometry, material } of this.all)
      for (const part of [geometry, material].flat()) part.dispose();
    this.store.dispose();
    this.masks.value?.dispose();
    this.object.removeFromParent();
  }

  private get all(): Batch[] {
    return Object.values(this.byPass).flat();
  }

  private upload(masks: Masks): void {
    const pixels = new Uint8Array(MASK_SIZE ** 2 * masks.all.length);
    masks.all.forEach((mask, layer) => pixels.set(mask, layer * mask.length));
    const array = new DataArrayTexture(pixels, MASK_SIZE, MASK_SIZE, masks.all.length);
    array.format = RedFormat;
    array.magFilter = LinearFilter;
    array.minFilter = LinearMipmapLinearFilter;
    array.generateMipmaps = true;
    array.needsUpdate = true;
    this.masks.value?.dispose();
    this.masks.value = array;
    this.uploaded = masks;
  }
}
