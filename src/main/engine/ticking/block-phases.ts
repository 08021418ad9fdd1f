// The phases in which blocks act, with one recorded step for each block that does.
import type { StepKind } from '../history/kinds/steps.ts';
import { hooksOf } from './behaviour.ts';
import type { BlockRef } from './block-ref.ts';
import type { BlockMechanics } from './mechanics.ts';
import type { TickPhase, Phases, QueuedStep } from './phases.ts';
import type { Queued } from './queued.ts';
import type { ScheduledTick, TickQueue } from './tick-queue.ts';
import { IDLE } from './ticking-rows.ts';

/** Pistons can keep each other going for ever within one tick. Past this many events, the rest are dropped. */
const MAX_BLOCK_EVENTS = 250_000;

export function addBlockPhases(phases: Phases, mechanics: BlockMechanics): void {
  const { blockTicks, fluidTicks, behaviours } = mechanics;
  const tickBlock = (row: ScheduledTick): void => {
    const ref = begin(mechanics, 'blockTick', row);
    blockTicks.finish(row);
    try {
      if (ref.block.name === row.target) hooksOf(ref.block).tick?.(ref);
    } catch (error) {
      mechanics.reportFailure(error, ref);
    }
  };
  const tickFluid = (row: ScheduledTick): void => {
    const ref = begin(mechanics, 'fluidTick', row);
    fluidTicks.finish(row);
    if (ref.block.fluid?.name === row.target) behaviours.rules.tickFluid(ref);
  };
  phases.add('blockTicks', queuePhase(blockTicks, 'blockTick', tickBlock));
  phases.add('fluidTicks', queuePhase(fluidTicks, 'fluidTick', tickFluid));
  phases.add('blockEvents', blockEventPhase(mechanics));
  phases.add('blockEntities', blockEntityPhase(mechanics));
}

function queuePhase(queue: TickQueue, step: StepKind, runRow: (row: ScheduledTick) => void): TickPhase {
  return {
    run: () => queue.run(runRow),
    nextDue: () => soonest(queue.rows(), -Infinity),
    queued: (tick) => queue.dueBy(tick).map((row) => queuedStep(step, row)),
  };
}

function blockEventPhase(mechanics: BlockMechanics): TickPhase {
  const { blockEvents, world } = mechanics;
  const drain = (): void => {
    for (let count = 0; blockEvents.size > 0;) {
      for (const event of blockEvents.waiting()) {
        const ref = begin(mechanics, 'blockEvent', event);
        blockEvents.finish(event);
        if (++count === MAX_BLOCK_EVENTS + 1) {
          const limit = MAX_BLOCK_EVENTS.toLocaleString('en');
          mechanics.report(`Runaway block events: stopped after ${limit} in one tick`, ref);
        }
        if (count > MAX_BLOCK_EVENTS || ref.block.name !== event.target) continue;
        try {
          hooksOf(ref.block).blockEvent?.(ref, event.type, event.data);
        } catch (error) {
          mechanics.reportFailure(error, ref);
        }
      }
    }
  };
  return {
    run: drain,
    nextDue: () => (blockEvents.size > 0 ? world.tick + 1 : Infinity),
    queued: () => blockEvents.waiting().map((row) => queuedStep('blockEvent', row)),
  };
}

function blockEntityPhase(mechanics: BlockMechanics): TickPhase {
  const { tickingBlockEntities: all, world } = mechanics;
  const tickOne = (listed: Queued): void => {
    const ref = begin(mechanics, 'blockEntity', listed);
    // An earlier one may have stopped it, or put it off.
    const ticking = all.at(ref);
    if (ticking?.order !== listed.order) return;
    const { tickBlockEntity, carryCargo } = hooksOf(ref.block);
    try {
      (ticking.due > world.tick ? carryCargo : tickBlockEntity)?.(ref, ticking);
    } catch (error) {
      mechanics.reportFailure(error, ref);
    }
  };
  const nameAt = ({ dimension, x, y, z }: Queued): string =>
    world.states.get(world.levels[dimension].get(x, y, z)).name;
  return {
    run: () => all.run(tickOne),
    // An idle hopper is always due, but nothing comes of it.
    nextDue: () => soonest(all.rows(), world.tick),
    queued(tick, last) {
      const tickedUpTo = last?.step === 'blockEntity' && last.tick === tick ? last.cause : -1;
      return all
        .dueBy(tick)
        .filter(({ order }) => order > tickedUpTo)
        .map((row) => queuedStep('blockEntity', { ...row, target: nameAt(row) }));
    },
  };
}

function begin(mechanics: BlockMechanics, kind: StepKind, { order, dimension, x, y, z }: Queued): BlockRef {
  const refs = mechanics.refs[dimension];
  refs.trim();
  mechanics.updates.noteChange();
  const ref = refs.at(x, y, z);
  mechanics.journal.beginStep(kind, order, dimension, x, y, z, ref.block.id);
  return ref;
}

function soonest(rows: Iterable<{ readonly due: number }>, after: number): number {
  return Iterator.from(rows).reduce(
    (least, { due }) => (due > after && due !== IDLE ? Math.min(least, due) : least),
    Infinity,
  );
}

function queuedStep(step: StepKind, row: Queued & { target: string; priority?: number }): QueuedStep {
  const { dimension, x, y, z, target, priority, order } = row;
  return { step, dimension, pos: [x, y, z], target, priority, cause: order };
}
