// Each type's build and colours: its skin or coat, its clothes or legs, its trim, and its eyes.
import { colourOf, toned } from '../recipe.ts';
import { entryOf } from '../skins/skin.ts';
import { unknownSkin } from '../skins/skins.ts';
import type { BUILDS } from './builds.ts';

/** These have limbs that hold and wear things. */
export type Humanoid = 'person' | 'undead' | 'skeleton';

type Entry = `${keyof typeof BUILDS | Humanoid} ${string}`;

interface Creature {
  readonly build: keyof typeof BUILDS | Humanoid;
  readonly colours: readonly string[];
}

const CREATURES: Readonly<Record<string, Entry>> = {
  'player mannequin': 'person c8977a 3f9e5a 44507a',
  'zombie giant': 'undead 5a8f48 2f8f96 45408f',
  zombie_villager: 'undead 5a8f48 6a4a3a 4a362c',
  husk: 'undead 8f8262 6a5c46 4a4034',
  drowned: 'undead 4f9088 7a6a4a 3f6a72 7ff0e6',
  'zombified_piglin zombie_pigman': 'undead e0968e 6f9050 6a4a32',
  'piglin piglin_brute': 'person e0a086 7a5232 4a3424',
  'pillager vindicator vindication_illager': 'person 959b9b 4a3038 2f4a52',
  iron_golem: 'person d5ccc0 c4baae b5aa9e 8a1f1a',
  copper_golem: 'person c26d50 b5603f 9a5238 f7e58a',
  warden: 'person 123a44 0f4f5c 0c2a32 2fd5e0',
  'skeleton parched': 'skeleton c9c9c4 b5b5b0 c0c0ba',
  stray: 'skeleton b5c4c4 5f7474 a8b8b8',
  bogged: 'skeleton a8ad8a 5f7a3a 949a78',
  wither_skeleton: 'skeleton 3a3a3c 2c2c2e 343436 0c0c0c',
  enderman: 'skeleton 1f1a24 1a161e 1a161e d870f5',
  creaking: 'skeleton 5a504d 4a403d 5a504d f58a1e',
  villager: 'robed bd8b72 6f4f3c 4a3a30 2f7a3a',
  wandering_trader: 'robed bd8b72 3f62a0 c9a23a 2f7a3a',
  witch: 'robed b08f76 4f2f6a 2f5a32',
  'evoker evocation_illager': 'robed 959b9b 2a2a2e c9a23a',
  'illusioner illusion_illager': 'robed 959b9b 2a5a9a 2a3a5a',
  creeper: 'creeper 62b552 4a9040',
  cow: 'cattle 5a4232 4a362a d0a8a0',
  mooshroom: 'cattle a8282a 8f2224 d0c0b8',
  sheep: 'cattle e9ecec c4a892 e0a8a8',
  goat: 'cattle e6e2d8 d0cabc 8a8072',
  ravager: 'cattle 5f5c58 4a4844 b0a890',
  pig: 'swine eda2a0 db8f8e c9706f',
  hoglin: 'swine bd7f62 8f5f48 e6dcc0',
  zoglin: 'swine d98f8a 6f9050 e6dcc0',
  panda: 'swine ececec 26262a 26262a',
  polar_bear: 'swine f0f0ee dededa 3a3a3c',
  sniffer: 'swine 9a2f26 3f8a5f e0b03a',
  wolf: 'hound d2cecb b8b2ad 8f857c',
  fox: 'hound dd8232 4a3226 f2ece2',
  cat: 'hound c9a06a a67f4c f0e2cc 3f9a3a',
  ocelot: 'hound ebcf7a 8f6f3c f5ecd0 3f9a3a',
  rabbit: 'hound 9a7a56 82654a ead8c8',
  'horse mule': 'horse 8f5f36 3a2a1e 6a452a',
  donkey: 'horse 84746a 4a4038 c9beb2',
  skeleton_horse: 'horse cfcfca 9a9a96 b5b5b0',
  zombie_horse: 'horse 4f7f46 2a3a28 3f6a3a',
  'llama trader_llama': 'llama e0d2b0 c9b892 a89470',
  'camel camel_husk': 'llama d9ae62 c0964e a67f40',
  spider: 'crawler 3d342e 2c2622 2c2622 d8281e',
  cave_spider: 'crawler 1c3f46 142e33 142e33 d8281e',
  turtle: 'squat 3f8f42 a8c48a',
  frog: 'squat c9783c dba066',
  armadillo: 'squat b0716b c9968a',
  axolotl: 'squat f2b4d4 e08ab8',
  silverfish: 'squat 83878a 6a6e72',
  endermite: 'squat 3f2c52 2c1f3a',
  chicken: 'bird f2f2f0 dcdcd8 e8a82e',
  parrot: 'bird d8302a 2f62d0 e8c42e',
  strider: 'creeper 9c3436 5a4a4e',
  bee: 'flier edc343 8a5f26 dceaf2',
  bat: 'flier 4c3e30 3a2f26 26201c',
  phantom: 'flier 43518a 364270 5a6494 88f02a',
  allay: 'flier 5fd0f5 3fb0e6 d0f0fc',
  vex: 'flier 9ab0c9 7f94ad dce6f0',
  cod: 'fish c2a57a 9a8058',
  salmon: 'fish b0443c 4f6a5a',
  tropical_fish: 'fish f0822a f5f0e6',
  tadpole: 'fish 6a5238 4a3826',
  dolphin: 'fish 9fb2c9 7f92aa',
  'ghast happy_ghast': 'floater f0f0f0 dcdcdc',
  squid: 'floater 2f4a62 3f5f7a 3f5f7a f0f0f0',
  glow_squid: 'floater 1f8f8a 5fe6c0',
  'nautilus zombie_nautilus': 'floater dcc3b0 b5624a',
  snow_golem: 'stack e08a26 f2f8fa 6d5533',
  blaze: 'stack f5c12e d9821a f5a623',
  breeze: 'stack 8f92d9 b8c4ee b8c4ee',
  wither: 'stack 343436 262628 343436 e6e6e6',
  ender_dragon: 'dragon 24202a 3d3846 3d3846 d870f5',
  slime: 'cube 78c864',
  'magma_cube sulfur_cube': 'cube 5a1f14 5a1f14 5a1f14 f7b02e',
  shulker: 'cube 96689a',
  pufferfish: 'cube f0c02a',
  guardian: 'cube 5f9488 5f9488 5f9488 e8742e',
  elder_guardian: 'cube c4c0ae c4c0ae c4c0ae 7a5f94',
  wither_skull: 'cube 343436 343436 343436 e6e6e6',
  'llama_spit shulker_bullet fishing_bobber': 'lump eeeae0',
  leash_knot: 'lump a67f4c',
  evoker_fangs: 'lump 8f8a7a',
  end_crystal: 'crystal e0a0e6 3a3a40',
  experience_orb: 'orb c4f04a',
  arrow: 'arrow 8a6a3a a8abb3 f0f0f0',
  spectral_arrow: 'arrow c9a23a f7e58a f7d23e',
  trident: 'arrow 4f9a8a c8e6dc 4f9a8a',
};

const BY_NAME = Object.fromEntries(
  Object.entries(CREATURES).flatMap(([names, entry]) => names.split(' ').map((name) => [name, entry])),
);

/** `name` has no namespace. An unknown type is a box with a face, in a colour of its own. */
export function creatureOf(name: string): Creature {
  const entry = entryOf(BY_NAME, name) ?? `cube ${colourOf(unknownSkin(name).side)}`;
  const [build, first, second = toned(first, 0.8), third = second, eyes = '1f1f21'] = entry.split(' ');
  return { build: build as Creature['build'], colours: [first, second, third, eyes] };
}
