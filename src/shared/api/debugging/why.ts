import { z } from 'zod';
import type { Pos } from '../../geometry.ts';
import { idSchema, posSchema, query } from '../define.ts';
import type { EventFamily, EventPage } from './events.ts';
import { pageFields, recordSchema } from './fields.ts';
import { stateSubjectSchema } from './state.ts';
import type { Phase } from './steps.ts';

export interface Link {
  readonly tick: number;
  readonly kind: Phase | EventFamily | 'start' | 'folded';
  readonly text: string;
  /** Absent where the chain runs out of the recording. */
  readonly record?: number;
  readonly dimension?: string;
  readonly pos?: Pos;
  /** The function whose line made the change, and that line, from 1. */
  readonly function?: string;
  readonly line?: number;
}

/** Stands for links that only go round the same loop again, as a clock's do. */
export interface Repetition {
  readonly kind: 'repetition';
  /** The place in the whole chain of the first link that it stands for. */
  readonly offset: number;
  /** How many links make one round. */
  readonly period: number;
  readonly rounds: number;
  readonly ticksPerRound: number;
}

/** Stands for links that only pass through more blocks of the same type, as along a line of dust. */
interface Relay {
  readonly kind: 'relay';
  /** The place in the whole chain of the first link that it stands for. */
  readonly offset: number;
  readonly count: number;
  readonly block: string;
  readonly dimension: string;
  /** The way that it takes, without its detours. */
  readonly path: readonly Pos[];
}

export type ChainRow = Link | Repetition | Relay;

export interface ChainPage {
  /** How many links the whole chain has. */
  readonly length: number;
  /** How many rows it takes. */
  readonly total: number;
  readonly rows: readonly ChainRow[];
  readonly origin: Link;
}

export const whyRequests = {
  /** From the latest change of `state`, or else of the block, before the position `until`, back to what began it. */
  'why.chain': query({
    dimension: idSchema.optional(),
    pos: posSchema.optional(),
    state: stateSubjectSchema.optional(),
    until: recordSchema,
    fold: z.boolean(),
    ...pageFields,
  }).returns<ChainPage>(),
  /** Every recorded change of a block, those after the playhead included; without an offset, the last up to it. */
  'why.changes': query({ dimension: idSchema, pos: posSchema, ...pageFields }).returns<EventPage>(),
};
