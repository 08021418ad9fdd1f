// Frames, paintings, vehicles and loose items.
import type { ItemView, Subject } from '#shared/api/figures.ts';
import { BUILDS } from '../../art/figures/builds.ts';
import { toned } from '../../art/recipe.ts';
import { box, stretched, type Extent } from '../../art/shapes/kit.ts';
import { hashOf } from '../../art/sheet.ts';
import { WOODS } from '../../art/skins/palette.ts';
import { entryOf, namedIn } from '../../art/skins/skin.ts';
import { boxesOf } from './bodies.ts';
import { ABOUT_FACE, LIGHTING, panel, placed, shift, stretch, turn, type Facet } from './facets.ts';
import { itemModel } from './items.ts';
import type { Kit } from './kit.ts';
import type { Model } from './model.ts';

type Of<Kind> = Extract<Subject, { kind: Kind }>;

const SKIES = ['7ab4e6', 'e8a06a', '3a4478', 'c9d8dc', 'b86a8a'];
const LANDS = ['4f8a3c', 'c9a85a', '5a6478', '8a4a32', '2f6a72', '6a8a4a', '7a5a8a'];
const CART = ['stone 9a9ca3', 'stone 5f6168', 'plain 34353a'];
/** A stack of more than each of these shows one more item. */
const PILES = [0, 1, 16, 32];
const PILE_OFFSETS = [
  [0, 0, 0],
  [1.4, 0.7, -0.8],
  [-1.3, 1.2, -1.6],
  [0.3, 1.9, -2.4],
] as const;

/** What flies as a picture of an item with another name than its own. */
const THROWN_ITEMS: Readonly<Record<string, string>> = {
  eye_of_ender: 'ender_eye',
  potion: 'splash_potion',
  fireball: 'fire_charge',
  small_fireball: 'fire_charge',
  dragon_fireball: 'fire_charge',
  breeze_wind_charge: 'wind_charge',
};

/** Four bars round a picture on a wall, in sixteenths. */
function border(kit: Kit, width: number, height: number, bar: number, recipe: string): Facet[] {
  const [x, y] = [width / 2, height / 2];
  const bars: Extent[] = [
    [-x, y - bar, -0.5, x, y, 0.5],
    [-x, -y, -0.5, x, bar - y, 0.5],
    [-x, bar - y, -0.5, bar - x, y - bar, 0.5],
    [x - bar, bar - y, -0.5, x, y - bar, 0.5],
  ];
  return kit.boxes(...bars.map((extent) => box(extent, recipe)));
}

function canvas(kit: Kit, width: number, height: number, recipe: string): Facet[] {
  return kit.boxes(
    stretched(box([-width / 2, -height / 2, -0.4, width / 2, height / 2, 0], recipe, ['north', 'south'])),
  );
}

/** A map fills the block's face, and turns in quarters. */
function framedMap(kit: Kit, { map, eighths }: Of<'frame'>, glows: boolean, invisible: boolean): Facet[] {
  const layer = map && kit.maps.layerOf(map);
  if (!layer) return canvas(kit, 16, 16, 'sand dcc9a0 + patches b5b880 + frame a8946a');
  const lighting = glows ? LIGHTING.glowing : LIGHTING.even;
  const picture = {
    ...panel(-0.5, 0.5, 1, 1, { layer, colour: 0xffffff, pass: 'solid', lighting }),
    masked: false,
  };
  return [
    ...(invisible ? [] : canvas(kit, 16, 16, 'sand dcc9a0')),
    ...placed([picture], shift(0, 0, 0.3), turn(0, 0, -90 * eighths)),
  ];
}

export function frame(kit: Kit, subject: Of<'frame'>, glows: boolean, invisible: boolean): Facet[] {
  const { item, eighths, map } = subject;
  if (map || item?.id === 'minecraft:filled_map') return framedMap(kit, subject, glows, invisible);
  const shown = item ? itemModel(kit, item, 'fixed').facets : [];
  return [
    ...(invisible
      ? []
      : [
          ...border(kit, 12, 12, 1, `sand ${glows ? '7fe0c8' : 'c9a468'}`),
          ...canvas(kit, 10, 10, 'sand 8a5636'),
        ]),
    ...placed(
      shown,
      shift(0, 0, invisible ? -0.2 : 0.4),
      turn(0, 0, -45 * eighths),
      ABOUT_FACE,
      stretch(0.5),
    ),
  ];
}

/** The game's pictures are not ours to ship, so each name has a landscape of its own. */
export function painting(kit: Kit, { variant, size }: Of<'painting'>): Facet[] {
  const [width, height] = size.map((blocks) => 16 * blocks);
  const hash = hashOf(variant);
  const recipe = `landscape ${SKIES[hash % SKIES.length]} f7ecc0 ${LANDS[hash % LANDS.length]}`;
  return [...border(kit, width, height, 1, 'sand 6d4a2a'), ...canvas(kit, width - 2, height - 2, recipe)];
}

export function minecart(kit: Kit, { block, sixteenthsUp }: Of<'minecart'>): Facet[] {
  const cargo = block
    ? placed(kit.block(block), shift(0, 6, 0), stretch(0.75), shift(-8, sixteenthsUp - 8, -8))
    : [];
  return [...boxesOf(kit, BUILDS.minecart.body, CART), ...cargo];
}

export function boat(kit: Kit, { wood }: Of<'boat'>, hasChest: boolean): Facet[] {
  const [planks] = namedIn(WOODS, wood) ?? WOODS.oak;
  const { body } = wood.startsWith('bamboo') ? BUILDS.raft : BUILDS.boat;
  const hull = boxesOf(kit, body, [`planks ${planks}`, `planks ${toned(planks, 0.8)}`]);
  const chest = hasChest ? placed(kit.block('chest'), shift(0, 3, 7.5), stretch(0.85), shift(-8, 0, -8)) : [];
  return placed([...hull, ...chest], ABOUT_FACE);
}

/** A picture turns to the camera, where the game spins it: a view at rest draws no frames. */
export function dropped(kit: Kit, item: ItemView | undefined): Model {
  if (!item) return { turning: 'upright', body: [] };
  const { facets, flat } = itemModel(kit, item, 'ground');
  const pile = PILE_OFFSETS.filter((_, at) => item.count > PILES[at]);
  return {
    turning: flat ? 'center' : 'upright',
    body: pile.flatMap(([x, y, z]) => placed(facets, shift(x, y + (flat ? 2 : 0), z))),
  };
}

export function thrown(kit: Kit, name: string, item: ItemView | undefined): Facet[] {
  const shown = item ?? { id: `minecraft:${entryOf(THROWN_ITEMS, name) ?? name}`, count: 1 };
  return placed(itemModel(kit, shown, 'ground').facets, stretch(/^(dragon_)?fireball$/.test(name) ? 3 : 1));
}
