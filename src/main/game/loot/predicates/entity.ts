import { withNamespace } from '#shared/blocks/states.ts';
import { SLOT, slotRange } from '#shared/mcfunction/arguments/slots.ts';
import { tag } from '#shared/nbt/tag.ts';
import { containsTag } from '../../../engine/edits/tags.ts';
import type { Entity } from '../../entities/entity.ts';
import { INFINITE, type Effect } from '../../entities/living/effect-list.ts';
import { effectsOf } from '../../entities/living/effects.ts';
import { lookedAtBy } from '../../entities/sight.ts';
import { NOTHING } from '../../entities/types/common-fields.ts';
import { isTrue } from '../../entities/types/field.ts';
import { PLAYER_STATE } from '../../entities/types/player-fields.ts';
import { entitySlot } from '../../items/slots.ts';
import { gameModeOf, hasAbility } from '../../players/game-mode.ts';
import { recipesOf } from '../../players/recipes.ts';
import type { LootContext } from '../context.ts';
import { bare, Node } from '../node.ts';
import { linkItemPredicate, NO_STACK } from './item.ts';
import { blockAt, linkLocation, type Place } from './location.ts';
import {
  about,
  every,
  inRange,
  isAmong,
  isFlag,
  linkTests,
  since,
  unknowable,
  until,
  type Test,
  type TestTable,
} from './tests.ts';

const TICKS_PER_SECOND = 20;

const length = (...parts: number[]): number => Math.sqrt(parts.reduce((sum, part) => sum + part * part, 0));
const isSprinting = (entity: Entity): boolean => isTrue(entity.get(PLAYER_STATE.sprinting));
const isInWater = (entity: Entity): boolean => blockAt(entity).fluid?.source === 'minecraft:water';
const below =
  (depth: number) =>
  ({ level, x, y, z }: Entity): Place => ({ level, pos: [x, y - depth, z] });

const FLAGS: TestTable<Entity> = {
  is_on_fire: isFlag((entity) => entity.number('Fire') > 0),
  is_sneaking: isFlag((entity) => entity.is('crouching')),
  is_sprinting: isFlag(isSprinting),
  is_swimming: isFlag((entity) => isSprinting(entity) && isInWater(entity)),
  is_baby: isFlag(
    (entity) =>
      entity.type.living && (entity.number('Age') < 0 || isTrue(entity.get('IsBaby') ?? entity.get('Small'))),
  ),
  is_on_ground: since(
    '1.21',
    isFlag((entity) => entity.is('onGround')),
  ),
  is_flying: since(
    '1.21',
    isFlag((entity) => isTrue(entity.get('FallFlying')) || hasAbility(entity, 'flying')),
  ),
  is_in_water: since('1.21.11', isFlag(isInWater)),
  is_fall_flying: since(
    '1.21.11',
    isFlag((entity) => isTrue(entity.get('FallFlying'))),
  ),
};

const apart = (...axes: number[]) =>
  inRange(({ pos }: Entity, context: LootContext) =>
    length(...axes.map((axis) => pos[axis] - context.pos[axis])),
  );
const DISTANCE: TestTable<Entity> = {
  x: apart(0),
  y: apart(1),
  z: apart(2),
  horizontal: apart(0, 2),
  absolute: apart(0, 1, 2),
};

const along = (axis: number) => inRange(({ velocity }: Entity) => velocity[axis] * TICKS_PER_SECOND);
const speed = (...axes: number[]) =>
  inRange(({ velocity }: Entity) => length(...axes.map((axis) => velocity[axis])) * TICKS_PER_SECOND);
const MOVEMENT: TestTable<Entity> = {
  x: along(0),
  y: along(1),
  z: along(2),
  speed: speed(0, 1, 2),
  horizontal_speed: speed(0, 2),
  vertical_speed: speed(1),
  fall_distance: inRange((entity) => entity.number('fall_distance') + entity.number('FallDistance')),
};

const EFFECT: TestTable<Effect> = {
  amplifier: inRange(({ amplifier }) => amplifier),
  duration: inRange(({ duration }) => (duration === INFINITE ? -1 : duration)),
  ambient: isFlag(({ ambient }) => ambient),
  visible: isFlag(({ showParticles }) => showParticles),
};

export function linkEffects({ entries }: Node): Test<Entity> {
  return every(
    entries.map(([name, wanted]) => {
      const id = withNamespace(name);
      const find = (entity: Entity): Effect | undefined =>
        effectsOf(entity).find((effect) => effect.id === id);
      return about(find, (node) => linkTests(node, EFFECT))(wanted);
    }),
  );
}

function inSlots(slots: readonly number[], node: Node): Test<Entity> {
  const passes = linkItemPredicate(node);
  return (entity, context) =>
    slots.some((number) => {
      const slot = entitySlot(entity, number);
      return slot !== undefined && passes(slot.stack ?? NO_STACK, context);
    });
}

const EQUIPMENT: TestTable<Entity> = Object.fromEntries(
  (['mainhand', 'offhand', 'head', 'chest', 'legs', 'feet', 'body'] as const).map((name) => [
    name,
    (node: Node) => inSlots([SLOT[name]], node),
  ]),
);

/** A stand-in presses no key but these two. */
const INPUT: TestTable<Entity> = {
  ...Object.fromEntries(
    ['forward', 'backward', 'left', 'right', 'jump'].map((key) => [key, isFlag(() => false)]),
  ),
  sneak: FLAGS.is_sneaking,
  sprint: FLAGS.is_sprinting,
};

const PLAYER: TestTable<Entity> = {
  gamemode({ list }) {
    const modes = list.map(({ string }) => string);
    return (player) => modes.includes(gameModeOf(player));
  },
  level: inRange((player) => player.number('XpLevel')),
  food: (node) =>
    linkTests<Entity>(node, {
      level: inRange((player) => player.number('foodLevel')),
      saturation: inRange((player) => player.number('foodSaturationLevel')),
    }),
  input: (node) => linkTests(node, INPUT),
  advancements: ({ entries, scope }) =>
    every(
      entries.map(([id, node]) => {
        const wanted = node.isObject
          ? new Map(node.entries.map(([name, { flag }]) => [name, flag]))
          : node.flag;
        return (player) =>
          scope.game.entities.lookups.advancement(withNamespace(id), wanted)?.(player) ?? false;
      }),
    ),
  recipes: ({ entries }) =>
    every(
      entries.map(
        ([id, { flag }]) =>
          (player) =>
            recipesOf(player).includes(withNamespace(id)) === flag,
      ),
    ),
  looking_at: (node) =>
    about((player: Entity) => lookedAtBy(player, node.scope.game.entities), linkEntityPredicate)(node),
  stats: unknowable("a player's statistics"),
};

const asPlayer = (node: Node): Test<Entity> => every([({ isPlayer }) => isPlayer, linkTests(node, PLAYER)]);
const asSlime = (node: Node): Test<Entity> =>
  every([
    ({ type }) => type.fields.has('Size'),
    linkTests<Entity>(node, { size: inRange((slime) => slime.number('Size') + 1) }),
  ]);

/** A variant is saved by name under one of these keys. One that is saved as a number is not known. */
function hasVariant(node: Node): Test<Entity> {
  const [wanted, unknown] = [
    new Set(node.list.map(({ string }) => bare(string))),
    unknowable('this variant of a mob')(node),
  ];
  return (entity) => {
    const variant = entity.get('variant') ?? entity.get('type') ?? entity.get('Type');
    return variant?.type === 'string' ? wanted.has(bare(variant.value)) : unknown();
  };
}

function linkTypeSpecific(node: Node): Test<Entity> {
  const kind = bare(node.get('type')?.string ?? 'any');
  const variant = node.get('variant');
  if (kind === 'any') return () => true;
  if (kind === 'player' || kind === 'slime') return (kind === 'player' ? asPlayer : asSlime)(node);
  const isKind: Test<Entity> = ({ type }) => type.id.includes(kind);
  return variant ? every([isKind, hasVariant(variant)]) : unknowable(`what is specific to a ${kind}`)(node);
}

const isType = isAmong('entity_type', ({ type }: Entity) => type.id);

const ENTITY: TestTable<Entity> = {
  type: isType,
  entity_type: isType,
  entity_tags: (node) =>
    linkTests<Entity>(node, {
      any_of:
        ({ list }) =>
        (entity) =>
          list.some(({ string }) => entity.hasTag(string)),
      all_of:
        ({ list }) =>
        (entity) =>
          list.every(({ string }) => entity.hasTag(string)),
      none_of:
        ({ list }) =>
        (entity) =>
          !list.some(({ string }) => entity.hasTag(string)),
    }),
  team:
    ({ string, scope }) =>
    ({ holder }) =>
      scope.game.scoreboard.teams.of(holder) === string,
  flags: (node) => linkTests(node, FLAGS),
  distance: (node) => linkTests(node, DISTANCE),
  movement: (node) => linkTests(node, MOVEMENT),
  // An entity's age is not kept, so all count from the start of the project.
  periodic_tick:
    ({ number, scope }) =>
    () =>
      scope.game.time.elapsed % number === 0,
  location: linkLocation,
  stepping_on: about((entity) => (entity.is('onGround') ? below(1e-5)(entity) : undefined), linkLocation),
  movement_affected_by: about(below(0.500001), linkLocation),
  effects: linkEffects,
  equipment: (node) => linkTests(node, EQUIPMENT),
  slots: ({ entries, scope }) =>
    every(entries.map(([name, item]) => inSlots(new Node(tag.string(name), scope).parse(slotRange), item))),
  nbt({ nbt }) {
    const wanted = [...nbt];
    return (entity) => wanted.every(([key, value]) => containsTag(entity.get(key), value));
  },
  predicates: ({ entries }) =>
    every(
      entries.map(([id, node]): Test<Entity> => {
        if (bare(id) !== 'custom_data') return unknowable(`an entity's ${bare(id)}`)(node);
        const wanted = tag.compound(node.nbt);
        return (entity) => containsTag(entity.get('data') ?? NOTHING, wanted);
      }),
    ),
  components: ({ entries }) =>
    every(
      entries.map(([id, node]): Test<Entity> => {
        if (bare(id) !== 'custom_data')
          return /variant$|size$/.test(id) ? hasVariant(node) : unknowable(`an entity's ${bare(id)}`)(node);
        const wanted = tag.compound(node.nbt);
        return (entity) =>
          containsTag(entity.get('data'), wanted) && containsTag(wanted, entity.get('data') ?? NOTHING);
      }),
    ),
  vehicle: about(({ vehicle }) => vehicle, linkEntityPredicate),
  passenger(node) {
    const passes = linkEntityPredicate(node);
    return ({ passengers }, context) => passengers.some((each) => passes(each, context));
  },
  // A mob has no mind, and so no target.
  targeted_entity: () => () => false,
  player: until('1.19', asPlayer),
  type_specific: since('1.19', linkTypeSpecific),
  'type_specific/player': asPlayer,
  'type_specific/cube_mob': asSlime,
  ...Object.fromEntries(
    [
      'fishing_hook',
      'lightning_bolt',
      'catType',
      ...['fishing_hook', 'lightning', 'raider', 'sheep'].map((kind) => `type_specific/${kind}`),
    ].map((key) => [key, unknowable(`an entity's ${key}`)]),
  ),
};

export function linkEntityPredicate(node: Node): Test<Entity> {
  return linkTests(node, ENTITY);
}
