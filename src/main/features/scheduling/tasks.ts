// A task is how clients speak of what a schedule does; the scheduler knows only actions and their data.
import { COMMAND_ACTION, OPERATION_ACTION, type Task } from '#shared/api/scheduling.ts';
import { parseSnbtCompound, printCompound } from '#shared/nbt/snbt.ts';
import { compound, getString, tag, type Compound } from '#shared/nbt/tag.ts';
import type { Schedule } from '../../engine/scheduler/schedule.ts';

export type Work = Pick<Schedule, 'action' | 'id' | 'data'>;

export function workOf(task: Task): Work {
  if ('command' in task)
    return { action: COMMAND_ACTION, id: 0, data: compound({ command: tag.string(task.command) }) };
  if ('operation' in task) {
    return {
      action: OPERATION_ACTION,
      id: 0,
      data: compound({ operation: tag.string(JSON.stringify(task.operation)) }),
    };
  }
  return { action: task.action, id: task.id ?? 0, data: parseSnbtCompound(task.data?.trim() || '{}') };
}

export function taskOf({ action, id, data }: Work): Task {
  if (action === COMMAND_ACTION) return { command: commandIn(data) };
  if (action === OPERATION_ACTION) return { operation: operationIn(data) };
  return { action, id, data: printCompound(data) };
}

export function commandIn(data: Compound): string {
  return getString(data, 'command') ?? '';
}

/** Unchecked: pass it through `Operations.parse` before running it. */
export function operationIn(data: Compound): { kind: string } {
  return JSON.parse(getString(data, 'operation') ?? '{}');
}
