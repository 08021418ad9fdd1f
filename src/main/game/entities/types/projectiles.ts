import { blockState, itemStack, uuid } from './common-fields.ts';
import type { Ballistics, TypeEntry } from './entity-type.ts';
import { byte, double, flag, id, int, rareFlag, short, since, timed, type Fields } from './field.ts';
import { age, numberAt } from './objects.ts';

export const PROJECTILE_FIELDS: Fields = {
  HasBeenShot: since('1.17', flag()),
  LeftOwner: rareFlag,
  Owner: since('1.16', uuid),
};

const ARROW: Fields = {
  PierceLevel: since('1.14', byte(0)),
  SoundEvent: since('1.14', id('minecraft:entity.arrow.hit')),
  crit: flag(),
  damage: double(2),
  inBlockState: blockState(),
  inGround: timed(flag()),
  item: since('1.20.3', itemStack),
  life: age(short(0)),
  pickup: byte(0),
  shake: byte(0),
  weapon: since('1.21', itemStack),
};

const SHOT: Ballistics = { gravity: 0.05, drag: 0.99, waterDrag: 0.6, damageType: 'minecraft:arrow' };
const LOBBED: Ballistics = {
  gravity: 0.03,
  drag: 0.99,
  waterDrag: 0.8,
  damageType: 'minecraft:thrown',
  damage: 0,
};
const FIERY: Ballistics = {
  gravity: 0,
  drag: 0.95,
  waterDrag: 0.8,
  damageType: 'minecraft:fireball',
  damage: 6,
};
const ARROW_LIFE = 1200;

function shot(fields: Fields, ballistics = SHOT): TypeEntry {
  return {
    eyeHeight: 0.13,
    ballistics,
    fields: { ...ARROW, ...fields },
    ticksLeft: (arrow) => (numberAt(arrow, 'inGround') ? ARROW_LIFE - numberAt(arrow, 'life') : Infinity),
  };
}

const THROWN: TypeEntry = { ballistics: LOBBED, fields: { Item: since('1.14', itemStack) } };
const POTION: TypeEntry = { ...THROWN, ballistics: { ...LOBBED, gravity: 0.05 } };
const PROPELLED: Fields = { acceleration_power: since('1.21', double(0.1)) };
const WIND_CHARGE: TypeEntry = {
  ballistics: { gravity: 0, drag: 1, waterDrag: 1, damageType: 'minecraft:wind_charge', damage: 1 },
  eyeHeight: 0,
  fields: { acceleration_power: since('1.21', double(0)) },
};

export const PROJECTILE_TYPES: Record<string, TypeEntry> = {
  arrow: shot({}),
  spectral_arrow: shot({ Duration: int(200) }),
  trident: shot(
    { DealtDamage: flag() },
    { ...SHOT, waterDrag: 0.99, damageType: 'minecraft:trident', damage: 8 },
  ),
  egg: THROWN,
  ender_pearl: THROWN,
  experience_bottle: { ...THROWN, ballistics: { ...LOBBED, gravity: 0.07 } },
  lingering_potion: POTION,
  potion: POTION,
  snowball: THROWN,
  splash_potion: POTION,
  dragon_fireball: { ballistics: { ...FIERY, damage: 0 }, fields: PROPELLED },
  fireball: { ballistics: FIERY, fields: { ...PROPELLED, ...THROWN.fields, ExplosionPower: byte(1) } },
  small_fireball: { ballistics: { ...FIERY, damage: 5 }, fields: { ...PROPELLED, ...THROWN.fields } },
  wither_skull: {
    ballistics: { ...FIERY, damageType: 'minecraft:wither_skull', damage: 8, power: 1 },
    fields: { ...PROPELLED, dangerous: since('1.20.3', flag()) },
  },
  wind_charge: WIND_CHARGE,
  breeze_wind_charge: WIND_CHARGE,
  firework_rocket: {
    fields: {
      FireworksItem: itemStack,
      Life: age(int(0)),
      LifeTime: timed(int(0)),
      ShotAtAngle: since('1.14', flag()),
    },
    ticksLeft: (rocket) => numberAt(rocket, 'LifeTime') + 1 - numberAt(rocket, 'Life'),
  },
};
