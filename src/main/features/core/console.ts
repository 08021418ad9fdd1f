import type { CommandOutcome } from '#shared/api/core.ts';
import { rethrowInterruption, toErrorData } from '#shared/errors.ts';
import type { Level } from '../../engine/world/level.ts';
import { isLazyList, nextRows, whole } from '../../project/console/long-lists.ts';
import type { Client } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { PAGE_ROWS, type RowSender } from './row-sender.ts';

/** A script's commands are committed together for this long, which spares a disk flush for each. */
const GROUP_MS = 50;
const SENT: CommandOutcome = { ok: true, value: [] };

export interface ScriptOptions {
  readonly level: Level;
  readonly client: Client;
  readonly keepGoing?: boolean;
  readonly maxRows?: number;
  /** For a client that takes long lists a page at a time. */
  readonly sender?: RowSender;
}

/** Runs the first of these lines, as many as make one group. */
export async function runGroup(
  workspace: Workspace,
  lines: readonly string[],
  options: ScriptOptions,
): Promise<CommandOutcome[]> {
  const { level, client, keepGoing, maxRows, sender } = options;
  const outcomes: CommandOutcome[] = [];
  const deadline = performance.now() + GROUP_MS;
  for (const line of lines) {
    try {
      const result = workspace.commands.runConsole(line, level, client.id);
      let value = result instanceof Promise ? await result : result;
      if (maxRows !== undefined && (isLazyList(value) || Array.isArray(value)))
        value = Iterator.from(value).take(maxRows);
      if (sender && isLazyList(value)) {
        const first = nextRows(value, PAGE_ROWS);
        if (first.length === PAGE_ROWS) {
          // What came before must be on disk and answered first. The line only reads, so it can run again.
          if (outcomes.length > 0) return outcomes;
          return [await sender.send(client, first, value).then(() => SENT, failure)];
        }
        value = first;
      }
      outcomes.push({ ok: true, value: whole(value) ?? null });
    } catch (error) {
      outcomes.push(failure(error));
      if (!keepGoing) break;
    }
    if (performance.now() > deadline) break;
  }
  return outcomes;
}

/** An interruption stops halfway, and takes its whole group with it. Other failures leave nothing behind. */
function failure(error: unknown): CommandOutcome {
  rethrowInterruption(error);
  return { ok: false, error: toErrorData(error) };
}
