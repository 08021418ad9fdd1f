import type { ArgsOf, FormId, Subcommand } from '#shared/mcfunction/command.ts';
import type { CommandCondition } from '#shared/mcfunction/forms/conditions.ts';
import type { Game } from '../game.ts';
import type { Functions } from '../runtime/functions.ts';
import type { Executable, Modifier, Resolver } from '../runtime/linked.ts';

/**
 * A linker runs once for a line, and resolves all that it can. What it makes is dropped when the packs change. A form
 * with no linker, or whose linker gives undefined for these arguments, is reported as not simulated.
 */
export type Linkers = {
  readonly [Id in FormId]?: (args: ArgsOf<Id>, game: Game, functions: Functions) => Executable | undefined;
};

/** Gives how many things meet a condition: 0 or 1, unless it is one that counts. */
export type ConditionTest = Resolver<number>;

/** With `any`, a test may stop at the first thing that it finds. */
export type TestMode = 'count' | 'any';

export type ConditionLinkers = {
  readonly [Kind in CommandCondition['kind']]?: (
    condition: Extract<CommandCondition, { kind: Kind }>,
    game: Game,
    mode: TestMode,
  ) => ConditionTest | undefined;
};

export type SubcommandLinkers = {
  readonly [Kind in Subcommand['kind']]?: (
    subcommand: Extract<Subcommand, { kind: Kind }>,
    game: Game,
  ) => Modifier | undefined;
};
