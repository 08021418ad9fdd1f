import { blockState, itemStack, uuid } from './common-fields.ts';
import type { TypeEntry } from './entity-type.ts';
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
  inGround: flag(),
  item: since('1.20.3', itemStack),
  life: short(0),
  pickup: byte(0),
  shake: byte(0),
  weapon: since('1.21', itemStack),
};

const THROWN: TypeEntry = { fields: { Item: since('1.14', itemStack) } };
const PROPELLED: Fields = { acceleration_power: since('1.21', double(0.1)) };
const WIND_CHARGE: TypeEntry = { eyeHeight: 0, fields: { acceleration_power: since('1.21', double(0)) } };

export const PROJECTILE_TYPES: Record<string, TypeEntry> = {
  arrow: { eyeHeight: 0.13, fields: ARROW },
  spectral_arrow: { eyeHeight: 0.13, fields: { ...ARROW, Duration: int(200) } },
  trident: { eyeHeight: 0.13, fields: { ...ARROW, DealtDamage: flag() } },
  egg: THROWN,
  ender_pearl: THROWN,
  experience_bottle: THROWN,
  lingering_potion: THROWN,
  potion: THROWN,
  snowball: THROWN,
  splash_potion: THROWN,
  dragon_fireball: { fields: PROPELLED },
  fireball: { fields: { ...PROPELLED, ...THROWN.fields, ExplosionPower: byte(1) } },
  small_fireball: { fields: { ...PROPELLED, ...THROWN.fields } },
  wither_skull: { fields: { ...PROPELLED, dangerous: since('1.20.3', flag()) } },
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
