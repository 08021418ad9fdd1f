import type { Task } from './api/scheduling.ts';
import { ORIGIN, samePos, type Pos } from './geometry.ts';

const AT_ORIGIN = /^(execute positioned|\S+) 0 0 0( |$)/;

/** Undefined for a schedule that was given no place. That is stored as 0 0 0, so there its task must tell. */
export function placeOf({ pos, task }: { readonly pos: Pos; readonly task: Task }): Pos | undefined {
  if (!samePos(pos, ORIGIN)) return pos;
  if ('command' in task) return AT_ORIGIN.test(task.command) ? pos : undefined;
  return 'operation' in task && !['say', 'cue'].includes(task.operation.kind) ? pos : undefined;
}
