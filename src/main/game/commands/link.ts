// Turns a parsed line into stages and an action, flattening `execute` and `return run`.
import type { ArgsOf, Command, Subcommand } from '#shared/mcfunction/command.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { Game } from '../game.ts';
import type { Functions } from '../runtime/functions.ts';
import {
  NO_BRANCHES,
  type Executable,
  type LineAction,
  type LineStage,
  type LinkedCommand,
  type Modifier,
  type Resolver,
} from '../runtime/linked.ts';
import { Failure, LoggedFailure } from '../runtime/outcome.ts';
import { COMMANDS, SUBCOMMANDS } from './commands.ts';
import { linkCondition } from './conditions.ts';
import { linkDataReader } from './data-holders.ts';

const TEST_FAILED = new Failure('The test failed');

type Test = Subcommand & { kind: 'if' };

export function linkCommand(command: Command, game: Game, functions: Functions): LinkedCommand {
  const stages: LineStage[] = [];
  let simulated = true;

  function unsimulated(what: string): () => Failure {
    const failure = new LoggedFailure(
      'unsupported',
      `Tickstone does not simulate "${what.replaceAll('.', ' ')}" as it is used here`,
    );
    simulated = false;
    return () => failure;
  }

  function stageOf(subcommand: Subcommand): LineStage {
    if (subcommand.kind !== 'if') {
      const modify = SUBCOMMANDS[subcommand.kind]?.(subcommand as never, game);
      return { kind: 'modifier', modify: modify ?? unsimulated(`execute ${subcommand.kind}`) };
    }
    const { condition, negated } = subcommand;
    if (condition.kind === 'function')
      return { kind: 'if-function', negated, functions: functions.lookUp(condition.function) };
    return {
      kind: 'modifier',
      modify: linkFilter(subcommand, game) ?? unsimulated(`execute if ${condition.kind}`),
    };
  }

  function actionOf({ id, args }: Command): LineAction {
    switch (id) {
      case 'execute': {
        const { subcommands, command: final } = args;
        stages.push(...(final ? subcommands : subcommands.slice(0, -1)).map(stageOf));
        if (final) return actionOf(final);
        const test = subcommands.at(-1) as Test;
        return {
          kind: 'run',
          execute: linkLastTest(test, game) ?? unsimulated(`execute if ${test.condition.kind}`),
        };
      }
      case 'return.run':
        stages.push({ kind: 'return-run' });
        return actionOf(args.command);
      case 'return':
        return { kind: 'return', success: true, result: args.value };
      case 'return.fail':
        return { kind: 'return', success: false, result: 0 };
      case 'function':
        return { kind: 'call', functions: functions.lookUp(args.function), with: linkArguments(args, game) };
      default:
        return { kind: 'run', execute: COMMANDS[id]?.(args as never, game, functions) ?? unsimulated(id) };
    }
  }

  const action = actionOf(command);
  return { stages, action, simulated };
}

/** Before another subcommand, `if` lets the branch go on or ends it. */
function linkFilter({ condition, negated }: Test, game: Game): Modifier | undefined {
  const count = linkCondition(condition, game, 'any');
  return (
    count &&
    ((source) => {
      const found = count(source);
      if (found instanceof Failure) return found;
      return found > 0 === negated ? NO_BRANCHES : source;
    })
  );
}

/** As the last subcommand, `if` gives its count. */
function linkLastTest({ condition, negated }: Test, game: Game): Executable | undefined {
  const count = linkCondition(condition, game, negated ? 'any' : 'count');
  return (
    count &&
    ((source) => {
      const found = count(source);
      if (found instanceof Failure) return found;
      return found > 0 === negated ? TEST_FAILED : found || 1;
    })
  );
}

function linkArguments({ arguments: given }: ArgsOf<'function'>, game: Game): Resolver<Compound> | undefined {
  if (!given) return undefined;
  if (given.kind === 'value') return () => given.value;
  const read = linkDataReader(given.source, given.path, game);
  const notOne = new Failure(`${given.path?.text} does not lead to one compound of arguments`);
  return (source) => {
    const found = read(source);
    if (found instanceof Failure) return found;
    return found.length === 1 && found[0].type === 'compound' ? found[0].value : notOne;
  };
}
