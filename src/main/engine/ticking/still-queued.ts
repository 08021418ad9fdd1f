import type { StepKind, StepRecord } from '../history/kinds/steps.ts';
import type { Pos } from '#shared/geometry.ts';
import type { RecordNumber } from '../history/records.ts';
import type { World } from '../world/world.ts';
import type { Queued } from './queued.ts';

export interface QueuedStep {
  readonly step: StepKind;
  readonly dimension: number;
  readonly pos: Pos;
  /** The block or fluid that it is for. */
  readonly target: string;
  /** Only scheduled ticks have one. */
  readonly priority?: number;
  /** The record that queued it. */
  readonly cause: RecordNumber;
}

/** What has yet to run up to the end of `tick`, in order. Within that tick, `last` is the latest step to have run. */
export function stillQueued(world: World, tick: number, last?: StepRecord): QueuedStep[] {
  const { blockTicks, fluidTicks, blockEvents, tickingBlockEntities } = world.mechanics;
  const entry = (step: StepKind, row: Queued & { target?: string; priority?: number }): QueuedStep => {
    const { dimension, x, y, z, priority, order } = row;
    const target = row.target ?? world.states.get(world.levels[dimension].get(x, y, z)).name;
    return { step, dimension, pos: [x, y, z], target, priority, cause: order };
  };
  const tickedUpTo = last?.step === 'blockEntity' && last.tick === tick ? last.cause : -1;
  return [
    ...blockTicks.dueBy(tick).map((row) => entry('blockTick', row)),
    ...fluidTicks.dueBy(tick).map((row) => entry('fluidTick', row)),
    ...blockEvents.waiting().map((row) => entry('blockEvent', row)),
    ...tickingBlockEntities
      .dueBy(tick)
      .filter(({ order }) => order > tickedUpTo)
      .map((row) => entry('blockEntity', row)),
  ];
}
