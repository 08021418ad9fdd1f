import type { ItemView } from '#shared/api/figures.ts';
import type { ItemTransform } from '#shared/block-models.ts';
import { entryOf } from '../../art/skins/skin.ts';
import { facetsOf, LIGHTING, placed, shift, stretch, turn, type Facet } from './facets.ts';
import type { Kit } from './kit.ts';

type Transforms = Readonly<Record<string, ItemTransform>>;

const sized = (size: number, more?: ItemTransform): ItemTransform => ({ ...more, scale: [size, size, size] });

/** How items are held and shown where their models do not say. */
const AS_BLOCK: Transforms = {
  gui: sized(0.625, { rotation: [30, 225, 0] }),
  ground: sized(0.25, { translation: [0, 3, 0] }),
  fixed: sized(0.5),
  thirdperson_righthand: sized(0.375, { rotation: [75, 45, 0], translation: [0, 2.5, 0] }),
  firstperson_righthand: sized(0.4, { rotation: [0, 45, 0] }),
};
const AS_PICTURE: Transforms = {
  ground: sized(0.5, { translation: [0, 2, 0] }),
  head: { rotation: [0, 180, 0], translation: [0, 13, 7] },
  fixed: { rotation: [0, 180, 0] },
  thirdperson_righthand: sized(0.55, { translation: [0, 3, 1] }),
  firstperson_righthand: sized(0.68, { rotation: [0, -90, 25], translation: [1.13, 3.2, 1.13] }),
};
const AS_TOOL: Transforms = {
  ...AS_PICTURE,
  thirdperson_righthand: sized(0.85, { rotation: [0, -90, 55], translation: [0, 4, 0.5] }),
};
const ABOUT = { rotation: [0, 180, 0] } as const;
const AS_HEAD: Transforms = {
  ...AS_BLOCK,
  head: sized(1.9, { ...ABOUT, translation: [0, 8.8, 0] }),
  fixed: { ...ABOUT, translation: [0, 4, 0] },
  ground: sized(0.5, { translation: [0, 3, 0] }),
};
const AS_BANNER: Transforms = {
  ...AS_BLOCK,
  head: sized(1.5, { ...ABOUT, translation: [0, 16, 7] }),
  fixed: sized(0.5, { ...ABOUT, translation: [0, -3.5, 0] }),
};
const TOOLS = /_(sword|pickaxe|axe|shovel|hoe|spear|rod)$|:(stick|bone|mace|trident|bow)$/;
const HEADS = /_(head|skull)$/;

function usualTransforms(name: string, flat: boolean): Transforms {
  if (flat) return TOOLS.test(name) ? AS_TOOL : AS_PICTURE;
  return HEADS.test(name) ? AS_HEAD : name.endsWith('_banner') ? AS_BANNER : AS_BLOCK;
}

/** As items, heads, banners and signs face south, whatever their blocks' defaults. */
function blockShownAs(name: string): string {
  if (HEADS.test(name)) return `${name}[rotation=8]`;
  return /_(banner|sign)$/.test(name) ? `${name}[rotation=0]` : name;
}

/** Around 0 0 0, as the game places it in a display context such as `ground` or `head`. */
export function itemModel(kit: Kit, item: ItemView, context: string): { facets: Facet[]; flat: boolean } {
  const name = kit.looks.itemShownFor(item);
  const look = kit.looks.itemLook(name, kit.catalog.get(name) && kit.state(name), item);
  const flat = look?.flat ?? false;
  const transforms = look?.display ?? usualTransforms(name, flat);
  const transform =
    entryOf(transforms, context) ?? entryOf(transforms, context.replace('left', 'right')) ?? {};
  const { translation = [0, 0, 0], rotation = [0, 0, 0], scale = [1, 1, 1] } = transform;
  const facets = look ? facetsOf(look.quads) : kit.block(blockShownAs(name));
  const lit = flat ? facets.map((facet) => ({ ...facet, lighting: LIGHTING.even })) : facets;
  return {
    flat,
    facets: placed(lit, shift(...translation), turn(...rotation), stretch(...scale), shift(-8, -8, -8)),
  };
}
