import type { ItemView } from '#shared/api/figures.ts';
import type { Element, ItemTransform } from '#shared/block-models.ts';
import type { BlockState } from '#shared/blocks/states.ts';

/** About x and then y, in degrees. */
export interface Turn {
  readonly x?: number;
  readonly y?: number;
  /** Keeps textures upright while the model turns. */
  readonly uvlock?: boolean;
}

export interface Part extends Turn {
  readonly elements: readonly Element[];
}

/** A square of RGBA pixels. */
export interface Picture {
  readonly size: number;
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
}

export type Appearance = Pick<BlockState, 'name' | 'properties'>;

/** What sets one stack's look apart from others of its item. */
export type ItemFinish = Pick<ItemView, 'colour' | 'customModelData'>;

export interface ItemModel {
  /** Whether it is a picture, and not a solid. */
  readonly flat: boolean;
  readonly parts: readonly Part[];
  readonly tint: number;
  /** By display context, where the model says. */
  readonly display?: Readonly<Record<string, ItemTransform>>;
}

/** Where looks come from. */
export interface Art {
  /** The side of its largest textures, in pixels. */
  readonly resolution: number;
  parts(state: Appearance): readonly Part[];
  /** What is written on a block, whichever parts it has. */
  marks(state: Appearance): readonly Part[];
  /** `block` is the block of the same id, if there is one. An item without a model looks like it. */
  item(id: string, block: Appearance | undefined, finish?: ItemFinish): ItemModel | undefined;
  /** Whether a pack has a model of this name. */
  hasItem(id: string): boolean;
  picture(texture: string): Picture;
  /** The texture of a fluid's surface. */
  fluidTexture(fluid: 'water' | 'lava'): string;
}
