import { setTimeout as sleep } from 'node:timers/promises';
import type { Operation } from '#shared/api/operations.ts';
import { UserError } from '#shared/errors.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Workspace } from '../../project/workspace.ts';
import { asNobody } from '../loader/ownership.ts';

/** How long an asynchronous command may keep every other action waiting. */
const MAX_COMMAND_WAIT_MS = 30_000;
const PACE_MS = 50;

/** Where extensions' asynchronous code meets the queue of actions. */
export class AsyncInputs {
  private readonly workspace: Workspace;
  private holding = 0;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** Makes an input as soon as one can be made. */
  perform(level: Level, operation: Operation): Promise<unknown> {
    const { workspace } = this;
    const input = (): unknown => workspace.input(level, operation);
    // First the step that asked must end. The action under way may be waiting for this very input, which then joins it.
    return asNobody(() => Promise.resolve().then(() => (this.holding > 0 ? input() : workspace.act(input))));
  }

  /** Announces the topics that were touched outside any action, by running an empty one. */
  flush(): void {
    // If the commit fails, the next action will say why.
    asNobody(() => this.workspace.act(() => {})).catch(() => {});
  }

  /** Runs extensions' code within the action under way, and lets the inputs that it waits for in. */
  async hold<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    this.holding++;
    try {
      return await work();
    } finally {
      this.holding--;
    }
  }

  /** Waits for a command's result, showing progress that can be cancelled. */
  wait(result: Promise<unknown>): Promise<unknown> {
    const over = new AbortController();
    return this.hold(() => Promise.race([result, this.timeOut(over.signal)])).finally(() => over.abort());
  }

  private async timeOut(signal: AbortSignal): Promise<never> {
    for (let waited = 0; waited < MAX_COMMAND_WAIT_MS; waited += PACE_MS) {
      await sleep(PACE_MS, undefined, { signal });
      this.workspace.jobs.reportProgress(0, 0);
    }
    throw new UserError(`The command gave no answer in ${MAX_COMMAND_WAIT_MS / 1000} seconds`);
  }
}
