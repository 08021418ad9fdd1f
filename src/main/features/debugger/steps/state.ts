import type { EventView } from '#shared/api/debugging/events.ts';
import type { StepState, StepView } from '#shared/api/debugging/steps.ts';
import type { BlockState, BlockStates } from '#shared/blocks/states.ts';
import { wordChange } from '#shared/wording.ts';
import { givenPlace, wordBlockStep, type StepRecord } from '../../../engine/history/kinds/steps.ts';
import { wordSchedule } from '../../../engine/scheduler/schedule.ts';
import type { Scan } from '../../../project/scans.ts';
import type { Debugger } from '../debugger.ts';
import { segmentsOf } from '../past/segments.ts';
import { stepJustRun } from '../past/time-points.ts';
import { nextBusyTick, currentPoint } from './stepping.ts';

/** How many of a step's changes, and of the steps that wait, are listed. All are counted. */
const MAX_LISTED_IN_STEP = 200;
/** How many of a step's events are read to make that list. */
const MAX_EVENTS_READ = 2000;

export function* stepState(shared: Debugger, queueLimit = MAX_LISTED_IN_STEP): Scan<StepState> {
  const { workspace, log, formatter } = shared;
  const { history, world } = workspace;
  const { tick, position } = currentPoint(history);
  const { withinTick } = history.playhead;
  const step = stepJustRun(history.recording, { tick, position });
  const queueTick = withinTick ? tick : (nextBusyTick(world) ?? null);
  const queued =
    queueTick === null ? { queue: [], queueLength: 0 } : queueFor(shared, queueTick, step, queueLimit);

  const segments = step ? segmentsOf(history.recording, step.number + 1, position) : [];
  const { events, total } = yield* log.page(
    { hiddenTypes: ['schedule.fired'] },
    segments,
    MAX_EVENTS_READ,
    0,
  );
  return {
    tick,
    withinTick,
    step: step ? { ...formatter.step(step), record: step.number } : null,
    changes: byBlock(events, world.states).slice(0, MAX_LISTED_IN_STEP),
    changeCount: total,
    queueTick,
    ...queued,
  };
}

/** Dust that fades changes many times in one step, and only where it ends up is of interest. */
function byBlock(events: readonly EventView[], states: BlockStates): StepState['changes'] {
  const stateOf = (text: unknown): BlockState => states.get(states.internText(String(text)));
  const groups = Map.groupBy(events, (event) =>
    event.type === 'block.changed' ? `${event.dimension} ${event.pos}` : event,
  );
  return [...groups.values()].map((group) => {
    const [first, { after }, times] = [group[0], group[group.length - 1], group.length];
    if (times === 1) return { ...first, times };
    return { ...first, after, times, text: wordChange(stateOf(first.before), stateOf(after)) };
  });
}

function queueFor(
  { workspace }: Debugger,
  tick: number,
  last: StepRecord | undefined,
  limit: number,
): Pick<StepState, 'queue' | 'queueLength'> {
  const { world, history } = workspace;
  const { position, lastRun } = history.playhead;
  const dimensionOf = (index: number): string => world.levels[index].id;

  // Inputs follow the tick, so what one of them queues waits for the next.
  const simulating = tick > world.tick || (last !== undefined && last.step !== 'input');
  const schedules = [];
  for (const schedule of simulating ? world.scheduler.pending() : []) {
    if (schedule.due > tick) break;
    if (!schedule.overdue) schedules.push(schedule);
  }
  const blocks = simulating ? world.phases.queued(tick, last) : [];
  const inputs = [];
  for (const run of history.inputs.backFrom(lastRun)) {
    if (run.start < position) break;
    if (run.tick === tick) inputs.push(run);
  }

  const queue: StepView[] = [
    ...schedules.slice(0, limit).map((schedule) => ({
      phase: 'schedule' as const,
      text: wordSchedule(schedule, 'fires', world.scheduler.describe(schedule)),
      dimension: dimensionOf(schedule.dimension),
      pos: givenPlace(schedule.pos),
    })),
    ...blocks.slice(0, limit).map(({ step, dimension, pos, target, priority }) => ({
      phase: step,
      text: wordBlockStep(step, target) + (priority ? `, priority ${priority}` : ''),
      dimension: dimensionOf(dimension),
      pos,
    })),
    ...inputs
      .reverse()
      .slice(0, limit)
      .map(({ serial }) => {
        const { label, dimension } = history.inputs.intent(serial);
        return { phase: 'input' as const, text: label, dimension: dimensionOf(dimension) };
      }),
  ];
  return {
    queue: queue.slice(0, limit),
    queueLength: schedules.length + blocks.length + inputs.length,
  };
}
