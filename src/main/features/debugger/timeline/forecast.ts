import { animationIn } from '#shared/api/sequences.ts';
import { catchingRefusal } from '#shared/errors.ts';
import { ORIGIN } from '#shared/geometry.ts';
import { timingAfter } from '../../scheduling/operations.ts';
import { workOf } from '../../scheduling/tasks.ts';
import type { TickWindow } from '../past/time-points.ts';
import type { Lanes } from './lanes.ts';
import { Rounds } from './rounds.ts';
import { tokenMadeBy, type SchedulingInput } from './scheduling-inputs.ts';
import { timedFrom } from './steps.ts';
import type { Tracks } from './tracks.ts';

/** The lanes as they will be once the inputs that lie beyond the recording have run, and the loops have gone round. */
export function forecast(recorded: Tracks, ahead: readonly SchedulingInput[], window: TickWindow): Lanes {
  if (ahead.length === 0 && !recorded.rounds.hasLoop) return recorded.lanes;
  const lanes = recorded.lanes.copy();
  const rounds = new Rounds(lanes, recorded.rounds);
  for (const input of ahead) {
    rounds.playUntil(input.tick, window);
    // One that is refused here will be skipped when its tick comes.
    catchingRefusal(() => foresee(lanes, rounds, input));
  }
  // A view that is fitted to the horizon must not push it on.
  const { horizon } = lanes;
  rounds.playUntil(window.to, window);
  lanes.horizon = horizon;
  return lanes;
}

function foresee(lanes: Lanes, rounds: Rounds, input: SchedulingInput): void {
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
  } else if (operation.kind === 'setSequence') {
    if (operation.loop !== undefined) rounds.setLoop(operation.sequence, operation.loop, tick);
  } else if (operation.kind === 'sequence') {
    rounds[operation.verb === 'reset' ? 'stop' : operation.verb](operation.sequence, tick);
  } else {
    const { task, timing, pos = ORIGIN, name = '' } = operation;
    const identity = {
      token: tokenMadeBy(input),
      creator: input.identity ?? input.serial,
      count: 0,
      order: 0,
    };
    const timed = timedFrom(tick, timing);
    const schedule = { ...identity, ...workOf(task), ...timed, dimension, pos, name, overdue: false };
    const animate = operation.muted ? undefined : animationIn(task);
    if (animate) rounds.add(animate, schedule, tick);
    else lanes.begin(schedule, tick);
  }
}
