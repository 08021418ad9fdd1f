import { DIRECTION_NAMES } from '#shared/direction.ts';
import { BUSH, CLINGING, CROPS, CROSSES, MATS } from '../skins/plants.ts';
import { entryOf, namedIn, TINTED } from '../skins/skin.ts';
import { knownSkin } from '../skins/skins.ts';
import {
  amount,
  arms,
  box,
  bright,
  byName,
  cross,
  facing,
  mat,
  pointing,
  post,
  screen,
  still,
  stretched,
  tilted,
  type Shaper,
} from './kit.ts';

function anyOf(table: object): RegExp {
  return new RegExp(`^(${Object.keys(table).join('|')})$`);
}

const crop: Shaper = ({ name, properties }) => {
  const [ripe, growing, grown] = CROPS[name];
  const age = amount(properties.age, 0, ripe);
  const height = 16 * (0.3 + (0.7 * age) / ripe);
  const rows = [4, 12].map((z) =>
    bright(stretched(box([0, -1, z, 16, height - 1, z], age === ripe ? grown : growing, ['north', 'south']))),
  );
  return [{ elements: rows }, { elements: rows, y: 90 }];
};

const potted: Shaper = ({ name }) => {
  const pot = post(6, 0, 6, 'plain 8a4a35 | plain 8a4a35 + disc 4a3322 | plain 8a4a35');
  const plant = name.replace('potted_', '');
  if (plant === 'flower_pot') return still(pot);
  if (plant === 'cactus' || plant === 'bamboo')
    return still(pot, post(plant === 'cactus' ? 4 : 2, 6, 16, 'grain 5a8a2c'));
  return still(pot, ...cross(entryOf(CROSSES, plant) ?? knownSkin(plant)?.side ?? BUSH, 0.75, 4));
};

const clinging: Shaper = ({ name, properties }) => {
  const sides = DIRECTION_NAMES.filter((side) => properties[side] === 'true');
  return (sides.length > 0 ? sides : ['south']).map((side) => pointing(side, mat(15.4, CLINGING[name])));
};

const dripstone: Shaper = ({ properties: { thickness, vertical_direction }, skin }) => {
  const widths = entryOf({ base: [11, 9], middle: [8, 8], frustum: [7, 5] }, thickness) ?? [4, 2];
  return pointing(
    vertical_direction,
    post(widths[0], 0, 8, skin),
    post(widths[1], 8, thickness === 'tip' ? 13 : 16, skin),
  );
};

export const plantShape = byName([
  [/^potted_|^flower_pot$/, potted],
  [
    anyOf(CROSSES),
    ({ name, properties }) =>
      still(...cross(CROSSES[name].split(' | ').at(properties.half === 'upper' ? -1 : 0) ?? '')),
  ],
  [anyOf(CROPS), crop],
  [anyOf(CLINGING), clinging],
  [anyOf(MATS), ({ name, properties }) => facing(properties, mat(0.4, MATS[name]))],
  [
    /_coral_wall_fan$/,
    ({ properties, skin }) => facing(properties, tilted(mat(7, skin.side), 'x', 22.5, [8, 7, 16])),
  ],
  [/_sapling$|_coral(_fan)?$/, ({ skin }) => still(...cross(skin.side))],
  [
    /(melon|pumpkin)_stem$/,
    ({ properties }) =>
      still(...cross(`${TINTED}twigs ffffff`, 0.3 + 0.08 * amount(properties.age ?? '7', 0, 7))),
  ],
  [
    /^cave_vines/,
    ({ properties }) =>
      still(...cross(`strands 5f7a2a${properties.berries === 'true' ? ' + berries fbb43c' : ''}`)),
  ],
  [/^cactus$/, ({ skin }) => still(post(14, 0, 16, skin))],
  [
    /^bamboo$/,
    ({ properties }) =>
      still(
        post(3, 0, 16, 'grain 6a9a26 + hoops 4c7519'),
        ...(properties.leaves === 'none' ? [] : cross('twigs 4f8a24')),
      ),
  ],
  [
    /azalea$/,
    ({ name }) => still(post(16, 7, 16, knownSkin(`${name}_leaves`) ?? BUSH), post(3, 0, 7, 'bark 6d5533')),
  ],
  [
    /^big_dripleaf$/,
    ({ properties }) => facing(properties, mat(15, 'pad 72a038'), ...cross(CROSSES.big_dripleaf_stem, 0.93)),
  ],
  [/^spore_blossom$/, () => still(mat(15.5, 'pad 6f9434'), post(6, 11, 15.5, 'soil e07fb0'))],
  [
    /^cocoa$/,
    ({ properties }) =>
      facing(
        properties,
        box([5, 4, 1, 11, 12, 7], `plain ${properties.age === '2' ? 'a5602a' : '8a9440'} + ribs`),
      ),
  ],
  [/^sea_pickle$/, () => still(post(4, 0, 6, 'soil 667029 | plain c8e6a0'))],
  [/^chorus_flower$/, ({ skin }) => still(post(14, 0, 14, skin))],
  [
    /^chorus_plant$/,
    ({ properties, skin }) => [
      still(post(8, properties.down === 'true' ? 0 : 4, properties.up === 'true' ? 16 : 12, skin)),
      ...arms(properties, () => [box([4, 4, 0, 12, 12, 4], skin)]),
    ],
  ],
  [/^(pointed_dripstone|sulfur_spike)$/, dripstone],
  [
    /amethyst_(bud|cluster)$/,
    ({ name, properties }) => {
      const scale = namedIn({ small: 0.45, medium: 0.6, large: 0.8 }, name) ?? 1;
      return pointing(properties.facing, ...cross('crystals a87fe0', scale));
    },
  ],
  [
    /^(soul_)?fire$/,
    ({ name }) => {
      const flames = name === 'fire' ? 'flames f0701a fdd84a' : 'flames 22aebd a8f4f7';
      return [0, 90].map((y) => ({ elements: [screen(3, flames), screen(13, flames)], y }));
    },
  ],
]);
