// What a line becomes once it is linked.
import type { Compound } from '#shared/nbt/tag.ts';
import type { SourceLine } from '../../engine/history/records.ts';
import type { Failure, Outcome } from './outcome.ts';
import type { Source } from './source.ts';

export type Executable = (source: Source) => Outcome;

/** Finds an argument's value for one branch. */
export type Resolver<Value> = (source: Source) => Value | Failure;

/** A subcommand: gives the branch that goes on, or several, or none. */
export type Modifier = Resolver<Source | readonly Source[]>;

export const NO_BRANCHES: readonly Source[] = [];

export type LineStage =
  | { readonly kind: 'modifier'; readonly modify: Modifier }
  | { readonly kind: 'if-function'; readonly negated: boolean; readonly functions: FunctionLookup }
  | { readonly kind: 'return-run' };

export type LineAction =
  | { readonly kind: 'run'; readonly execute: Executable }
  | { readonly kind: 'return'; readonly success: boolean; readonly result: number }
  | { readonly kind: 'call'; readonly functions: FunctionLookup; readonly with?: Resolver<Compound> };

export interface LinkedCommand {
  readonly stages: readonly LineStage[];
  readonly action: LineAction;
  /** False if Tickstone leaves out some of what it does. */
  readonly simulated: boolean;
}

export interface LinkedLine {
  readonly command: LinkedCommand;
  readonly where: SourceLine | undefined;
}

export interface GameFunction {
  readonly id: string;
  readonly isMacro: boolean;
  /** A macro's lines are filled in from the arguments. */
  instantiate(args: Compound | undefined): readonly LinkedLine[] | Failure;
}

/** A function, or the members of a tag. They are looked up only when they are called. */
export type FunctionLookup = () => readonly GameFunction[] | Failure;
