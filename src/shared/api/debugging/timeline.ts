import { z } from 'zod';
import type { Pos } from '../../geometry.ts';
import { action, idSchema, posSchema, query, tickSchema } from '../define.ts';
import { taskSchema, timingSchema, type ScheduleView } from '../scheduling.ts';
import { triggerSchema } from '../sequences.ts';
import { nameSchema, pageFields, serialSchema } from './fields.ts';

/** Firings of one schedule at an even interval, whether past or to come. */
export interface Series {
  readonly token: string;
  /** When the schedule was made, or last changed. */
  readonly since: number;
  readonly first: number;
  /** 0 when it fires once. */
  readonly interval: number;
  /** Null when endless. */
  readonly firings: number | null;
  /** When the schedule was next changed, or cancelled. */
  readonly until?: number;
  readonly cancelled?: boolean;
  /** Its next firing, if it is pending at the playhead. */
  readonly due?: number;
  /** Whether an input made it directly, so that it is a step that `timeline.edit` can change. */
  readonly editable?: boolean;
  readonly muted?: boolean;
}

/** One schedule, or all those of one name. */
export interface Track {
  readonly key: string;
  readonly label: string;
  readonly description: string;
  readonly dimension: string;
  readonly pos: Pos;
  readonly series: readonly Series[];
}

/** A track as the window lists it, or the heading of a group of them. */
export interface TrackRow extends Track {
  /** Tracks called `Gate: slide up` and `Gate: sound` are in the group `Gate`. */
  readonly group: string | null;
  readonly isHeading: boolean;
  readonly hasPlace: boolean;
  /** The tokens of all its steps, in view or not. */
  readonly steps: readonly string[];
  readonly muted: boolean;
}

const stepName = z.string().trim().max(256);

const stepEditSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('shift'), by: z.int32() }),
  /** Spreads the same firings out, or draws them together. */
  z.strictObject({ type: z.literal('stretch'), interval: tickSchema.min(1) }),
  z.strictObject({ type: z.literal('duplicate') }),
  /** Adds a step that plays an animation backwards, a little after it ends. */
  z.strictObject({ type: z.literal('reverse') }),
  z.strictObject({ type: z.literal('delete') }),
  z.strictObject({ type: z.literal('mute'), muted: z.boolean() }),
  z.strictObject({ type: z.literal('rename'), name: stepName }),
  /** The empty name takes them out of their group. */
  z.strictObject({ type: z.literal('group'), name: stepName }),
  /** The timing counts from tick 0, as does the delay of a task that is an `animate` operation. */
  z.strictObject({
    type: z.literal('change'),
    task: taskSchema.optional(),
    timing: timingSchema.optional(),
    pos: posSchema.optional(),
    name: stepName.optional(),
  }),
]);

export type StepEdit = z.infer<typeof stepEditSchema>;

const sequenceEditSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('trigger'), dimension: idSchema, trigger: triggerSchema }),
  z.strictObject({ type: z.literal('loop'), pause: tickSchema.min(1).nullable() }),
  z.strictObject({ type: z.literal('delete') }),
]);

export type SequenceEdit = z.infer<typeof sequenceEditSchema>;

export interface Mark {
  readonly kind: 'input' | 'skipped' | 'error';
  readonly tick: number;
  readonly text: string;
  /** How many it stands for at the resolution asked for. */
  readonly count: number;
}

export const bookmarkSchema = z.object({ id: serialSchema, tick: tickSchema, name: nameSchema });

export type Bookmark = z.infer<typeof bookmarkSchema>;

export interface TimelineView<Row extends Track = TrackRow> {
  readonly total: number;
  readonly tracks: readonly Row[];
  readonly marks: readonly Mark[];
  /** The last tick at which any schedule was made to fire. An endless one counts its first few firings. */
  readonly horizon: number;
}

export const timelineRequests = {
  /** `resolution` is in ticks. Follows the topic `history`. */
  'timeline.view': query({
    from: tickSchema,
    to: tickSchema,
    resolution: z.int().min(1),
    search: z.string().max(1000).optional(),
    /** The groups whose tracks are hidden. */
    folded: z.array(z.string()).max(1000).optional(),
    ...pageFields,
  }).returns<TimelineView>(),
  /** Null unless it is pending. */
  'timeline.schedule': query({ token: idSchema }).returns<ScheduleView | null>(),
  /**
   * A step as it was made, fired or not: `due` is its first firing. Null if no input made it directly.
   * As an action, it waits for a move of the step, which a form filled from it would otherwise take back.
   */
  'timeline.step': action({ token: idSchema }).returns<ScheduleView | null>(),
  /** The steps of a sequence, soonest first, muted or not. */
  'timeline.animations': query({ sequence: idSchema }).returns<
    { token: string; name: string; label: string; due: number; muted: boolean; reversible: boolean }[]
  >(),
  /** Rewrites the inputs that made these steps, as one thing to undo. Returns the tokens of any copies. */
  'timeline.edit': action({ tokens: z.array(idSchema).min(1).max(20_000), edit: stepEditSchema }).returns<
    string[]
  >(),
  /** Changes a sequence from its beginning on, wherever the playhead is, as one thing to undo. */
  'timeline.editSequence': action({ sequence: idSchema, edit: sequenceEditSchema }).returns<true>(),

  /** Soonest first. Follows the topic `bookmarks`. */
  'bookmarks.list': query({}).returns<Bookmark[]>(),
  'bookmarks.add': action({ tick: tickSchema, name: nameSchema.optional() }).returns<number>(),
  'bookmarks.rename': action({ id: serialSchema, name: nameSchema }).returns(),
  'bookmarks.remove': action({ id: serialSchema }).returns(),
};
