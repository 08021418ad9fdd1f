// PackTest's commands. `await` waits only as a test line's first word, which is the test runner's doing.
import { catchingRefusal, messageOf } from '#shared/errors.ts';
import { add, contains, type Box, type Pos } from '#shared/geometry.ts';
import { LinearRegExp } from '#shared/linear-regexp.ts';
import type { ArgsOf } from '#shared/mcfunction/command.ts';
import type { CommandCondition } from '#shared/mcfunction/forms/conditions.ts';
import { wordsOfText } from '#shared/mcfunction/text/words.ts';
import { printSnbt } from '#shared/nbt/snbt.ts';
import { tag } from '#shared/nbt/tag.ts';
import { cellOf } from '../cells.ts';
import type { Game } from '../game.ts';
import type { Executable } from '../runtime/linked.ts';
import { Failure } from '../runtime/outcome.ts';
import type { Source } from '../runtime/source.ts';
import { namesOf } from './audience.ts';
import { linkCondition } from './conditions.ts';
import { blockPosOf } from './coordinates.ts';
import { linkDataReader } from './data-holders.ts';
import type { ConditionTest, Linkers } from './linker.ts';
import { linkScores } from './score-holders.ts';
import { linkEntities } from './targets.ts';
import { resolveText } from './text.ts';

const NO_TEST = new Failure('No test is running');
const LONGEST_SHOWN = 200;

/** Gives what is wrong, or undefined if the expectation is met. */
type Expectation = (source: Source) => string | undefined;

export function linkExpectation(
  { negated, condition }: ArgsOf<'assert'>,
  game: Game,
): Expectation | undefined {
  const test = linkTest(condition, game);
  return (
    test &&
    ((source) => {
      const count = test(source);
      if (count instanceof Failure) return count.message;
      if (count > 0 !== negated) return undefined;
      const found = foundInstead(condition, source, game);
      return `The ${condition.kind.split('.')[0]} condition ${negated ? 'holds' : 'does not hold'}${found ? `: found ${found}` : ''}`;
    })
  );
}

function linkTest(condition: CommandCondition, game: Game): ConditionTest | undefined {
  if (condition.kind === 'chat') return linkChatSearch(condition, game);
  if (condition.kind !== 'entity' || !condition.inside) return linkCondition(condition, game, 'any');
  const select = linkEntities(condition.entities, game);
  return (source) => {
    const { running } = game.tests;
    return running ? select(source).filter(({ pos }) => isNear(running.box, pos)).length : NO_TEST;
  };
}

/** Within the structure, or a block outside it. */
export function isNear({ min, max }: Box, pos: Pos): boolean {
  return contains({ min: add(min, [-1, -1, -1]), max: add(max, [1, 1, 1]) }, ...cellOf(pos));
}

function linkChatSearch(
  { pattern, receivers }: CommandCondition & { kind: 'chat' },
  game: Game,
): ConditionTest {
  // The mod's patterns are Java's, which give their flags at the start.
  const [prefix = '', flags] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  const expression = catchingRefusal(() => new LinearRegExp(pattern.slice(prefix.length), flags), messageOf);
  if (typeof expression === 'string') return () => new Failure(expression);
  const select = receivers && linkEntities(receivers, game);
  return (source) => {
    const names = select && namesOf(select(source));
    const reached = game.tests
      .heardLately()
      .filter(({ to }) => to.some((name) => !names || names.includes(name)));
    return reached.filter(({ words }) => expression.test(words)).length;
  };
}

/** What stands where the condition looked, for those conditions that look in one place. */
function foundInstead(condition: CommandCondition, source: Source, game: Game): string | undefined {
  if (condition.kind === 'block')
    return game.world.states.get(source.level.get(...blockPosOf(condition.pos, source))).text;
  if (condition.kind === 'score.matches' || condition.kind === 'score.compare') {
    const cells = linkScores(condition.holder, condition.objective, game, 'read')(source);
    return cells instanceof Failure ? undefined : String(cells[0].get() ?? 'no score');
  }
  if (condition.kind !== 'data') return undefined;
  const steps = condition.path.steps.flatMap((step) =>
    step.kind === 'root' ? [] : step.kind === 'index' ? step : { ...step, pattern: undefined },
  );
  const found = linkDataReader(
    condition.source,
    steps.length > 0 ? { ...condition.path, steps } : undefined,
    game,
  )(source);
  if (found instanceof Failure || found.length === 0) return undefined;
  const text = printSnbt(found.length === 1 ? found[0] : tag.list(found));
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

function linkVerdict({ tests }: Game, errorFor: Expectation, passes: boolean): Executable {
  return (source) => {
    if (!tests.running) return NO_TEST;
    const error = errorFor(source);
    if (error !== undefined || passes) tests.decide(error);
    return error === undefined ? 1 : new Failure(error);
  };
}

function linkAssertion(args: ArgsOf<'assert'>, game: Game): Executable | undefined {
  const expectation = linkExpectation(args, game);
  return expectation && linkVerdict(game, expectation, false);
}

export const assertionCommands: Linkers = {
  assert: linkAssertion,
  await: linkAssertion,
  'await.delay': () => () => new Failure('"await delay" waits only at the start of a test\'s line'),
  fail: ({ text }, game) =>
    linkVerdict(game, (source) => wordsOfText(resolveText(text, source, game)), false),
  succeed: (_, game) => linkVerdict(game, () => undefined, true),
};
