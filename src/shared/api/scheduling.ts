import { z } from 'zod';
import type { Pos } from '../geometry.ts';
import { idSchema, posSchema, query } from './define.ts';

/** Runs a console command. Its data is `{command: "…"}`. */
export const COMMAND_ACTION = 'tickstone:command';
/** Carries out an operation. Its data is `{operation: "<JSON>"}`. */
export const OPERATION_ACTION = 'tickstone:operation';

export const timingSchema = z.union([
  z.strictObject({ delay: z.int() }),
  z.strictObject({
    every: z.int(),
    times: z.int().optional(),
    duration: z.int().optional(),
    delay: z.int().optional(),
  }),
]);

const name = z.string().max(256).optional();

/** What a schedule does when it fires. */
export const taskSchema = z.union([
  z.strictObject({ command: z.string() }),
  /** Any `Operation`; it is checked when it is scheduled. */
  z.strictObject({ operation: z.looseObject({ kind: z.string() }) }),
  /** `data` is SNBT. */
  z.strictObject({ action: idSchema, id: z.int32().optional(), data: z.string().optional() }),
]);

export type Task = z.infer<typeof taskSchema>;

/** It does nothing until its step is unmuted. */
const ofMutedStep = z.boolean().optional();

export const schedulingOperations = [
  z.strictObject({ kind: z.literal('command'), text: z.string(), origin: posSchema.optional() }),
  z.strictObject({ kind: z.literal('say'), text: z.string() }),
  z.strictObject({
    kind: z.literal('schedule'),
    task: taskSchema,
    timing: timingSchema,
    pos: posSchema.optional(),
    name,
    /** It is cancelled at once, and so keeps its place on the timeline but never fires. */
    muted: z.boolean().optional(),
  }),
  /** What is left out stays as it is. A bare `delay` moves the next firing and keeps the repeats. */
  z.strictObject({
    kind: z.literal('reschedule'),
    token: idSchema,
    delay: z.int().optional(),
    timing: timingSchema.optional(),
    task: taskSchema.optional(),
    pos: posSchema.optional(),
    name,
    muted: ofMutedStep,
  }),
  /** `title` is what to call the schedule in place of its token. */
  z.strictObject({
    kind: z.literal('cancel'),
    target: idSchema,
    typed: z.boolean().optional(),
    title: z.string().optional(),
    muted: ofMutedStep,
  }),
] as const;

export interface ScheduleView {
  readonly token: string;
  readonly name: string | null;
  readonly due: number;
  readonly action: string;
  readonly task: Task;
  /** What it does, in a line. */
  readonly description: string;
  readonly dimension: string;
  readonly pos: Pos;
  /** 0 when it fires once. */
  readonly interval: number;
  /** Firings left; null when endless. */
  readonly remaining: number | null;
  /** Its action is not registered, so it waits for its extension. */
  readonly waiting: boolean;
}

export const schedulingRequests = {
  /** In firing order. Follows the topic `schedules`. */
  'schedules.list': query({
    offset: z.int().min(0).optional(),
    limit: z.int().min(0).max(20_000),
    at: z.strictObject({ dimension: idSchema, pos: posSchema }).optional(),
  }).returns<{ total: number; schedules: ScheduleView[] }>(),
  /** Those that extensions have registered. Follows the topic `extensions`. */
  'schedules.actions': query({}).returns<{ id: string; label: string }[]>(),
};
