import type { Compound } from '#shared/nbt/tag.ts';
import type { SourceLine } from '../../engine/history/records.ts';
import type { Outcome } from './outcome.ts';
import type { Source } from './source.ts';

/** One of the several branches of a line. */
export interface BranchNumber {
  /** From 0. */
  readonly index: number;
  readonly count: number;
}

/** One call of a function, as a tracer sees it. */
export interface Call {
  /** The line that made it, unless the server, a command block or an input did. */
  readonly caller: TracedLine | undefined;
  readonly args?: Compound;
  readonly branch?: BranchNumber;
  /** A test may have the same id as a function. */
  readonly isTest?: boolean;
}

/** One run of a line. */
export interface TracedLine {
  readonly where: SourceLine;
  readonly call: Call;
  readonly source: Source;
  /** That of its last branch. A line has none if no branch reaches its command, or its function only ends. */
  outcome: Outcome | undefined;
}

/** Follows the runtime line by line. It must change nothing. */
export interface Tracer {
  /** The line whose doing is under way. The runtime keeps it up to date. */
  current: TracedLine | undefined;
  /** A run of commands begins, perhaps within another. `label` says what it is. */
  enter(label: string): void;
  leave(): void;
  /** A line is about to run. */
  line(where: SourceLine, source: Source, call: Call): TracedLine;
  /** The current line is about to run its command for one of several branches. */
  branch(source: Source, branch: BranchNumber): void;
  /** The run has reached a limit, and goes no further. */
  cutShort(reason: string): void;
}
