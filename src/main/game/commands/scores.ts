import type { ScoreOperator } from '#shared/mcfunction/arguments/scoreboard.ts';
import type { ArgsOf } from '#shared/mcfunction/command.ts';
import type { Game } from '../game.ts';
import type { Executable } from '../runtime/linked.ts';
import { Failure } from '../runtime/outcome.ts';
import type { ConditionLinkers, Linkers } from './linker.ts';
import { linkHolders, linkOneScore, linkScores, unknownObjective } from './score-holders.ts';

const DIVISION_BY_ZERO = new Failure('Cannot divide by zero');

/** Each gives the target's new score, or undefined for a division by zero. */
const OPERATIONS: Record<ScoreOperator, (target: number, source: number) => number | undefined> = {
  '=': (_, b) => b,
  '+=': (a, b) => a + b,
  '-=': (a, b) => a - b,
  '*=': Math.imul,
  '/=': (a, b) => (b === 0 ? undefined : Math.floor(a / b)),
  '%=': (a, b) => (b === 0 ? undefined : ((a % b) + b) % b),
  '<': Math.min,
  '>': Math.max,
  '><': (_, b) => b,
};

const COMPARISONS = {
  '=': (a: number, b: number) => a === b,
  '<': (a: number, b: number) => a < b,
  '<=': (a: number, b: number) => a <= b,
  '>': (a: number, b: number) => a > b,
  '>=': (a: number, b: number) => a >= b,
};

/** `keep` is 1 to add to each score, and 0 to replace it. Gives the sum of the new scores. */
function linkChange(
  args: ArgsOf<'scoreboard.players.set'>,
  game: Game,
  keep: 0 | 1,
  add: number,
): Executable {
  const targets = linkScores(args.targets, args.objective, game, 'write');
  return (source) => {
    const cells = targets(source);
    if (cells instanceof Failure) return cells;
    let sum = 0;
    for (const cell of cells) {
      const score = ((cell.get() ?? 0) * keep + add) | 0;
      cell.set(score);
      sum = (sum + score) | 0;
    }
    return sum;
  };
}

export const scoreCommands: Linkers = {
  'scoreboard.players.set': (args, game) => linkChange(args, game, 0, args.score),
  'scoreboard.players.add': (args, game) => linkChange(args, game, 1, args.score),
  'scoreboard.players.remove': (args, game) => linkChange(args, game, 1, -args.score),

  'scoreboard.players.get'({ target, objective }, game) {
    const scores = linkOneScore(target, objective, game);
    const unset = new Failure(`The holder has no score in ${objective}`);
    return (source) => {
      const cells = scores(source);
      return cells instanceof Failure ? cells : (cells[0].get() ?? unset);
    };
  },

  'scoreboard.players.operation'(args, game) {
    const linkedTargets = linkScores(args.targets, args.objective, game, 'write');
    const swaps = args.operator === '><';
    const linkedOperands = linkScores(args.sources, args.sourceObjective, game, 'read');
    const operate = OPERATIONS[args.operator];
    return (source) => {
      const targets = linkedTargets(source);
      if (targets instanceof Failure) return targets;
      const operands = linkedOperands(source);
      if (operands instanceof Failure) return operands;
      let sum = 0;
      for (const target of targets) {
        for (const operand of operands) {
          // Both scores come to exist, even if the operation then fails.
          const before = target.get() ?? 0;
          const given = operand.get();
          if (given === undefined || swaps) operand.set(swaps ? before : 0);
          const after = operate(before, given ?? 0);
          target.set(after ?? before);
          if (after === undefined) return DIVISION_BY_ZERO;
        }
        sum = (sum + (target.get() ?? 0)) | 0;
      }
      return sum;
    };
  },

  'scoreboard.players.reset'({ targets, objective }, game) {
    const { scoreboard } = game;
    const holders = linkHolders(targets, game);
    return (source) => {
      const names = holders(source);
      if (names instanceof Failure) return names;
      if (objective !== undefined && !scoreboard.objectives.get(objective))
        return unknownObjective(objective);
      for (const name of names) {
        if (objective === undefined) scoreboard.resetAll(name);
        else scoreboard.reset(name, objective);
      }
      return names.length;
    };
  },

  'scoreboard.players.list'({ target }, game) {
    const { scores } = game.scoreboard;
    if (!target) return () => scores.holders().length;
    const holders = linkHolders(target, game);
    return (source) => {
      const names = holders(source);
      return names instanceof Failure ? names : scores.ofHolder(names[0]).length;
    };
  },
};

export const scoreConditions: ConditionLinkers = {
  'score.matches'({ holder, objective, range: { min, max } }, game) {
    const scores = linkOneScore(holder, objective, game);
    return (source) => {
      const cells = scores(source);
      if (cells instanceof Failure) return cells;
      const score = cells[0].get();
      return score !== undefined && score >= min && score <= max ? 1 : 0;
    };
  },

  'score.compare'(condition, game) {
    const linkedLeft = linkOneScore(condition.holder, condition.objective, game);
    const linkedRight = linkOneScore(condition.source, condition.sourceObjective, game);
    const compare = COMPARISONS[condition.operator];
    return (source) => {
      const left = linkedLeft(source);
      if (left instanceof Failure) return left;
      const right = linkedRight(source);
      if (right instanceof Failure) return right;
      const [a, b] = [left[0].get(), right[0].get()];
      return a !== undefined && b !== undefined && compare(a, b) ? 1 : 0;
    };
  },
};
