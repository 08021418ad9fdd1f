// Mobs have bodies and no minds. The fields of each kind are not listed, so they keep whatever keys they are given.
import { getNumber, type Compound } from '#shared/nbt/tag.ts';
import { scaled, sizeOf, type Size, type TypeEntry } from './entity-type.ts';
import { flag, floats, id, int, isTrue, long, ofType, rareFlag, until, type Fields } from './field.ts';
import { WORN_AND_HELD } from './living.ts';

export const DROP_CHANCE = 0.085;

export const MOB_FIELDS: Fields = {
  ...WORN_AND_HELD,
  ArmorDropChances: until('1.21.5', ofType('list', floats(Array(4).fill(DROP_CHANCE)))),
  HandDropChances: until('1.21.5', ofType('list', floats(Array(2).fill(DROP_CHANCE)))),
  CanPickUpLoot: flag(),
  DeathLootTable: id(),
  DeathLootTableSeed: long(),
  LeftHanded: flag(),
  NoAI: rareFlag,
  PersistenceRequired: flag(),
};

type Row = readonly [health: number, speed: number, eyeHeight?: number, others?: Record<string, number>];

const ZOMBIE = { attack_damage: 3, armor: 2, follow_range: 35, spawn_reinforcements: 0 };
const STEADY = { knockback_resistance: 1 };
const HORSE = { jump_strength: 0.7, step_height: 1, safe_fall_distance: 6, fall_damage_multiplier: 0.5 };
const f = Math.fround;

const MOBS: Record<string, Row> = {
  allay: [20, f(0.1), 0.36, { attack_damage: 2, flying_speed: f(0.1) }],
  armadillo: [12, 0.14, 0.26],
  axolotl: [14, 1, 0.2751, { attack_damage: 2 }],
  bat: [6, 0.7, 0.45],
  bee: [10, f(0.3), 0.3, { attack_damage: 2, flying_speed: f(0.6) }],
  blaze: [20, f(0.23), undefined, { attack_damage: 6, follow_range: 48 }],
  bogged: [16, 0.25, 1.74],
  breeze: [30, f(0.63), 1.3452, { attack_damage: 3, follow_range: 24 }],
  camel: [32, f(0.09), 2.275, { ...HORSE, jump_strength: f(0.42), step_height: 1.5 }],
  cat: [10, f(0.3), 0.35, { attack_damage: 3 }],
  cave_spider: [12, f(0.3), 0.45],
  chicken: [4, 0.25, 0.644],
  cod: [3, 0.7, 0.195],
  copper_golem: [12, f(0.2), 0.8125],
  cow: [10, f(0.2), 1.3],
  creaking: [1, f(0.4), 2.3, { attack_damage: 3, follow_range: 32 }],
  creeper: [20, 0.25],
  dolphin: [10, f(1.2), 0.3, { attack_damage: 3 }],
  donkey: [53, f(0.175), 1.425, { ...HORSE, jump_strength: 0.5 }],
  drowned: [20, f(0.23), 1.74, ZOMBIE],
  elder_guardian: [80, f(0.3), 0.99875, { attack_damage: 8 }],
  ender_dragon: [200, 0.7],
  enderman: [40, f(0.3), 2.55, { attack_damage: 7, follow_range: 64 }],
  endermite: [8, 0.25, 0.13],
  evoker: [24, 0.5, undefined, { follow_range: 12 }],
  fox: [10, f(0.3), 0.4, { attack_damage: 2, follow_range: 32 }],
  frog: [10, 1, undefined, { attack_damage: 10 }],
  ghast: [10, 0.7, 2.6, { follow_range: 100 }],
  giant: [100, 0.5, 10.44, { attack_damage: 50 }],
  glow_squid: [10, 0.7, 0.4],
  goat: [10, f(0.2), undefined, { attack_damage: 2 }],
  guardian: [30, 0.5, 0.425, { attack_damage: 6 }],
  happy_ghast: [20, 0.05, 2.6, { flying_speed: 0.05 }],
  hoglin: [40, f(0.3), undefined, { attack_damage: 6, attack_knockback: 1, knockback_resistance: f(0.6) }],
  horse: [53, f(0.225), 1.52, HORSE],
  husk: [20, f(0.23), 1.74, ZOMBIE],
  illusioner: [32, 0.5, undefined, { follow_range: 18 }],
  iron_golem: [100, 0.25, undefined, { ...STEADY, attack_damage: 15 }],
  llama: [53, f(0.175), 1.7765, { ...HORSE, jump_strength: 0.5 }],
  magma_cube: [1, f(0.3), 0.325, { attack_damage: 1 }],
  mooshroom: [10, f(0.2), 1.3],
  mule: [53, f(0.175), 1.52, { ...HORSE, jump_strength: 0.5 }],
  ocelot: [10, f(0.3), undefined, { attack_damage: 3 }],
  panda: [20, f(0.15), undefined, { attack_damage: 6 }],
  parched: [16, 0.25, 1.74],
  parrot: [6, f(0.2), 0.54, { attack_damage: 3, flying_speed: f(0.4) }],
  phantom: [20, 0.7, 0.175, { attack_damage: 6 }],
  pig: [10, 0.25],
  piglin: [16, f(0.35), 1.79, { attack_damage: 5 }],
  piglin_brute: [50, f(0.35), 1.79, { attack_damage: 7 }],
  pillager: [24, f(0.35), undefined, { attack_damage: 5, follow_range: 32 }],
  polar_bear: [30, 0.25, undefined, { attack_damage: 6, follow_range: 20 }],
  pufferfish: [3, 0.7, 0.455],
  rabbit: [3, f(0.3), undefined, { attack_damage: 3 }],
  ravager: [100, 0.3, undefined, { attack_damage: 12, attack_knockback: 1.5, knockback_resistance: 0.75 }],
  salmon: [3, 0.7, 0.26],
  sheep: [8, f(0.23), 1.235],
  shulker: [30, 0.7, 0.5],
  silverfish: [8, 0.25, 0.13, { attack_damage: 1 }],
  skeleton: [20, 0.25, 1.74],
  skeleton_horse: [15, f(0.2), 1.52, HORSE],
  slime: [1, f(0.3), 0.325, { attack_damage: 1 }],
  sniffer: [14, f(0.1), 1.05],
  snow_golem: [4, f(0.2), 1.7],
  spider: [16, f(0.3), 0.65],
  squid: [10, 0.7, 0.4],
  stray: [20, 0.25, 1.74],
  strider: [20, f(0.175)],
  tadpole: [6, 1, 0.195],
  trader_llama: [53, f(0.175), 1.7765, { ...HORSE, jump_strength: 0.5 }],
  tropical_fish: [3, 0.7, 0.26],
  turtle: [30, 0.25],
  vex: [14, 0.7, 0.51875, { attack_damage: 4 }],
  villager: [20, 0.5, 1.62, { follow_range: 48 }],
  vindicator: [24, f(0.35), undefined, { attack_damage: 5, follow_range: 12 }],
  wandering_trader: [20, 0.7, 1.62],
  warden: [500, f(0.3), undefined, { ...STEADY, attack_damage: 30, attack_knockback: 1.5 }],
  witch: [26, 0.25, 1.62],
  wither: [300, f(0.6), undefined, { armor: 4, flying_speed: f(0.6), follow_range: 40 }],
  wither_skeleton: [20, 0.25, 2.1],
  wolf: [8, f(0.3), 0.68, { attack_damage: 4 }],
  zoglin: [40, f(0.3), undefined, { attack_damage: 6, attack_knockback: 1, knockback_resistance: f(0.6) }],
  zombie: [20, f(0.23), 1.74, ZOMBIE],
  zombie_horse: [15, f(0.2), 1.52, HORSE],
  zombie_pigman: [20, f(0.23), 1.74, { ...ZOMBIE, attack_damage: 5 }],
  zombie_villager: [20, f(0.23), 1.74, ZOMBIE],
  zombified_piglin: [20, f(0.23), 1.79, { ...ZOMBIE, attack_damage: 5 }],
};

const SITS_LOW = /^(zombie(_villager|_pigman)?|husk|drowned|.*piglin.*|skeleton|stray|bogged|parched)$/;

const CUBE: TypeEntry = {
  fields: { Size: int(0, 0, 126) },
  resize: (usual, data) => scaled(usual, (getNumber(data, 'Size') ?? 0) + 1),
};

const BABY_VILLAGER = sizeOf(0.49, 0.98, 0.63);
const each = (names: string, entry: TypeEntry): Record<string, TypeEntry> =>
  Object.fromEntries(names.split(' ').map((name) => [name, entry]));
const SPECIAL: Record<string, TypeEntry | undefined> = {
  ...each('slime magma_cube', CUBE),
  ...each('allay bat bee ender_dragon ghast happy_ghast phantom vex wither', { flight: 'hovers' }),
  ...each('blaze chicken parrot', { flight: 'flutters' }),
  ...each('axolotl cod dolphin elder_guardian glow_squid guardian nautilus', { flight: 'swims' }),
  ...each('pufferfish salmon squid tadpole tropical_fish turtle', { flight: 'swims' }),
  shulker: { solid: true },
  villager: { resize: (usual, data) => ((getNumber(data, 'Age') ?? 0) < 0 ? BABY_VILLAGER : usual) },
};

function halvedIfYoung(usual: Size, data: Compound): Size {
  return isTrue(data.get('IsBaby')) || (getNumber(data, 'Age') ?? 0) < 0 ? scaled(usual, 0.5) : usual;
}

export function mobEntry(name: string): TypeEntry {
  const [max_health = 20, movement_speed = 0.7, eyeHeight, others] = MOBS[name] ?? [];
  return {
    eyeHeight,
    sits: SITS_LOW.test(name) ? 0.7 : 0,
    attributes: { follow_range: 16, max_health, movement_speed, ...others },
    resize: halvedIfYoung,
    ...SPECIAL[name],
  };
}
