import { HERE, rotation, vec2, vec3 } from '../arguments/coordinates.ts';
import { attribute, id, knownId, summonable } from '../arguments/ids.ts';
import { nbtCompound } from '../arguments/nbt.ts';
import {
  boolean,
  double,
  entityTag,
  enumeration,
  float,
  integer,
  phrase,
  time,
  uuid,
} from '../arguments/primitives.ts';
import { teamColor } from '../arguments/scoreboard.ts';
import { entities, entity, SELF } from '../arguments/selector.ts';
import {
  after,
  argument,
  changed,
  choice,
  fixed,
  keyword,
  map,
  meaning,
  none,
  oneOf,
  optional,
  seq,
  since,
  type ValueOf,
} from '../syntax.ts';

import { anchor, hand } from './common.ts';

const facing = oneOf(
  seq({ kind: fixed('rotation'), rotation }),
  seq({ kind: fixed('position') }, 'facing', { pos: vec3 }),
  seq({ kind: fixed('entity') }, 'facing entity', { entity, anchor: optional(anchor, 'feet') }),
);

/** Which way `teleport` and `rotate` turn an entity. */
export type Facing = ValueOf<typeof facing>;

/** The game made the same ids of the UUIDs that modifiers had before 1.21. */
const modifier = changed(
  '1.21',
  map(uuid, (value) => `minecraft:${value}`),
  id,
);
const modifierOperation = changed(
  '1.20.5',
  meaning({ add: 'add_value', multiply_base: 'add_multiplied_base', multiply: 'add_multiplied_total' }),
  choice('add_value', 'add_multiplied_base', 'add_multiplied_total'),
);
const ofAttribute = { target: entity, attribute };
const scale = optional(double(), 1);

const effect = knownId('effect');
const effectSeconds = oneOf(
  changed('1.14', integer(0, 1_000_000), integer(1, 1_000_000)),
  since('1.19.4', choice('infinite')),
);

const damageOrigin = oneOf(
  keyword('at', { pos: vec3 }),
  keyword('by', { entity, cause: optional(after('from', entity)) }),
);

const hexColor = argument('color', (reader) => {
  const start = reader.cursor;
  const digits = reader.word();
  if (!/^(?:[\da-f]{3}){1,2}$/i.test(digits))
    throw reader.error('invalid-number', 'Expected a colour of 3 or 6 hex digits', start);
  return `#${(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits).toUpperCase()}`;
});

/** `reset` gives no value. */
const waypointSetting = oneOf(
  keyword('color', {
    value: oneOf(
      map(teamColor, (color) => (color === 'reset' ? undefined : color)),
      after('hex', hexColor),
      after('reset', none),
    ),
  }),
  keyword('style', { value: oneOf(after('set', id), after('reset', none)) }),
);

export const ENTITY_FORMS = {
  summon: seq('summon', { type: summonable, pos: optional(vec3, HERE), nbt: optional(nbtCompound) }),
  kill: seq('kill', { targets: changed('1.15', entities, oneOf(entities, fixed(SELF))) }),
  teleport: oneOf(
    seq('teleport', { targets: entities, pos: vec3, facing: optional(facing) }),
    seq('teleport', { targets: fixed(SELF), pos: vec3, facing: none }),
  ),
  'teleport.entity': seq('teleport', { targets: oneOf(entities, fixed(SELF)), destination: entity }),
  rotate: since('1.21.2', seq('rotate', { target: entity, facing })),
  spreadplayers: seq('spreadplayers', {
    center: vec2,
    spreadDistance: float(0),
    maxRange: float(1),
    maxHeight: oneOf(none, since('1.16', after('under', changed('1.17', integer(0), integer())))),
    respectTeams: boolean,
    targets: entities,
  }),
  'ride.mount': since('1.19.4', seq('ride', { target: entity }, 'mount', { vehicle: entity })),
  'ride.dismount': since('1.19.4', seq('ride', { target: entity }, 'dismount')),

  'tag.add': seq('tag', { targets: entities }, 'add', { name: entityTag }),
  'tag.remove': seq('tag', { targets: entities }, 'remove', { name: entityTag }),
  'tag.list': seq('tag', { targets: entities }, 'list'),

  'attribute.get': since('1.16', seq('attribute', ofAttribute, 'get', { scale })),
  'attribute.base.get': since('1.16', seq('attribute', ofAttribute, 'base get', { scale })),
  'attribute.base.set': since('1.16', seq('attribute', ofAttribute, 'base set', { value: double() })),
  'attribute.base.reset': since('1.21.4', seq('attribute', ofAttribute, 'base reset')),
  'attribute.modifier.add': since(
    '1.16',
    seq('attribute', ofAttribute, 'modifier add', {
      id: modifier,
      name: changed('1.21', phrase, none),
      value: double(),
      operation: modifierOperation,
    }),
  ),
  'attribute.modifier.remove': since(
    '1.16',
    seq('attribute', ofAttribute, 'modifier remove', { id: modifier }),
  ),
  'attribute.modifier.get': since(
    '1.16',
    seq('attribute', ofAttribute, 'modifier value get', { id: modifier, scale }),
  ),

  'effect.give': seq('effect give', {
    targets: entities,
    effect,
    seconds: optional(effectSeconds),
    amplifier: optional(integer(0, 255), 0),
    hideParticles: optional(boolean, false),
  }),
  'effect.clear': oneOf(
    seq('effect clear', { targets: entities, effect: optional(effect) }),
    since('1.15', seq('effect clear', { targets: fixed(SELF), effect: none })),
  ),
  damage: since(
    '1.19.4',
    seq('damage', {
      target: entity,
      amount: float(0),
      type: optional(id, 'minecraft:generic'),
      origin: optional(damageOrigin),
    }),
  ),
  swing: since(
    '26.1',
    seq('swing', {
      targets: optional(entities, SELF),
      hand: optional(hand, 'mainhand'),
      animation: optional(since('26.3', enumeration('animation', ['none', 'whack', 'stab']))),
      duration: optional(time(1)),
    }),
  ),
  'waypoint.list': since('1.21.6', seq('waypoint list')),
  'waypoint.modify': since('1.21.6', seq('waypoint modify', { target: entity, setting: waypointSetting })),
};
