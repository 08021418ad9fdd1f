import { z } from 'zod';
import type { Pos } from '../../geometry.ts';
import { action, boxSchema, idSchema, query, tickSchema } from '../define.ts';
import { nameSchema, serialSchema } from './fields.ts';

const area = { dimension: idSchema, box: boxSchema };

/** These are met inside functions, and found by running them again. */
const lineConditions = [
  /** A line is about to run. `test` is the subcommands of an `execute` that must pass, such as `if entity @s`. */
  z.strictObject({
    kind: z.literal('line'),
    function: idSchema,
    line: z.int().min(1),
    test: z.string().min(1).max(4096).optional(),
  }),
  z.strictObject({ kind: z.literal('score'), holder: idSchema, objective: idSchema }),
  /** A command storage changes, or what a path leads to in it. */
  z.strictObject({
    kind: z.literal('data'),
    storage: idSchema,
    path: z.string().min(1).max(4096).optional(),
  }),
  /** A run is cut short by the command limit. */
  z.strictObject({ kind: z.literal('limit') }),
] as const;

export type LineCondition = z.infer<(typeof lineConditions)[number]>;

const conditionSchema = z.discriminatedUnion('kind', [
  ...lineConditions,
  /** A block in the box changes, or its data does. */
  z.strictObject({ kind: z.literal('change'), ...area }),
  /** A block in the box comes to match a mask, such as `redstone_lamp[lit=true]`. */
  z.strictObject({ kind: z.literal('state'), ...area, state: z.string().min(1).max(4096) }),
  /** An entity's position comes into the box, by a move or as it is made. */
  z.strictObject({ kind: z.literal('entered'), ...area }),
  /** The entity with this id moves, changes or goes. */
  z.strictObject({ kind: z.literal('entity'), id: idSchema }),
  /** The schedule with this name or token fires, or any does. */
  z.strictObject({ kind: z.literal('schedule'), target: nameSchema.optional() }),
  z.strictObject({ kind: z.literal('event'), type: idSchema, text: nameSchema.optional() }),
  z.strictObject({ kind: z.literal('tick'), tick: tickSchema }),
]);

export type Condition = z.infer<typeof conditionSchema>;

export const breakpointSchema = z.object({
  id: serialSchema,
  condition: conditionSchema,
  enabled: z.boolean(),
});

export type Breakpoint = z.infer<typeof breakpointSchema>;

export interface BreakpointHit {
  readonly id: number;
  readonly tick: number;
  /** The playhead's, as it stopped. */
  readonly position: number;
  /** What happened. */
  readonly text: string;
  readonly dimension?: string;
  readonly pos?: Pos;
  /** The line that it stopped before. */
  readonly function?: string;
  readonly line?: number;
}

export const breakpointRequests = {
  /** Follows the topic `breakpoints`. */
  'breakpoints.list': query({}).returns<(Breakpoint & { text: string })[]>(),
  'breakpoints.add': action({ condition: conditionSchema }).returns<number>(),
  'breakpoints.change': action({ id: serialSchema, condition: conditionSchema }).returns(),
  'breakpoints.enable': action({ id: serialSchema, enabled: z.boolean() }).returns(),
  'breakpoints.remove': action({ id: serialSchema }).returns(),
  /** Runs to the nearest hit of this breakpoint, or of any that is on. */
  'breakpoints.run': action({
    heading: z.enum(['forwards', 'backwards']),
    id: serialSchema.optional(),
  }).returns<BreakpointHit>(),
};
