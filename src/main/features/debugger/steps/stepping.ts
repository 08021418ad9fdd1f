import { MAX_TICK } from '#shared/api/define.ts';
import type { History } from '../../../engine/history/history.ts';
import type { World } from '../../../engine/world/world.ts';
import { afterStep, stepJustRun, tickOf, type TimePoint } from '../past/time-points.ts';

export function currentPoint({ playhead }: History): TimePoint {
  return { tick: playhead.tick, position: playhead.position };
}

export function seekTo({ playhead }: History, { tick, position }: TimePoint): void {
  playhead.seek(position, tick);
}

/** The soonest tick after this one in which anything is due. */
export function nextBusyTick({ tick, phases }: World): number | undefined {
  const soonest = phases.nextDue();
  return soonest > MAX_TICK ? undefined : Math.max(soonest, tick + 1);
}

/** Passes over idle ticks. Where nothing at all is to come, it goes on by one tick. */
export function stepForward(history: History, world: World): void {
  const { position } = history.playhead;
  const isRecorded = (): boolean => position < history.recording.length;
  if (!isRecorded()) {
    const { inputsAhead } = history.playhead;
    const due = Math.min(nextBusyTick(world) ?? Infinity, inputsAhead.at(0)?.tick ?? Infinity);
    const first = history.tick;
    const last = due === Infinity ? first + 1 : due;
    // Arriving again runs any input that was carried to this very tick.
    history.goTo(first);
    while (!isRecorded() && history.tick < last) {
      history.goTo(history.tick + 1);
      world.reportProgress(history.tick - first, last - first);
    }
  }
  if (isRecorded()) seekTo(history, afterStep(history.recording, position));
}

/** From an idle tick, it first returns to the step that ran last. */
export function stepBack(history: History): void {
  const { recording } = history;
  const here = currentPoint(history);
  const position = stepJustRun(recording, here)?.number ?? here.position;
  seekTo(history, { tick: tickOf(recording, position - 1), position });
}
