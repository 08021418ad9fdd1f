import { catchingRefusal } from '#shared/errors.ts';
import { ORIGIN } from '#shared/geometry.ts';
import { timingAfter } from '../../scheduling/operations.ts';
import { workOf } from '../../scheduling/tasks.ts';
import type { Lanes } from './lanes.ts';
import { tokenMadeBy, type SchedulingInput } from './scheduling-inputs.ts';
import { timedFrom } from './steps.ts';

/** The lanes as they will be once the inputs that lie beyond the recording have run. */
export function forecast(recorded: Lanes, ahead: readonly SchedulingInput[]): Lanes {
  if (ahead.length === 0) return recorded;
  const lanes = recorded.copy();
  // One that is refused here will be skipped when its tick comes.
  for (const input of ahead) catchingRefusal(() => foresee(lanes, input));
  return lanes;
}

function foresee(lanes: Lanes, input: SchedulingInput): void {
  const { operation, tick, dimension } = input;
  if (operation.kind === 'cancel') {
    for (const before of lanes.pendingAt(tick, operation.target))
      lanes.note({ before, after: undefined }, tick);
  } else if (operation.kind === 'reschedule') {
    for (const before of lanes.pendingAt(tick, operation.token)) {
      const { task, pos = before.pos, name = before.name } = operation;
      const timed = timedFrom(tick, timingAfter(before, operation, tick));
      lanes.note({ before, after: { ...before, ...(task && workOf(task)), pos, name, ...timed } }, tick);
    }
  } else {
    const { task, timing, pos = ORIGIN, name = '' } = operation;
    const identity = {
      token: tokenMadeBy(input),
      creator: input.identity ?? input.serial,
      count: 0,
      order: 0,
    };
    lanes.begin(
      { ...identity, ...workOf(task), ...timedFrom(tick, timing), dimension, pos, name, overdue: false },
      tick,
    );
  }
}
