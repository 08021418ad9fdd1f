import type { Element } from '#shared/block-models.ts';
import { UNTINTED } from './look.ts';
import type { ItemModel } from './model.ts';

/** In sixteenths. Each layer lies a little outside the one before. */
const HALF_THICKNESS = 0.25;
const LAYER_GAP = 0.05;

/** Pictures laid over each other, upright in the middle of a cell and facing south. The first takes the tint. */
export function flatItem(layers: readonly string[], tint = UNTINTED): ItemModel {
  const elements = layers.map((texture, layer): Element => {
    const half = HALF_THICKNESS + layer * LAYER_GAP;
    const face = { texture, tintindex: layer === 0 ? 0 : undefined };
    return {
      from: [0, 0, 8 - half],
      to: [16, 16, 8 + half],
      shade: false,
      faces: { south: { ...face, uv: [0, 0, 16, 16] }, north: { ...face, uv: [16, 0, 0, 16] } },
    };
  });
  return { flat: true, parts: [{ elements }], tint };
}
