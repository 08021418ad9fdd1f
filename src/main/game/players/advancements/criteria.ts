// The triggers that a stand-in player can raise, each with the conditions that a criterion may put on it.
import { centreOf } from '../../cells.ts';
import type { Entity } from '../../entities/entity.ts';
import type { DamageSource } from '../../entities/lookups.ts';
import { stackSizeOf, type Stack } from '../../items/stack.ts';
import { linkPredicate } from '../../loot/conditions.ts';
import type { Node } from '../../loot/node.ts';
import { linkDamageSource } from '../../loot/predicates/damage.ts';
import { linkEffects, linkEntityPredicate } from '../../loot/predicates/entity.ts';
import { linkItemPredicate, NO_STACK } from '../../loot/predicates/item.ts';
import { blockAt, linkLocation, linkState, type Place } from '../../loot/predicates/location.ts';
import {
  about,
  inRange,
  isAmong,
  isFlag,
  linkTests,
  unknowable,
  until,
  type Test,
  type TestTable,
} from '../../loot/predicates/tests.ts';
import { carriedBy } from '../inventory.ts';
import type { Deed } from '../triggers.ts';

export type PlayerDeed = Deed & { readonly player: Entity };

const isConditions = (node: Node): boolean => !node.isObject || node.get('condition') !== undefined;

/** An entity predicate, or conditions that have the entity as `this`. */
function linkEntityTest(node: Node): Test<Entity> {
  if (!isConditions(node)) return linkEntityPredicate(node);
  const holds = linkPredicate(node);
  return (executor, { level, pos }) => holds({ level, pos, executor });
}

function placeOf({ player, pos }: PlayerDeed): Place {
  return { level: player.level, pos: pos ? centreOf(pos) : player.pos };
}

function linkPlaceTest(node: Node): Test<PlayerDeed> {
  if (!isConditions(node)) return about(placeOf, linkLocation)(node);
  const holds = linkPredicate(node);
  return (deed) =>
    holds({ ...placeOf(deed), executor: deed.player, block: blockAt(placeOf(deed)), tool: deed.item });
}

const countSlots = (counts: (stack: Stack | undefined) => boolean) =>
  inRange((deed: PlayerDeed) => carriedBy(deed.player).filter(counts).length);

const SLOT_COUNTS: TestTable<PlayerDeed> = {
  empty: countSlots((stack) => !stack),
  occupied: countSlots((stack) => stack !== undefined),
  full: countSlots((stack) => stack !== undefined && stack.count >= stackSizeOf(stack)),
};

/** One predicate is for the stack that changed. Several must each be met by something that it carries. */
function linkItems({ list }: Node): Test<PlayerDeed> {
  const tests = list.map(linkItemPredicate);
  return (deed, context) => {
    const stacks = tests.length === 1 ? [deed.item] : carriedBy(deed.player);
    return tests.every((passes) => stacks.some((stack) => stack && passes(stack, context)));
  };
}

const damageSource = about(({ damage }: PlayerDeed): DamageSource | undefined => damage, linkDamageSource);

const DAMAGE: TestTable<PlayerDeed> = {
  dealt: inRange(({ dealt = 0 }) => dealt),
  taken: inRange(({ taken = 0 }) => taken),
  blocked: isFlag(() => false),
  source_entity: about(({ damage }) => damage?.attacker, linkEntityPredicate),
  type: damageSource,
};

const item = about((deed: PlayerDeed) => deed.item ?? NO_STACK, linkItemPredicate);
const entity = about((deed: PlayerDeed) => deed.entity, linkEntityTest);
const damage = (node: Node): Test<PlayerDeed> => linkTests(node, DAMAGE);
const isNamed = isAmong('', ({ id = '' }: PlayerDeed) => id);

const IN_BLOCK: TestTable<PlayerDeed> = {
  block: isAmong('block', (deed) => blockAt(placeOf(deed)).name),
  state: about((deed) => blockAt(placeOf(deed)), linkState),
};

const AT_BLOCK: TestTable<PlayerDeed> = {
  location: linkPlaceTest,
  item: until('1.20', item),
  block: until('1.20', IN_BLOCK.block),
  state: until('1.20', IN_BLOCK.state),
};

/** Before 1.19 a location's keys could also stand among the conditions themselves. */
const OLD_LOCATION: TestTable<PlayerDeed> = {
  location: until('1.19', linkPlaceTest),
  ...Object.fromEntries(
    ['position', 'biome', 'feature', 'dimension'].map((key) => [
      key,
      until('1.19', (_node, parent) => about(placeOf, linkLocation)(parent)),
    ]),
  ),
};

const TRIGGERS = new Map(
  Object.entries<TestTable<PlayerDeed>>({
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
      source: unknowable('what gave an effect'),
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
export function linkCriterion(trigger: string, conditions: Node | undefined): Test<PlayerDeed> | undefined {
  const table = TRIGGERS.get(trigger);
  if (!table) return undefined;
  if (!conditions) return () => true;
  return linkTests(conditions, { ...table, player: about(({ player }) => player, linkEntityTest) });
}
