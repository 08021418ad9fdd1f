// The colours that whole families of blocks share.

export const DYES: Readonly<Record<string, readonly [dye: string, clay: string]>> = {
  white: ['e9ecec', 'd1b2a1'],
  orange: ['ee7a16', 'a25426'],
  magenta: ['bd46b4', '96586d'],
  light_blue: ['3cafd9', '726d8a'],
  yellow: ['f7c52a', 'ba8524'],
  lime: ['70b91c', '687635'],
  pink: ['ed8fae', 'a24e4f'],
  gray: ['444a4e', '3d2d26'],
  light_gray: ['8f8f88', '876b62'],
  cyan: ['178a92', '575b5b'],
  purple: ['7a2cad', '764656'],
  blue: ['373ca0', '4a3c5b'],
  brown: ['734829', '4e3424'],
  green: ['556e1d', '4c532a'],
  red: ['a82a24', '8f3d2f'],
  black: ['1e1f24', '281a13'],
};

type Wood = readonly [planks: string, bark: string, leaf: string];

export const WOODS: Readonly<Record<string, Wood>> = {
  oak: ['b08d55', '6d5533', '4f9a2c'],
  spruce: ['7a5a34', '43301a', '3d6340'],
  birch: ['cdbc82', 'dcdcd4', '80a755'],
  jungle: ['a87855', '5b471d', '3c9422'],
  acacia: ['b05e35', '68625a', '7c9a25'],
  dark_oak: ['4b3119', '3e301c', '3a7a22'],
  mangrove: ['7a3832', '55442a', '62a03a'],
  cherry: ['e3b4ad', '3b2430', 'f0b4d0'],
  pale_oak: ['e4dad7', '5a504d', '8b9484'],
  poplar: ['b8a995', '5c4a3a', 'd99a32'],
  bamboo: ['c6b254', '7f9038', '5d8f24'],
  crimson: ['6d354c', '5e1d22', '8c1616'],
  warped: ['2d6d67', '3b3a50', '178a85'],
};

/** What furniture is made of. */
export const OAK = `planks ${WOODS.oak[0]}`;
export const POLE = `bark ${WOODS.oak[1]}`;
export const IRON = 'stone 58585e';

/** The pattern of the rock as it is found, its colour, and what lies over it. */
export const ROCKS: Readonly<Record<string, readonly [pattern: string, colour: string, over?: string]>> = {
  stone: ['stone', '838385'],
  cobblestone: ['cobble', '858586'],
  granite: ['soil', '9a6b59', 'specks b98c78'],
  diorite: ['soil', 'c4c4c5', 'specks 8d8d90'],
  andesite: ['soil', '88898a', 'specks a2a4a2'],
  deepslate: ['strata', '505055'],
  tuff: ['soil', '6d6e66', 'specks 8b8c80'],
  sulfur: ['soil', 'c9bf5a', 'specks e0d97e'],
  cinnabar: ['soil', '9a4a42', 'specks b8665a'],
  calcite: ['stone', 'dfe0dc'],
  dripstone: ['bark', '876c5c'],
  blackstone: ['rough', '332d34'],
  basalt: ['bark', '4d4d53'],
  sandstone: ['stone', 'dacd9d'],
  red_sandstone: ['stone', 'b96220'],
  end_stone: ['soil', 'dbdea0'],
  quartz: ['plain', 'ece6df', 'edge'],
  purpur: ['squares', 'a97ea9'],
  prismarine: ['pebbles', '63a399'],
  dark_prismarine: ['tiles', '376252'],
  nether: ['rough', '3a1c22'],
  red_nether: ['rough', '560d10'],
  mud: ['soil', '8d6b50'],
  resin: ['rough', 'd9661c'],
};

export const ORES: Readonly<Record<string, string>> = {
  coal: '2a2a2d',
  iron: 'd8af93',
  copper: 'dd7b4c',
  gold: 'f7d23e',
  redstone: 'd9180c',
  lapis: '2450bd',
  diamond: '55e4dc',
  emerald: '25cf62',
  quartz: 'ebe3d8',
};

export const COPPERS: Readonly<Record<string, string>> = {
  exposed: 'a17e68',
  weathered: '6c9a6e',
  oxidized: '52a385',
};
export const NEW_COPPER = 'c26d50';

export const CORALS: Readonly<Record<string, string>> = {
  tube: '3258d0',
  brain: 'cf5ba0',
  bubble: 'a51ca3',
  fire: 'ab2530',
  horn: 'd8c742',
};
export const DEAD_CORAL = '847c78';
