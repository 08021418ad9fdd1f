// Items, clouds, frames, vehicles, falling blocks and the other things that neither live nor fly.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { getNumber, numberOf } from '#shared/nbt/tag.ts';
import { blockState, inventory, itemStack, text, uuid } from './common-fields.ts';
import { sizeOf, type FieldReader, type TypeEntry } from './entity-type.ts';
import {
  anything,
  byte,
  countdown,
  double,
  flag,
  float,
  id,
  int,
  long,
  ofType,
  running,
  short,
  since,
  string,
  timed,
  unsaved,
  until,
  type Field,
  type Fields,
} from './field.ts';

const DESPAWN_AGE = 6000;
export const NEVER_AGES = -32768;
export const NEVER_PICKED_UP = 32767;
const ENDLESS_CLOUDS = dataVersionOf('1.21.5');

export const numberAt = (entity: FieldReader, key: string): number => numberOf(entity.get(key)) ?? 0;

/** Counts the ticks that an entity has lived. */
export const age = (field: Field): Field => timed(running(field, (value, ticks) => (value + ticks) | 0));

/** For a type that lasts a fixed time, which the game does not save. */
function lasting(ticks: number, fields?: Fields): TypeEntry {
  return {
    fields: { ...fields, 'tickstone:age': unsaved(age(int(0))) },
    ticksLeft: (entity) => ticks - numberAt(entity, 'tickstone:age'),
  };
}

const HANGING: Fields = {
  TileX: until('1.21.5', int(0)),
  TileY: until('1.21.5', int(0)),
  TileZ: until('1.21.5', int(0)),
  block_pos: since('1.21.5', ofType('intArray')),
};

const whileFilled = (field: Field): Field => ({ ...field, fallsBackIf: (data) => data.has('Item') });

const FRAME: TypeEntry = {
  complete: true,
  hangs: true,
  eyeHeight: 0,
  fields: {
    ...HANGING,
    Facing: byte(0),
    Fixed: since('1.16', flag()),
    Invisible: since('1.16', flag()),
    Item: itemStack,
    ItemDropChance: whileFilled(float(1)),
    ItemRotation: whileFilled(byte(0)),
  },
};

const CONTAINER: Fields = {
  Items: { ...inventory, fallsBackIf: (data) => !data.has('LootTable') },
  LootTable: id(),
  LootTableSeed: long(),
};

/** The damage that a vehicle has lately taken. The game does not save it. */
export const WOBBLE = 'tickstone:wobble';
/** Ticks until a command block minecart may run again. */
export const COMMAND_COOLDOWN = 'tickstone:cooldown';
const VEHICLE: Fields = { [WOBBLE]: unsaved(countdown(float(0))) };

function minecart(fields?: Fields): TypeEntry {
  const common = {
    DisplayOffset: int(),
    DisplayState: blockState(),
    FlippedRotation: since('1.21.2', flag()),
    HasTicked: since('1.21.2', flag()),
  };
  return { physics: 'minecart', seat: 0.1875, fields: { ...VEHICLE, ...common, ...fields } };
}

export const BOAT: TypeEntry = {
  physics: 'boat',
  solid: true,
  seat: 0.1875,
  eyeHeight: 0.5625,
  fields: { ...VEHICLE, Type: until('1.21.2', string('oak')) },
};
export const CHEST_BOAT: TypeEntry = { ...BOAT, fields: { ...BOAT.fields, ...CONTAINER } };

export const OBJECT_TYPES: Record<string, TypeEntry> = {
  item: {
    physics: 'item',
    complete: true,
    eyeHeight: 0.2125,
    fields: {
      Age: timed(running(short(0), (value, ticks) => (value === NEVER_AGES ? value : value + ticks))),
      Health: short(5),
      Item: timed(itemStack),
      Owner: uuid,
      PickupDelay: running(short(0), (value, ticks) =>
        value > 0 && value !== NEVER_PICKED_UP ? Math.max(value - ticks, 0) : value,
      ),
      Thrower: uuid,
    },
    ticksLeft(item) {
      if (!item.get('Item')) return 0;
      return numberAt(item, 'Age') === NEVER_AGES ? Infinity : DESPAWN_AGE - numberAt(item, 'Age');
    },
  },
  experience_orb: {
    physics: 'orb',
    complete: true,
    fields: { Age: age(short(0)), Count: since('1.17', int(1, 1)), Health: short(5), Value: short(0) },
    ticksLeft: (orb) => DESPAWN_AGE - numberAt(orb, 'Age'),
  },
  area_effect_cloud: {
    fields: {
      Age: age(int(0)),
      Duration: [until('1.21.5', timed(int(0))), since('1.21.5', timed(int(-1)))],
      DurationOnUse: int(0),
      Owner: uuid,
      Radius: float(3, 0, 32),
      RadiusOnUse: float(0),
      RadiusPerTick: float(0),
      ReapplicationDelay: [until('1.21.5', int(0)), since('1.21.5', int(20))],
      WaitTime: [until('1.21.5', timed(int(0))), since('1.21.5', timed(int(20)))],
    },
    resize: (_usual, data) => sizeOf(2 * (getNumber(data, 'Radius') ?? 3), 0.5),
    ticksLeft(cloud, version) {
      const duration = numberAt(cloud, 'Duration');
      if (duration === -1 && version >= ENDLESS_CLOUDS) return Infinity;
      // The sum overflows, which packs use to make a cloud last.
      return ((numberAt(cloud, 'WaitTime') + duration) | 0) - numberAt(cloud, 'Age');
    },
  },
  falling_block: {
    physics: 'fallingBlock',
    complete: true,
    fields: {
      BlockState: blockState('minecraft:sand'),
      CancelDrop: since('1.20', flag()),
      DropItem: flag(true),
      FallHurtAmount: float(0),
      FallHurtMax: int(40),
      HurtEntities: flag(),
      TileEntityData: ofType('compound'),
      Time: running(int(0), (value, ticks) => (value + ticks) | 0),
    },
  },
  tnt: {
    physics: 'tnt',
    complete: true,
    eyeHeight: 0.15,
    fields: {
      // Before 1.21.5, TNT that is summoned with no fuse goes off at once.
      Fuse: until('1.20.3', countdown(short(0))),
      fuse: [since('1.20.3', until('1.21.5', countdown(short(0)))), since('1.21.5', countdown(short(80)))],
      block_state: since('1.20.3', blockState('minecraft:tnt')),
      explosion_power: since('1.21.2', float(undefined, 0, 128)),
      owner: since('1.21.6', uuid),
    },
  },
  item_frame: FRAME,
  glow_item_frame: FRAME,
  painting: { hangs: true, fields: HANGING },
  leash_knot: { hangs: true, eyeHeight: 0.0625 },
  end_crystal: { fields: { ShowBottom: flag(true) } },
  lightning_bolt: lasting(4),
  evoker_fangs: lasting(22, { Owner: uuid, Warmup: int(0) }),
  eye_of_ender: lasting(81, { Item: itemStack }),

  minecart: minecart(),
  chest_minecart: minecart(CONTAINER),
  hopper_minecart: minecart({ ...CONTAINER, Enabled: flag(true) }),
  furnace_minecart: minecart({ Fuel: countdown(short(0)), PushX: double(0), PushZ: double(0) }),
  tnt_minecart: minecart({
    TNTFuse: until('1.21.4', countdown(int(-1))),
    fuse: since('1.21.4', countdown(int(-1))),
  }),
  spawner_minecart: minecart({ SpawnData: anything }),
  command_block_minecart: minecart({
    Command: string(''),
    [COMMAND_COOLDOWN]: unsaved(countdown(int(0))),
    LastOutput: text(),
    SuccessCount: int(0),
    TrackOutput: flag(true),
  }),
};
