import type { Operation, OperationOf } from '#shared/api/operations.ts';
import type { Level } from './world/level.ts';

export interface OperationRunner<Op> {
  /** Must depend on nothing but the operation and the world: an input is run again on each new future. */
  run(level: Level, operation: Op): unknown;
  /** A short line for undo, the timeline and schedules. */
  describe(operation: Op): string;
  /**
   * What it does while the debugger is stopped inside a function. A `fix` goes in before the tick or input that is
   * under way. A `read` is answered there if it changes nothing. Any other goes in at the end of the tick.
   */
  readonly whenStopped?: 'fix' | 'read';
  /** Throws if it could never run, so that a mistake is refused when it is scheduled. */
  check?(level: Level, operation: Op): void;
}

export type OperationRunners<Kind extends Operation['kind']> = {
  [Each in Kind]: OperationRunner<OperationOf<Each>>;
};
