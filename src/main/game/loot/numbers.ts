// Number providers. The game works in floats, and each provider has its own way to give a whole number.
import { toInt } from '#shared/java-numbers.ts';
import { nbtPath } from '#shared/mcfunction/arguments/nbt-path.ts';
import { EMPTY_COMPOUND, numberOf } from '#shared/nbt/tag.ts';
import { readPath } from '../data/path-reading.ts';
import type { RandomSource } from '../server/random-sequences.ts';
import type { LootContext } from './context.ts';
import type { FileScope, PackNode } from './node.ts';
import { linkTarget } from './targets.ts';

type Provide = (context: LootContext) => number;

interface NumberProvider {
  readonly float: Provide;
  readonly int: Provide;
}

/** The game would go on for as long as it takes. */
export const MAX_ROLLS = 65_536;

const f = Math.fround;

const rounding = (float: Provide): NumberProvider => ({
  float,
  int: (context) => toInt(Math.round(float(context))),
});

function constant(value: number): NumberProvider {
  const float = f(value);
  const int = toInt(Math.round(f(value)));
  return { float: () => float, int: () => int };
}

export function between(random: RandomSource, min: number, max: number): number {
  return min >= max ? min : min + random.below(max - min + 1);
}

export function successes(scope: FileScope, random: RandomSource, tries: number, chance: number): number {
  if (tries > MAX_ROLLS) scope.leaveOut(`more than ${MAX_ROLLS} tries of a chance`)();
  let count = 0;
  for (let left = Math.min(tries, MAX_ROLLS); left > 0; left--) if (random.float() < chance) count++;
  return count;
}

function linkHolder(target: PackNode): (context: LootContext) => string | undefined {
  const name = target.isObject ? target.get('name')?.string : undefined;
  if (name !== undefined) return () => name;
  const find = linkTarget(target.isObject ? target.need('target') : target);
  return (context) => find(context)?.holder;
}

const leftOut =
  (what: string) =>
  (node: PackNode): NumberProvider => {
    const report = node.scope.leaveOut(what);
    return rounding(() => (report(), 0));
  };

const PROVIDERS: Record<string, (node: PackNode) => NumberProvider> = {
  constant: (node) => constant(node.need('value').number),
  uniform(node) {
    const min = linkNumber(node.need('min'));
    const max = linkNumber(node.need('max'));
    const { randomOf } = node.scope;
    return {
      int: (context) => between(randomOf(context), min.int(context), max.int(context)),
      float(context) {
        const low = min.float(context);
        const high = max.float(context);
        return low >= high ? low : f(f(randomOf(context).float() * f(high - low)) + low);
      },
    };
  },
  binomial(node) {
    const [n, p] = [linkNumber(node.need('n')), linkNumber(node.need('p'))];
    return rounding((context) =>
      successes(node.scope, node.scope.randomOf(context), n.int(context), p.float(context)),
    );
  },
  score(node) {
    const holderIn = linkHolder(node.need('target'));
    const objective = node.need('score').string;
    const scale = f(node.get('scale')?.number ?? 1);
    const { scores } = node.scope.game.scoreboard;
    return rounding((context) => {
      const holder = holderIn(context);
      return holder === undefined ? 0 : f(f(scores.get(objective, holder) ?? 0) * scale);
    });
  },
  storage(node) {
    const { id } = node.need('storage');
    const path = node.need('path').parse(nbtPath);
    const { storage } = node.scope.game;
    const read = (): number => {
      const found = readPath(storage.get(id) ?? EMPTY_COMPOUND, path);
      return found.length === 1 ? (numberOf(found[0]) ?? 0) : 0;
    };
    return { float: () => f(read()), int: () => toInt(Math.floor(read())) };
  },
  sum(node) {
    const parts = node.need('summands', 'operands').list.map(linkNumber);
    const float: Provide = (context) => parts.reduce((sum, part) => f(sum + part.float(context)), 0);
    return { float, int: (context) => toInt(Math.floor(float(context))) };
  },
  enchantment_level: leftOut('the effects of enchantments'),
  environment_attribute: leftOut('environment attributes'),
};

export function linkNumber(node: PackNode): NumberProvider {
  if (!node.isObject) return constant(node.number);
  return (node.get('type')?.choose(PROVIDERS, 'number provider') ?? PROVIDERS.uniform)(node);
}

/** A number, or `min` and `max`, which may be providers. */
export function linkBounds(node: PackNode): { min: Provide; max: Provide } {
  const end = (key: string, open: number): Provide => {
    const given = node.isObject ? node.get(key) : node;
    if (!given) return () => open;
    return linkNumber(given).int;
  };
  return { min: end('min', -Infinity), max: end('max', Infinity) };
}

export function linkIntRange(node: PackNode): (value: number, context: LootContext) => boolean {
  const { min, max } = linkBounds(node);
  return (value, context) => value >= min(context) && value <= max(context);
}
