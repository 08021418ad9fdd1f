// What all living things have, and the two that are no mobs: armour stands and players.
import { compoundTag, EMPTY_COMPOUND, tag } from '#shared/nbt/tag.ts';
import { readAttributes, usualBase, writeAttributes } from '../living/attribute-list.ts';
import { effectList } from '../living/effect-list.ts';
import { itemStack, NO_ITEMS, NOTHING, slots, uuid } from './common-fields.ts';
import { scaled, sizeOf, type TypeEntry } from './entity-type.ts';
import {
  countdown,
  flag,
  float,
  floats,
  int,
  isTrue,
  numbersIn,
  ofType,
  rareFlag,
  record,
  short,
  since,
  timed,
  unlessEmpty,
  unsaved,
  until,
  type Field,
  type Fields,
} from './field.ts';
import { PLAYER_FIELDS } from './player-fields.ts';

/** What the game remembers of the last blow, and does not save. */
export const LAST_HURT = {
  guard: 'tickstone:hurt_guard',
  amount: 'tickstone:hurt_amount',
  attacker: 'tickstone:attacker',
  memory: 'tickstone:attacker_memory',
};

export const DYING_TICKS = 20;

const EQUIPMENT_SLOTS = ['mainhand', 'offhand', 'feet', 'legs', 'chest', 'head', 'body', 'saddle'];

const attributeList: Field = {
  fallback: NO_ITEMS,
  read: (given, version) => writeAttributes(readAttributes(given), version),
};

export const LIVING_FIELDS: Fields = {
  Attributes: until('1.21', attributeList),
  attributes: since('1.21', attributeList),
  ActiveEffects: until('1.20.2', effectList),
  active_effects: since('1.20.2', effectList),
  AbsorptionAmount: float(0, 0),
  Brain: since('1.14', ofType('compound', compoundTag({ memories: NOTHING }))),
  current_impulse_context_reset_grace_time: since('26.1', int(0)),
  DeathTime: {
    ...timed(short(0)),
    advance: (value, ticks, { alive }) =>
      alive ? value : tag.short(Math.min(Number(value.value) + ticks, DYING_TICKS)),
  },
  FallFlying: flag(),
  HurtByTimestamp: int(0),
  HurtTime: countdown(short(0)),
  equipment: since(
    '1.21.5',
    unlessEmpty(record(Object.fromEntries(EQUIPMENT_SLOTS.map((slot) => [slot, itemStack])))),
  ),
  [LAST_HURT.guard]: unsaved(countdown(int(0))),
  [LAST_HURT.amount]: unsaved(float(0)),
  [LAST_HURT.attacker]: unsaved(uuid),
  [LAST_HURT.memory]: unsaved(countdown(int(0))),
};

export const WORN_AND_HELD: Fields = {
  ArmorItems: until('1.21.5', slots(4)),
  HandItems: until('1.21.5', slots(2)),
};

/** These attributes at their usual base values. */
function usual(names: string): Record<string, number> {
  return Object.fromEntries(names.split(' ').map((name) => [name, usualBase(name)]));
}

export const LIVING_ATTRIBUTES = usual(
  'armor armor_toughness attack_knockback burning_time camera_distance explosion_knockback_resistance ' +
    'fall_damage_multiplier gravity jump_strength knockback_resistance max_absorption max_health ' +
    'movement_efficiency movement_speed oxygen_bonus safe_fall_distance scale step_height ' +
    'water_movement_efficiency waypoint_transmit_range',
);

/** Saved only where it differs from the pose at rest. */
function limb(...rest: number[]): Field {
  return {
    read(given) {
      const angles = numbersIn(given, 3)?.map((angle) => Math.fround(angle) % 360);
      return angles?.some((angle, axis) => angle !== rest[axis]) ? floats(angles) : undefined;
    },
  };
}

const POSE: Fields = {
  Head: limb(0, 0, 0),
  Body: limb(0, 0, 0),
  LeftArm: limb(-10, 0, -10),
  RightArm: limb(-15, 0, 10),
  LeftLeg: limb(-1, 0, -1),
  RightLeg: limb(1, 0, 1),
};

export const FIGURE_TYPES: Record<string, TypeEntry> = {
  armor_stand: {
    complete: true,
    eyeHeight: 1.7775,
    attributes: { step_height: 0 },
    fields: {
      ...WORN_AND_HELD,
      DisabledSlots: int(0),
      Invisible: flag(),
      Marker: rareFlag,
      NoBasePlate: flag(),
      Pose: record(POSE, EMPTY_COMPOUND),
      ShowArms: flag(),
      Small: flag(),
    },
    resize(usual, data) {
      if (isTrue(data.get('Marker'))) return scaled(usual, 0);
      return isTrue(data.get('Small')) ? sizeOf(0.25, 0.9875, 0.49375) : usual;
    },
  },
  mannequin: { eyeHeight: 1.62, sits: 0.6 },
  player: {
    fields: PLAYER_FIELDS,
    eyeHeight: 1.62,
    sits: 0.6,
    attributes: {
      ...usual(
        'attack_speed block_break_speed block_interaction_range entity_interaction_range luck ' +
          'mining_efficiency sneaking_speed submerged_mining_speed sweeping_damage_ratio',
      ),
      attack_damage: 1,
      movement_speed: Math.fround(0.1),
      waypoint_receive_range: 6e7,
      waypoint_transmit_range: 6e7,
    },
  },
};
