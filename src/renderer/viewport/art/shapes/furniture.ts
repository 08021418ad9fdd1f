import type { Element } from '#shared/block-models.ts';
import { headSkin } from '../figures/faces.ts';
import { colourOf, toned } from '../recipe.ts';
import { IRON, OAK, POLE, WOODS } from '../skins/palette.ts';
import { entryOf, namedIn } from '../skins/skin.ts';
import {
  amount,
  box,
  bright,
  byName,
  cross,
  facing,
  pointing,
  post,
  still,
  stretched,
  WHOLE,
  type Extent,
  type Shaper,
} from './kit.ts';

const chest: Shaper = ({ name, properties, skin }) => {
  const colour = name === 'ender_chest' ? '2a3d40' : name.includes('copper') ? colourOf(skin.side) : 'ab772e';
  const boards = `planks ${colour} + frame ${toned(colour, 0.4)}`;
  const [west, east] = [properties.type === 'right' ? 0 : 1, properties.type === 'left' ? 16 : 15];
  const latch = west === 0 ? [0, 1] : east === 16 ? [15, 16] : [7, 9];
  // Where two halves meet, the boards' frame is cut off.
  const [left, right] = [west === 0 ? 1 : 0, east === 16 ? 15 : 16];
  const along = { texture: boards, uv: [left, 0, right, 16] } as const;
  const north = { texture: boards, uv: [16 - right, 0, 16 - left, 16] } as const;
  const part = (bottom: number, top: number): Element => {
    const whole = stretched(box([west, bottom, 1, east, top, 15], boards));
    return { ...whole, faces: { ...whole.faces, north, south: along, up: along } };
  };
  return facing(
    properties,
    part(0, 9.5),
    part(9.5, 14),
    box([latch[0], 7, 0, latch[1], 11, 1], `plain ${name === 'trapped_chest' ? 'd8503c' : 'cfcfd2'}`),
  );
};

const bed: Shaper = ({ properties, skin }) => {
  const head = properties.part === 'head';
  const z = head ? 0 : 13;
  return facing(
    properties,
    ...[0, 13].map((x) => box([x, 0, z, x + 3, 3, z + 3], OAK)),
    post(16, 3, 5, OAK),
    box([0, 5, head ? 8 : 0, 16, 9, 16], skin),
    ...(head ? [box([0, 5, 0, 16, 8, 8], 'cloth dfe1e2'), box([2, 8, 1, 14, 10, 7], 'cloth f4f5f5')] : []),
  );
};

/** Before it is turned. Its text is drawn apart from it. */
export function signBoard(name: string): Extent {
  if (name.includes('hanging')) return [1, 0, 7, 15, 10, 9];
  return name.includes('wall') ? [0, 4.33, 14.33, 16, 12.33, 15.67] : [0, 9.33, 7.33, 16, 17.33, 8.67];
}

const sign: Shaper = ({ name, properties }) => {
  const [planks, bark] = namedIn(WOODS, name) ?? WOODS.oak;
  // Smooth, so that no joint runs through the letters.
  const board = box(signBoard(name), `stone ${toned(planks, 1.1)}`);
  if (name.includes('hanging')) {
    const chains = [3, 12].map((x) => box([x, 10, 7.5, x + 1, 16, 8.5], IRON));
    const beam = name.includes('wall') ? [box([0, 14, 6, 16, 16, 10], `planks ${planks}`)] : [];
    return facing(properties, board, ...chains, ...beam);
  }
  return facing(properties, board, ...(name.includes('wall') ? [] : [post(1.33, 0, 9.33, `bark ${bark}`)]));
};

/** Before it is turned. Its patterns are drawn apart from it. */
export function bannerCloth(name: string): Extent {
  return name.includes('wall') ? [1.5, -12, 13.8, 14.5, 14, 14.5] : [1.5, 3, 6.3, 14.5, 29, 7];
}

const banner: Shaper = ({ name, properties, skin }) => {
  const cloth = bannerCloth(name);
  const [, , , , top, z] = cloth;
  const pole = name.includes('wall') ? [] : [post(1.5, 0, top - 1.5, POLE)];
  return facing(properties, box(cloth, skin), box([1, top - 1.5, z, 15, top, z + 1.5], POLE), ...pole);
};

/** What sticks out of a head that stands on the floor. */
const FEATURES: Readonly<Record<string, readonly Extent[]>> = {
  piglin: [
    [6, 0, 3, 10, 3.5, 4],
    [2.5, 2, 6, 4, 7, 10],
    [12, 2, 6, 13.5, 7, 10],
  ],
  ender_dragon: [
    [5, 0, -3, 11, 4, 4],
    [5, 8, 8, 6.5, 10.5, 11],
    [9.5, 8, 8, 11, 10.5, 11],
  ],
};

const head: Shaper = ({ name, properties }) => {
  const owner = name.replace(/(_wall)?_(head|skull)$/, '').replace(/^dragon$/, 'ender_dragon');
  const skin = headSkin(owner);
  const out = name.includes('wall') ? 4 : 0;
  const hung = ([x, y, z, toX, toY, toZ]: Extent): Extent => [x, y + out, z + out, toX, toY + out, toZ + out];
  const elements = [
    stretched(box(hung([4, 0, 4, 12, 8, 12]), skin)),
    ...(entryOf(FEATURES, owner) ?? []).map((extent) => box(hung(extent), skin.side)),
  ];
  // Unlike a sign's, its rotation is counted from the north.
  return out ? facing(properties, ...elements) : { elements, y: 22.5 * (Number(properties.rotation) || 0) };
};

const lantern: Shaper = ({ name, properties }) => {
  const lift = properties.hanging === 'true' ? 1 : 0;
  const flame = name.includes('soul') ? '7fe9f0' : name.includes('copper') ? '9aeb8a' : 'ffd070';
  return still(
    bright(stretched(post(6, lift, lift + 7, `plain ${flame} + frame 3c4050 + cap 3c4050 | plain 3c4050`))),
    post(4, lift + 7, lift + 9, IRON),
    post(1, lift + 9, lift ? 16 : 11, IRON),
  );
};

const campfire: Shaper = ({ name, properties }) => {
  const logs = [1, 11].flatMap((at) => [
    box([at, 0, 0, at + 4, 4, 16], POLE),
    box([0, 3, at, 16, 7, at + 4], POLE),
  ]);
  const flames = name === 'campfire' ? 'flames f0701a fdd84a' : 'flames 22aebd a8f4f7';
  return facing(
    properties,
    ...logs,
    post(6, 0, 1, 'rough 38322e'),
    ...(properties.lit === 'false' ? [] : cross(flames, 0.9, 1)),
  );
};

const CANDLE_SPOTS = [
  [7, 7, 6],
  [10, 8, 5],
  [5, 9, 3],
  [8, 4, 4],
];

const candles: Shaper = ({ name, properties, skin }) => {
  const onCake = name.endsWith('cake');
  const base = onCake ? 8 : 0;
  const wax = onCake ? 'plain e6cf9c' : skin;
  const wick = properties.lit === 'true' ? 'plain ffd452' : 'plain 2c2622';
  const elements = CANDLE_SPOTS.slice(0, amount(properties.candles, 1, 4)).flatMap(([x, z, height]) => [
    box([x, base, z, x + 2, base + height, z + 2], wax),
    bright(box([x + 0.6, base + height, z + 0.6, x + 1.4, base + height + 1.5, z + 1.4], wick)),
  ]);
  return still(...elements, ...(onCake ? [cake(0)] : []));
};

function cake(bites: number): Element {
  return box([1 + 2 * bites, 0, 1, 15, 8, 15], 'soil b5622c + belt f4efe6 | sand f4efe6 + spots d8302c');
}

export const furnitureShape = byName([
  [/(^|_)chest$/, chest],
  [/_bed$/, bed],
  [/(^|_)sign$/, sign],
  [/_banner$/, banner],
  [/_(head|skull)$/, head],
  [/(^|soul_|copper_)lantern$/, lantern],
  [/campfire$/, campfire],
  [/(^|_)candle(_cake)?$/, candles],
  [/^cake$/, ({ properties }) => still(cake(amount(properties.bites, 0, 6)))],
  [/shulker_box$/, ({ properties, skin }) => pointing(properties.facing, box(WHOLE, skin))],
  [
    /_shelf$/,
    ({ properties, skin }) =>
      facing(
        properties,
        box([0, 0, 13, 16, 16, 16], skin),
        box([0, 0, 11, 16, 4, 13], skin),
        box([0, 12, 11, 16, 16, 13], skin),
      ),
  ],
]);
