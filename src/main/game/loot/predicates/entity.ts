import { slotRange } from '#shared/mcfunction/arguments/slots.ts';
import { tag } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import { containsTag } from '../../../engine/edits/tags.ts';
import type { Entity } from '../../entities/entity.ts';
import { lookedAtBy } from '../../entities/sight.ts';
import { NOTHING } from '../../entities/types/common-fields.ts';
import { PackNode } from '../node.ts';
import {
  about,
  every,
  inRange,
  isAmong,
  linkTests,
  since,
  unsimulated,
  until,
  type Test,
  type TestTable,
} from './combinators.ts';
import { DISTANCE, ENTITY_FLAGS, EQUIPMENT, inSlots, linkEffects, MOVEMENT } from './entity-state.ts';
import { linkLocation, type WorldPoint } from './location.ts';
import { PLAYER_TESTS } from './player.ts';

const below =
  (depth: number) =>
  ({ level, x, y, z }: Entity): WorldPoint => ({ level, pos: [x, y - depth, z] });

const looksAt = (node: PackNode): Test<Entity> =>
  about((player: Entity) => lookedAtBy(player, node.scope.game.entities), linkEntityPredicate)(node);

const asPlayer = (node: PackNode): Test<Entity> =>
  every([({ isPlayer }) => isPlayer, linkTests(node, { ...PLAYER_TESTS, looking_at: looksAt })]);
const asSlime = (node: PackNode): Test<Entity> =>
  every([
    ({ type }) => type.fields.has('Size'),
    linkTests<Entity>(node, { size: inRange((slime) => slime.number('Size') + 1) }),
  ]);

/** A variant is saved by name under one of these keys. One that is saved as a number is not known. */
function hasVariant(node: PackNode): Test<Entity> {
  const wanted = new Set(node.list.map(({ string }) => short(string)));
  const unknown = unsimulated('this variant of a mob')(node);
  return (entity) => {
    const variant = entity.get('variant') ?? entity.get('type') ?? entity.get('Type');
    return variant?.type === 'string' ? wanted.has(short(variant.value)) : unknown();
  };
}

function linkTypeSpecific(node: PackNode): Test<Entity> {
  const kind = short(node.get('type')?.string ?? 'any');
  const variant = node.get('variant');
  if (kind === 'any') return () => true;
  if (kind === 'player' || kind === 'slime') return (kind === 'player' ? asPlayer : asSlime)(node);
  const isKind: Test<Entity> = ({ type }) => type.id.includes(kind);
  return variant ? every([isKind, hasVariant(variant)]) : unsimulated(`what is specific to a ${kind}`)(node);
}

const testingTags =
  (holds: (found: number, wanted: number) => boolean) =>
  ({ list }: PackNode): Test<Entity> => {
    const names = list.map(({ string }) => string);
    return (entity) => holds(names.filter((name) => entity.hasTag(name)).length, names.length);
  };

const TAGS: TestTable<Entity> = {
  any_of: testingTags((found) => found > 0),
  all_of: testingTags((found, wanted) => found === wanted),
  none_of: testingTags((found) => found === 0),
};

const isType = isAmong('entity_type', ({ type }: Entity) => type.id);

const ENTITY: TestTable<Entity> = {
  type: isType,
  entity_type: isType,
  entity_tags: (node) => linkTests(node, TAGS),
  team:
    ({ string, scope }) =>
    ({ holder }) =>
      scope.game.scoreboard.teams.of(holder) === string,
  flags: (node) => linkTests(node, ENTITY_FLAGS),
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
    every(
      entries.map(([name, item]) => inSlots(new PackNode(tag.string(name), scope).parse(slotRange), item)),
    ),
  nbt({ nbt }) {
    const wanted = [...nbt];
    return (entity) => wanted.every(([key, value]) => containsTag(entity.get(key), value));
  },
  predicates: ({ entries }) =>
    every(
      entries.map(([id, node]): Test<Entity> => {
        if (short(id) !== 'custom_data') return unsimulated(`an entity's ${short(id)}`)(node);
        const wanted = tag.compound(node.nbt);
        return (entity) => containsTag(entity.get('data') ?? NOTHING, wanted);
      }),
    ),
  components: ({ entries }) =>
    every(
      entries.map(([id, node]): Test<Entity> => {
        if (short(id) !== 'custom_data')
          return /variant$|size$/.test(id) ? hasVariant(node) : unsimulated(`an entity's ${short(id)}`)(node);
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
    ].map((key) => [key, unsimulated(`an entity's ${key}`)]),
  ),
};

export function linkEntityPredicate(node: PackNode): Test<Entity> {
  return linkTests(node, ENTITY);
}
