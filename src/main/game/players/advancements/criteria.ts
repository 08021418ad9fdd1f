// The triggers that a stand-in player can raise, each with the conditions that a criterion may put on it.
import { centreOf } from '../../cells.ts';
import type { Entity } from '../../entities/entity.ts';
import type { DamageSource } from '../../entities/lookups.ts';
import { NO_STACK, stackSizeOf, type Stack } from '../../items/stack.ts';
import { linkPredicate } from '../../loot/conditions.ts';
import type { PackNode } from '../../loot/node.ts';
import {
  about,
  inRange,
  isAmong,
  isFlag,
  linkTests,
  unsimulated,
  until,
  type Test,
  type TestTable,
} from '../../loot/predicates/combinators.ts';
import { linkDamageSource } from '../../loot/predicates/damage.ts';
import { linkEffects } from '../../loot/predicates/entity-state.ts';
import { linkEntityPredicate } from '../../loot/predicates/entity.ts';
import { linkItemPredicate } from '../../loot/predicates/item.ts';
import { blockAt, linkLocation, linkState, type WorldPoint } from '../../loot/predicates/location.ts';
import { carriedBy } from '../inventory.ts';
import type { TriggerEvent } from '../triggers.ts';

export type PlayerEvent = TriggerEvent & { readonly player: Entity };

const isConditions = (node: PackNode): boolean => !node.isObject || node.get('condition') !== undefined;

/** An entity predicate, or conditions that have the entity as `this`. */
function linkEntityTest(node: PackNode): Test<Entity> {
  if (!isConditions(node)) return linkEntityPredicate(node);
  const holds = linkPredicate(node);
  return (executor, { level, pos }) => holds({ level, pos, executor });
}

function placeOf({ player, pos }: PlayerEvent): WorldPoint {
  return { level: player.level, pos: pos ? centreOf(pos) : player.pos };
}

function linkPlaceTest(node: PackNode): Test<PlayerEvent> {
  if (!isConditions(node)) return about(placeOf, linkLocation)(node);
  const holds = linkPredicate(node);
  return (event) =>
    holds({ ...placeOf(event), executor: event.player, block: blockAt(placeOf(event)), tool: event.item });
}

const countSlots = (counts: (stack: Stack | undefined) => boolean) =>
  inRange((event: PlayerEvent) => carriedBy(event.player).filter(counts).length);

const SLOT_COUNTS: TestTable<PlayerEvent> = {
  empty: countSlots((stack) => !stack),
  occupied: countSlots((stack) => stack !== undefined),
  full: countSlots((stack) => stack !== undefined && stack.count >= stackSizeOf(stack)),
};

/** One predicate is for the stack that changed. Several must each be met by something that it carries. */
function linkItems({ list }: PackNode): Test<PlayerEvent> {
  const tests = list.map(linkItemPredicate);
  return (event, context) => {
    const stacks = tests.length === 1 ? [event.item] : carriedBy(event.player);
    return tests.every((passes) => stacks.some((stack) => stack && passes(stack, context)));
  };
}

const damageSource = about(({ damage }: PlayerEvent): DamageSource | undefined => damage, linkDamageSource);

const DAMAGE: TestTable<PlayerEvent> = {
  dealt: inRange(({ dealt = 0 }) => dealt),
  taken: inRange(({ taken = 0 }) => taken),
  blocked: isFlag(() => false),
  source_entity: about(({ damage }) => damage?.attacker, linkEntityPredicate),
  type: damageSource,
};

const item = about((event: PlayerEvent) => event.item ?? NO_STACK, linkItemPredicate);
const entity = about((event: PlayerEvent) => event.entity, linkEntityTest);
const damage = (node: PackNode): Test<PlayerEvent> => linkTests(node, DAMAGE);
const isNamed = isAmong('', ({ id = '' }: PlayerEvent) => id);

const IN_BLOCK: TestTable<PlayerEvent> = {
  block: isAmong('block', (event) => blockAt(placeOf(event)).name),
  state: about((event) => blockAt(placeOf(event)), linkState),
};

const AT_BLOCK: TestTable<PlayerEvent> = {
  location: linkPlaceTest,
  item: until('1.20', item),
  block: until('1.20', IN_BLOCK.block),
  state: until('1.20', IN_BLOCK.state),
};

/** Before 1.19 a location's keys could also stand among the conditions themselves. */
const OLD_LOCATION: TestTable<PlayerEvent> = {
  location: until('1.19', linkPlaceTest),
  ...Object.fromEntries(
    ['position', 'biome', 'feature', 'dimension'].map((key) => [
      key,
      until('1.19', (_node, parent) => about(placeOf, linkLocation)(parent)),
    ]),
  ),
};

const TRIGGERS = new Map(
  Object.entries<TestTable<PlayerEvent>>({
    impossible: {},
    tick: {},
    location: OLD_LOCATION,
    changed_dimension: {
      from:
        ({ id }) =>
        ({ from }) =>
          from === id,
      to:
        ({ id }) =>
        ({ player }) =>
          player.level.id === id,
    },
    enter_block: IN_BLOCK,
    effects_changed: {
      effects: about(({ player }) => player, linkEffects),
      source: unsimulated('what gave an effect'),
    },
    inventory_changed: { slots: (node) => linkTests(node, SLOT_COUNTS), items: linkItems },
    using_item: { item },
    consume_item: { item },
    item_used_on_block: AT_BLOCK,
    any_block_use: AT_BLOCK,
    default_block_use: AT_BLOCK,
    placed_block: AT_BLOCK,
    player_interacted_with_entity: { item, entity },
    player_hurt_entity: { entity, damage },
    entity_hurt_player: { damage },
    player_killed_entity: { entity, killing_blow: damageSource },
    entity_killed_player: { entity, killing_blow: damageSource },
    player_generates_container_loot: { loot_table: isNamed },
    recipe_unlocked: { recipe: isNamed },
  }),
);

/** Undefined for a trigger that is never raised here. */
export function linkCriterion(
  trigger: string,
  conditions: PackNode | undefined,
): Test<PlayerEvent> | undefined {
  const table = TRIGGERS.get(trigger);
  if (!table) return undefined;
  if (!conditions) return () => true;
  return linkTests(conditions, { ...table, player: about(({ player }) => player, linkEntityTest) });
}
