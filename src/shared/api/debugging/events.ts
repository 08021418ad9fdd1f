import { z } from 'zod';
import type { Pos } from '../../geometry.ts';
import { action, boxSchema, idSchema, query, tickSchema } from '../define.ts';
import { fileFields, pageFields, recordSchema } from './fields.ts';

export const EVENT_TYPES = [
  'input',
  'input.skipped',
  'message',
  'error',
  'unsupported',
  'unloaded',
  'cue',
  'block.changed',
  'block.bulk',
  'block.data',
  'entity',
  'storage',
  'score',
  'objective',
  'team',
  'data',
  'bossbar',
  'setting',
  'title',
  'sound',
  'particle',
  'dialog',
  'test.passed',
  'test.failed',
  'schedule.made',
  'schedule.fired',
  'schedule.changed',
  'schedule.cancelled',
  'schedule.missed',
  'schedule.muted',
  'step.blockTick',
  'step.fluidTick',
  'step.blockEvent',
] as const;

type FamilyOf<Type> = Type extends `${infer Family}.${string}` ? Family : Type;
export type EventFamily = FamilyOf<(typeof EVENT_TYPES)[number]>;

/** Whether a type is this one or belongs to its family, as `schedule.fired` does to `schedule`. */
export function isOfType(type: string, family: string): boolean {
  return type.startsWith(family) && (type.length === family.length || type[family.length] === '.');
}

export interface EventView {
  readonly tick: number;
  readonly type: string;
  readonly text: string;
  readonly record: number;
  readonly dimension?: string;
  readonly pos?: Pos;
  /** The function whose line made it, and that line, from 1. */
  readonly function?: string;
  readonly line?: number;
  /** What its type adds, such as a block's `before` and `after`. */
  readonly [detail: string]: unknown;
}

const types = z.array(idSchema).max(256).optional();

/** An event passes if it meets every part that is given. */
const eventFilterSchema = z.strictObject({
  types,
  hiddenTypes: types,
  /** Leaves out an entity's moving, turning and changing speed, which may come every tick. */
  hideMoves: z.boolean().optional(),
  text: z.string().max(1000).optional(),
  area: z.strictObject({ dimension: idSchema, box: boxSchema }).optional(),
  fromTick: tickSchema.optional(),
  toTick: tickSchema.optional(),
});

export type EventFilter = z.infer<typeof eventFilterSchema>;

export interface EventPage {
  readonly total: number;
  readonly offset: number;
  readonly events: readonly EventView[];
}

export interface TickActivity {
  /** The first of a stretch. */
  readonly tick: number;
  /** To blocks and to entities. */
  readonly changes: number;
}

/** `until` is a playhead's position. Without it, events run up to the playhead. */
const selection = { filter: eventFilterSchema, until: recordSchema.optional() };

export const eventRequests = {
  /**
   * Oldest first; without an offset, the last page. Follows the topic `history`. With `partial`, a long search answers
   * early, as if history began where it has got back to, and says `partial` too. Asked again, it goes twice as far.
   */
  'events.list': query({ ...selection, ...pageFields, partial: z.boolean().optional() }).returns<
    EventPage & { until: number; partial?: true }
  >(),
  /** How many there are of each type, in the whole recording. */
  'events.types': query({}).returns<{ type: string; count: number }[]>(),
  /** For every `resolution` ticks in which anything changes, past the playhead too. Follows the topic `history`. */
  'events.activity': query({ from: tickSchema, to: tickSchema, resolution: z.int().min(1) }).returns<
    TickActivity[]
  >(),
  /** Returns how many were written. The path's extension chooses JSON Lines or CSV. */
  'events.export': action({ ...selection, ...fileFields }).returns<number>(),
};
