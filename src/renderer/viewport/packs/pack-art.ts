import type { PackAssets } from '#shared/api/view.ts';
import { FLUID_TEXTURES, type BlockModel, type Element } from '#shared/block-models.ts';
import { withNamespace } from '#shared/blocks/states.ts';
import type { Appearance, Art, ItemModel, Part, Picture } from '../models/model.ts';
import { modelsFor } from './variants.ts';

/** Parents and texture variables may go round in circles. */
const LONGEST_CHAIN = 32;
const MISSING_TEXTURE = 'squares e83cd8 1a1a1a';

/**
 * The looks of resource packs. What they lack comes from `fallback`, as do chests, signs, beds and the other
 * blocks that the game draws in code.
 */
export class PackArt implements Art {
  readonly resolution: number;
  private readonly assets: Pick<PackAssets, 'blockStates' | 'models'>;
  private readonly pictures: ReadonlyMap<string, Picture>;
  private readonly fallback: Art;

  constructor(assets: PackArt['assets'], pictures: ReadonlyMap<string, Picture>, fallback: Art) {
    this.assets = assets;
    this.pictures = pictures;
    this.fallback = fallback;
    this.resolution = Math.max(fallback.resolution, ...[...pictures.values()].map(({ size }) => size));
  }

  parts(state: Appearance): readonly Part[] {
    const file = this.assets.blockStates[state.name];
    const parts = (file ? modelsFor(file, state.properties) : [])
      .map(({ model, ...turn }) => ({ ...turn, elements: this.elementsOf(model) }))
      .filter(({ elements }) => elements.length > 0);
    return parts.length > 0 ? parts : this.fallback.parts(state);
  }

  marks(state: Appearance): readonly Part[] {
    return this.fallback.marks(state);
  }

  item(id: string, block: Appearance | undefined): ItemModel | undefined {
    return this.fallback.item(id, block);
  }

  picture(texture: string): Picture {
    return this.pictures.get(texture) ?? this.fallback.picture(texture);
  }

  fluidTexture(fluid: 'water' | 'lava'): string {
    return this.pictures.has(FLUID_TEXTURES[fluid])
      ? FLUID_TEXTURES[fluid]
      : this.fallback.fluidTexture(fluid);
  }

  private elementsOf(id: string): Element[] {
    const lineage: BlockModel[] = [];
    for (let next: string | undefined = id; next && lineage.length < LONGEST_CHAIN;) {
      const model: BlockModel | undefined = this.assets.models[withNamespace(next)];
      if (model) lineage.push(model);
      next = model?.parent;
    }
    const variables = new Map(lineage.toReversed().flatMap(({ textures = {} }) => Object.entries(textures)));
    return (lineage.find(({ elements }) => elements)?.elements ?? []).map((element) => {
      const faces = Object.entries(element.faces).map(([side, face]) => [
        side,
        { ...face, texture: this.resolve(face.texture, variables) },
      ]);
      return { ...element, faces: Object.fromEntries(faces) };
    });
  }

  /** A face always names a variable, with its `#` or without. */
  private resolve(variable: string, variables: ReadonlyMap<string, string>): string {
    let value = variables.get(variable.replace(/^#/, ''));
    for (let step = 0; value?.startsWith('#') && step < LONGEST_CHAIN; step++)
      value = variables.get(value.slice(1));
    const id = withNamespace(value ?? '');
    return this.pictures.has(id) ? id : MISSING_TEXTURE;
  }
}
