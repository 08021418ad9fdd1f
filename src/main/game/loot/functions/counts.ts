import { clamp } from '#shared/clamp.ts';
import { enchantmentsOf } from '../../items/enchantments.ts';
import type { RandomSource } from '../../server/random-sequences.ts';
import type { ItemFunction, LootContext } from '../context.ts';
import type { PackNode } from '../node.ts';
import { linkBounds, linkNumber, successes } from '../numbers.ts';
import { linkLooting } from '../targets.ts';
import type { FunctionTable } from './editing.ts';

type Formula = (count: number, level: number, random: RandomSource) => number;

const counting =
  (change: (count: number, context: LootContext) => number): ItemFunction =>
  (stack, context) => ({
    ...stack,
    count: change(stack.count, context),
  });

const FORMULAS: Record<string, (node: PackNode) => Formula> = {
  ore_drops: () => (count, level, random) =>
    level > 0 ? count * Math.max(random.below(level + 2), 1) : count,
  uniform_bonus_count(node) {
    const step = node.need('parameters').need('bonusMultiplier').number;
    return (count, level, random) => count + random.below(step * level + 1);
  },
  binomial_with_bonus_count(node) {
    const [extra, chance] = ['extra', 'probability'].map((key) => node.need('parameters').need(key).number);
    return (count, level, random) =>
      count + successes(node.scope, random, level + extra, Math.fround(chance));
  },
};

function looting(node: PackNode): ItemFunction {
  const each = linkNumber(node.need('count')).float;
  const levelIn = linkLooting(node);
  const limit = node.get('limit')?.number || Infinity;
  return counting((count, context) => {
    const level = levelIn(context);
    return level > 0 ? Math.min(count + Math.round(level * each(context)), limit) : count;
  });
}

export const COUNT_FUNCTIONS: FunctionTable = {
  set_count(node) {
    const amount = linkNumber(node.need('count')).int;
    const adds = node.get('add')?.flag;
    return counting((count, context) => (adds ? count : 0) + amount(context));
  },
  limit_count(node) {
    const { min, max } = linkBounds(node.need('limit'));
    return counting((count, context) => clamp(count, min(context), max(context)));
  },
  discard: () => counting(() => 0),
  looting_enchant: looting,
  enchanted_count_increase: looting,
  apply_bonus(node) {
    const { id } = node.need('enchantment');
    const formula = node.need('formula').choose(FORMULAS, 'formula')(node);
    return counting((count, context) =>
      context.block || context.tool
        ? formula(count, enchantmentsOf(context.tool).get(id) ?? 0, node.scope.randomOf(context))
        : count,
    );
  },
  explosion_decay: ({ scope }) =>
    counting((count, context) =>
      context.explosionRadius
        ? successes(scope, scope.randomOf(context), count, 1 / context.explosionRadius)
        : count,
    ),
};
