// Block entities whose timers run steadily between events. Only the events are recorded: the stored data is as of the
// last one, and the ticking row says how far to move it on when it is read.
import { AIR } from '#shared/blocks/states.ts';
import { getNumber, type Compound, type Tag } from '#shared/nbt/tag.ts';
import type { BlockBehaviour } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { IDLE, type TickingBlockEntity } from '../../../engine/ticking/ticking-rows.ts';
import { dataWith } from '../block-data.ts';

/** A row's `mode` is its pace, plus this many times the ticks from its stored data to its event. */
const PACES = 32;
/** A longer wait is taken in parts, so that `mode` stays small. */
const MAX_WAIT = 1_000_000;

export interface Outlook {
  /** Until the next turn in which more happens than timers running. 1 is the very next. */
  readonly ticks: number;
  /** Which timers run until then, for `advanced` to read. 0 is none. */
  readonly pace: number;
}

export const NEXT_TURN: Outlook = { ticks: 1, pace: 0 };

interface Process {
  /** Undefined if nothing will happen until it is disturbed. */
  outlook(ref: BlockRef): Outlook | undefined;
  /** The tags that differ after so many ticks at that pace. */
  advanced(ref: BlockRef, ticks: number, pace: number): Record<string, Tag>;
  /** One whole tick, as the game runs it. */
  turn(ref: BlockRef): void;
  /** Its slots have been changed, and its timers are up to date. */
  restocked?(ref: BlockRef, previous: Compound | undefined): void;
}

export const timerOf = ({ data }: BlockRef, key: string): number => Math.floor(getNumber(data, key) ?? 0);

export function timed(process: Process): BlockBehaviour {
  /** Its data as it is `early` ticks before its event. */
  function dataAt(ref: BlockRef, { mode }: TickingBlockEntity, early: number): Compound | undefined {
    const ticks = Math.floor(mode / PACES) - Math.max(early, 1);
    return ticks > 0 && mode % PACES > 0
      ? dataWith(ref, process.advanced(ref, ticks, mode % PACES))
      : ref.data;
  }

  const liveData = (ref: BlockRef, row: TickingBlockEntity): Compound | undefined =>
    dataAt(ref, row, row.due - ref.mechanics.tickingBlockEntities.lastTurnOf(row));

  function plan(ref: BlockRef): void {
    const rows = ref.mechanics.tickingBlockEntities;
    const row = rows.at(ref);
    if (!row) return;
    const outlook = process.outlook(ref);
    const ticks = Math.min(Math.max(outlook?.ticks ?? 0, 1), MAX_WAIT);
    const due = outlook ? rows.lastTurnOf(row) + ticks : IDLE;
    const mode = outlook?.pace ? ticks * PACES + outlook.pace : 0;
    if (due !== row.due || mode !== row.mode) rows.start(ref, due, AIR, mode);
  }

  /** Stores its timers as they are now, and stops them until the next `plan`. */
  function catchUp(ref: BlockRef): void {
    const rows = ref.mechanics.tickingBlockEntities;
    const row = rows.at(ref);
    // A project may hold such a block from before it ticked.
    if (!row) return rows.start(ref);
    const data = liveData(ref, row);
    if (data === ref.data) return;
    ref.setData(data);
    rows.start(ref, row.due);
  }

  return {
    liveData,
    dataLoaded: plan,
    arrived(ref) {
      catchUp(ref);
      plan(ref);
    },
    restocked(ref, previous) {
      catchUp(ref);
      process.restocked?.(ref, previous);
      plan(ref);
    },
    tickBlockEntity(ref) {
      const { type } = ref.block;
      catchUp(ref);
      process.turn(ref);
      if (ref.block.type === type) plan(ref);
    },
  };
}
