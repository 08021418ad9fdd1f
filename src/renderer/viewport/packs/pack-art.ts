import type { PackAssets } from '#shared/api/view.ts';
import { FLUID_TEXTURES, type BlockModel, type Element } from '#shared/block-models.ts';
import { withNamespace } from '#shared/blocks/states.ts';
import { modelFor } from '#shared/custom-models.ts';
import { flatItem } from '../models/items.ts';
import type { Appearance, Art, ItemFinish, ItemModel, Part, Picture } from '../models/model.ts';
import { itemTintOf } from '../models/traits.ts';
import { modelsFor } from './variants.ts';

/** Parents and texture variables may go round in circles. */
const LONGEST_CHAIN = 32;
const ITEM_LAYERS = ['layer0', 'layer1', 'layer2', 'layer3', 'layer4'];
const MISSING_TEXTURE = 'squares e83cd8 1a1a1a';

/**
 * The looks of resource packs. What they lack comes from `fallback`, as do chests, signs, beds and the other
 * blocks that the game draws in code.
 */
export class PackArt implements Art {
  readonly resolution: number;
  private readonly assets: Pick<PackAssets, 'blockStates' | 'items' | 'models'>;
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

  item(id: string, block: Appearance | undefined, finish?: ItemFinish): ItemModel | undefined {
    const model = this.hasItem(id) && modelFor(this.assets.items[id], finish?.customModelData);
    if (!model) return this.fallback.item(id, block, finish);
    const lineage = this.lineageOf(model);
    const transforms = lineage.toReversed().flatMap(({ display = {} }) => Object.entries(display));
    const display = transforms.length > 0 ? Object.fromEntries(transforms) : undefined;
    const tint = finish?.colour ?? itemTintOf(id);
    const elements = this.elementsOf(model);
    if (elements.length > 0) return { flat: false, parts: [{ elements }], tint, display };
    const variables = variablesOf(lineage);
    const layers = ITEM_LAYERS.filter((name) => variables.has(name)).map((name) =>
      this.resolve(name, variables),
    );
    // Eggs that share one picture are told apart by colours which the game keeps in its code. And a pack's
    // model of an ordinary item often names a texture that only the game's jar has.
    const isDrawn = layers.some((layer) => layer !== MISSING_TEXTURE) && !layers[0].endsWith('/spawn_egg');
    return isDrawn ? { ...flatItem(layers, tint), display } : this.fallback.item(id, block, finish);
  }

  hasItem(id: string): boolean {
    return Object.hasOwn(this.assets.items, id);
  }

  picture(texture: string): Picture {
    return this.pictures.get(texture) ?? this.fallback.picture(texture);
  }

  fluidTexture(fluid: 'water' | 'lava'): string {
    return this.pictures.has(FLUID_TEXTURES[fluid])
      ? FLUID_TEXTURES[fluid]
      : this.fallback.fluidTexture(fluid);
  }

  /** A model, and then its parents. */
  private lineageOf(id: string): BlockModel[] {
    const lineage: BlockModel[] = [];
    for (let next: string | undefined = id; next && lineage.length < LONGEST_CHAIN;) {
      const model: BlockModel | undefined = this.assets.models[withNamespace(next)];
      if (model) lineage.push(model);
      next = model?.parent;
    }
    return lineage;
  }

  private elementsOf(id: string): Element[] {
    const lineage = this.lineageOf(id);
    const variables = variablesOf(lineage);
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

function variablesOf(lineage: readonly BlockModel[]): Map<string, string> {
  return new Map(lineage.toReversed().flatMap(({ textures = {} }) => Object.entries(textures)));
}
