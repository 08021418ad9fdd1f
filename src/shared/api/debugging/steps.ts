import { z } from 'zod';
import type { Pos } from '../../geometry.ts';
import { action, query } from '../define.ts';
import type { EventView } from './events.ts';
import { recordSchema } from './fields.ts';

/** The parts of a tick. Inputs follow it. */
export type Phase =
  | 'function'
  | 'schedule'
  | 'blockTick'
  | 'fluidTick'
  | 'blockEvent'
  | 'entity'
  | 'blockEntity'
  | 'test'
  | 'listener'
  | 'input';

export interface StepView {
  readonly phase: Phase;
  readonly text: string;
  readonly dimension: string;
  /** The block that acts. */
  readonly pos?: Pos;
}

export interface StepState {
  readonly tick: number;
  readonly withinTick: boolean;
  /** The step that has just run, if it ran in this tick. */
  readonly step: (StepView & { readonly record: number }) | null;
  /** The first of what that step did. A block that changed several `times` is listed once. */
  readonly changes: readonly (EventView & { readonly times: number })[];
  /** How many events it has in all. */
  readonly changeCount: number;
  /** This tick while some of it is left, or else the next in which anything is due. */
  readonly queueTick: number | null;
  /** The first of what waits for that tick, in order. */
  readonly queue: readonly StepView[];
  readonly queueLength: number;
}

export const MAX_QUEUE_READ = 5000;

export const stepRequests = {
  /** `queued` is how many of the steps that wait are wanted. Follows the topic `history`. */
  'steps.state': query({ queued: z.int().min(0).max(MAX_QUEUE_READ).optional() }).returns<StepState>(),
  /** Negative is backwards. Returns the tick now. */
  'steps.move': action({ steps: z.int32() }).returns<number>(),
  /** Goes to the end of the step that made this record. Returns the tick now. */
  'steps.goTo': action({ record: recordSchema }).returns<number>(),
};
