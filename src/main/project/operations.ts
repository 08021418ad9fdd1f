import { z } from 'zod';
import { operationSchema, type Operation } from '#shared/api/operations.ts';
import { UserError } from '#shared/errors.ts';
import { checkSize } from '../engine/edits/sizes.ts';
import type { OperationRunner, OperationRunners } from '../engine/operation.ts';
import type { Level } from '../engine/world/level.ts';

const MAX_LABEL_LENGTH = 200;

/** Every kind of operation, gathered from the features. */
export class Operations {
  private readonly runners: Partial<OperationRunners<Operation['kind']>> = {};

  add(runners: Partial<OperationRunners<Operation['kind']>>): void {
    Object.assign(this.runners, runners);
  }

  /** For one that comes out of a project file, which may hold anything. */
  parse(stored: unknown): Operation {
    const parsed = operationSchema.safeParse(stored);
    if (!parsed.success) throw new UserError(`Not a valid operation: ${z.prettifyError(parsed.error)}`);
    return parsed.data;
  }

  run(level: Level, operation: Operation): unknown {
    return this.runnerOf(operation).run(level, operation);
  }

  check(level: Level, operation: Operation): void {
    this.runnerOf(operation).check?.(level, operation);
    checkSize(operation);
  }

  describe(operation: Operation): string {
    const label = this.runnerOf(operation).describe(operation);
    return label.length > MAX_LABEL_LENGTH ? `${label.slice(0, MAX_LABEL_LENGTH)}…` : label;
  }

  whenStopped(operation: Operation): OperationRunner<Operation>['whenStopped'] {
    return this.runnerOf(operation).whenStopped;
  }

  private runnerOf({ kind }: Operation): OperationRunner<Operation> {
    const runner = this.runners[kind];
    if (!runner) throw new UserError(`Unknown operation ${kind}`);
    return runner as OperationRunner<Operation>;
  }
}
