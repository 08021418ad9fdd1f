import { add } from '#shared/geometry.ts';
import { enchantmentsOf } from '../items/enchantments.ts';
import { NO_STACK } from '../items/stack.ts';
import { OVERWORLD_CLOCK } from '../server/time.ts';
import type { LootContext, Predicate } from './context.ts';
import type { PackNode } from './node.ts';
import { linkIntRange, linkNumber } from './numbers.ts';
import { unsimulated, type Test } from './predicates/combinators.ts';
import { linkDamageSource } from './predicates/damage.ts';
import { linkEntityPredicate } from './predicates/entity.ts';
import { linkItemPredicate } from './predicates/item.ts';
import { linkLocation, linkState } from './predicates/location.ts';
import { attackingPlayer, linkLooting, linkTarget } from './targets.ts';

const ALWAYS: Predicate = () => true;

function allOf(nodes: readonly PackNode[]): Predicate {
  const terms = nodes.map(linkPredicate);
  if (terms.length < 2) return terms[0] ?? ALWAYS;
  return (context) => {
    for (const term of terms) if (!term(context)) return false;
    return true;
  };
}

function anyOf(node: PackNode): Predicate {
  const terms = node.need('terms').list.map(linkPredicate);
  return (context) => {
    for (const term of terms) if (term(context)) return true;
    return false;
  };
}

const byChance =
  ({ scope }: PackNode, chance: (context: LootContext) => number): Predicate =>
  (context) =>
    scope.randomOf(context).float() < Math.fround(chance(context));

/** Tests a part of the context with the node's `predicate`, if it has one. */
function testing<Part>(
  node: PackNode,
  partOf: (context: LootContext) => Part | undefined,
  link: (node: PackNode) => Test<Part>,
): Predicate {
  const given = node.get('predicate');
  if (!given) return ALWAYS;
  const test = link(given);
  return (context) => {
    const part = partOf(context);
    return part !== undefined && test(part, context);
  };
}

/** A value that grows with an enchantment's level. */
function linkLevelBased(node: PackNode): (level: number) => number {
  const [base, step] = node.isObject
    ? ['base', 'per_level_above_first'].map((key) => node.get(key)?.number)
    : [node.number, 0];
  if (base !== undefined && step !== undefined) return (level) => base + step * (level - 1);
  const report = node.scope.leaveOut(`the level-based value ${node.need('type').string}`);
  return () => (report(), 0);
}

const CONDITIONS: Record<string, (node: PackNode) => Predicate> = {
  all_of: (node) => allOf(node.need('terms').list),
  any_of: anyOf,
  alternative: anyOf,
  inverted(node) {
    const term = linkPredicate(node.need('term'));
    return (context) => !term(context);
  },
  reference: (node) => node.scope.predicate(node.need('name').id),

  value_check(node) {
    const value = linkNumber(node.need('value')).int;
    const holds = linkIntRange(node.need('range'));
    return (context) => holds(value(context), context);
  },
  entity_scores(node) {
    const find = linkTarget(node.need('entity'));
    const { scores } = node.scope.game.scoreboard;
    const wanted = node
      .need('scores')
      .entries.map(([objective, range]) => ({ objective, holds: linkIntRange(range) }));
    return (context) => {
      const entity = find(context);
      return (
        entity !== undefined &&
        wanted.every(({ objective, holds }) => {
          const score = scores.get(objective, entity.holder);
          return score !== undefined && holds(score, context);
        })
      );
    };
  },
  entity_properties: (node) => testing(node, linkTarget(node.need('entity')), linkEntityPredicate),
  location_check(node) {
    const [x, y, z] = ['offsetX', 'offsetY', 'offsetZ'].map((key) => node.get(key)?.number ?? 0);
    const isOffset = x !== 0 || y !== 0 || z !== 0;
    return testing(
      node,
      (context) => (isOffset ? { level: context.level, pos: add(context.pos, [x, y, z]) } : context),
      linkLocation,
    );
  },
  match_tool: (node) => testing(node, ({ tool, block }) => tool ?? (block && NO_STACK), linkItemPredicate),
  damage_source_properties: (node) => testing(node, ({ damage }) => damage, linkDamageSource),
  block_state_property(node) {
    const { id } = node.need('block');
    const properties = node.get('properties');
    const fits = properties && linkState(properties);
    return (context) => context.block?.name === id && (fits?.(context.block, context) ?? true);
  },
  killed_by_player: () => (context) => attackingPlayer(context) !== undefined,

  time_check(node) {
    const holds = linkIntRange(node.need('value'));
    const period = node.get('period')?.number;
    const clock = node.get('clock')?.id ?? OVERWORLD_CLOCK;
    return (context) => holds(node.scope.game.time.clock(clock).ticks % (period ?? Infinity), context);
  },
  weather_check(node) {
    const raining = node.get('raining')?.flag;
    const thundering = node.get('thundering')?.flag;
    const { weather } = node.scope.game;
    return () => raining !== (weather.kind === 'clear') && thundering !== (weather.kind !== 'thunder');
  },

  random_chance: (node) => byChance(node, linkNumber(node.need('chance')).float),
  random_chance_with_looting(node) {
    const chance = node.need('chance').number;
    const step = node.need('looting_multiplier').number;
    const levelIn = linkLooting(node);
    return byChance(node, (context) => chance + step * levelIn(context));
  },
  random_chance_with_enchanted_bonus(node) {
    const plain = node.need('unenchanted_chance').number;
    const enchanted = linkLevelBased(node.need('enchanted_chance'));
    const levelIn = linkLooting(node);
    return byChance(node, (context) => (levelIn(context) > 0 ? enchanted(levelIn(context)) : plain));
  },
  table_bonus(node) {
    const { id } = node.need('enchantment');
    const chances = node.need('chances').list.map(({ number }) => number);
    return byChance(
      node,
      ({ tool }) => chances[Math.min(enchantmentsOf(tool).get(id) ?? 0, chances.length - 1)],
    );
  },
  survives_explosion:
    ({ scope }) =>
    (context) =>
      !context.explosionRadius || scope.randomOf(context).float() <= 1 / context.explosionRadius,

  enchantment_active_check: unsimulated('the effects of enchantments'),
  environment_attribute_check: unsimulated('environment attributes'),
};

/** One condition, a list of which all must hold, or a predicate's id. */
export function linkPredicate(node: PackNode): Predicate {
  if (node.tag.type === 'list') return allOf(node.list);
  if (node.tag.type === 'string') return node.scope.predicate(node.id);
  return node.need('condition', 'type').choose(CONDITIONS, 'condition')(node);
}

/** Those on a pool, an entry or a function. */
export function linkConditions(node: PackNode): Predicate {
  return allOf(node.all('conditions', 'condition'));
}
