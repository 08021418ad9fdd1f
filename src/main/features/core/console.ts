import type { CommandOutcome } from '#shared/api/core.ts';
import { rethrowInterruption, toErrorData } from '#shared/errors.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Workspace } from '../../project/workspace.ts';

/** A script's commands are committed together for this long, which spares a disk flush for each. */
const GROUP_MS = 50;

export interface ScriptOptions {
  readonly level: Level;
  readonly client: string;
  readonly keepGoing: boolean;
}

/** Runs the first of these lines, as many as make one group. */
export async function runGroup(
  workspace: Workspace,
  lines: readonly string[],
  options: ScriptOptions,
): Promise<CommandOutcome[]> {
  const outcomes: CommandOutcome[] = [];
  const deadline = performance.now() + GROUP_MS;
  for (const line of lines) {
    try {
      const value = workspace.commands.runConsole(line, options.level, options.client);
      outcomes.push({ ok: true, value: (value instanceof Promise ? await value : value) ?? null });
    } catch (error) {
      // An interruption stops halfway, and takes its whole group with it. Other failures leave nothing behind.
      rethrowInterruption(error);
      outcomes.push({ ok: false, error: toErrorData(error) });
      if (!options.keepGoing) break;
    }
    if (performance.now() > deadline) break;
  }
  return outcomes;
}
