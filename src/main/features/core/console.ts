import type { CommandOutcome } from '#shared/api/core.ts';
import { rethrowInterruption, toErrorData } from '#shared/errors.ts';
import type { Level } from '../../engine/world/level.ts';
import { lazyListIn, nextRows, readWhole } from '../../project/console/long-lists.ts';
import type { Client } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { PAGE_ROWS, type RowSender } from './row-sender.ts';

/** A script's commands are committed together for this long, which spares a disk flush for each. */
const GROUP_MS = 50;

interface ScriptOptions {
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
      const value = (result instanceof Promise ? await result : result) ?? null;
      const list = lazyListIn(value);
      if (!list || (!sender && maxRows === undefined)) {
        outcomes.push({ ok: true, value: Array.isArray(value) ? value.slice(0, maxRows) : readWhole(value) });
      } else {
        const first = nextRows(list.rows, maxRows ?? PAGE_ROWS);
        if (sender && maxRows === undefined && first.length === PAGE_ROWS) {
          // What came before must be on disk and answered first. The line only reads, so it can run again.
          if (outcomes.length > 0) return outcomes;
          const sent: CommandOutcome = { ok: true, value: list.with([]) };
          return [await sender.send(client, first, list).then(() => sent, reportFailure)];
        }
        outcomes.push({ ok: true, value: list.with(first) });
      }
    } catch (error) {
      outcomes.push(reportFailure(error));
      if (!keepGoing) break;
    }
    if (performance.now() > deadline) break;
  }
  return outcomes;
}

/** An interruption stops halfway, and takes its whole group with it. Other failures leave nothing behind. */
function reportFailure(error: unknown): CommandOutcome {
  rethrowInterruption(error);
  return { ok: false, error: toErrorData(error) };
}
