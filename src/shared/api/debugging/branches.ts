import { z } from 'zod';
import type { Pos } from '../../geometry.ts';
import { action, query, tickSchema } from '../define.ts';
import { nameSchema, pageFields, serialSchema } from './fields.ts';

export interface BranchView {
  readonly id: number;
  readonly current: boolean;
  readonly name: string | null;
  /** The tick at which it left the branch that it grew from. */
  readonly forkTick: number;
  readonly lastTick: number;
  readonly inputs: number;
}

export interface InputView {
  readonly id: number;
  readonly tick: number;
  readonly label: string;
  /** Whether it was made on another future, and came along to this one. */
  readonly carried: boolean;
  /** `waiting` lies past the recording's end; `skipped` no longer applies. */
  readonly state: 'applied' | 'waiting' | 'skipped';
  readonly problem: string | null;
}

const branchTickSchema = z.strictObject({ branch: serialSchema, tick: tickSchema });

export type BranchTick = z.infer<typeof branchTickSchema>;

export interface Difference {
  readonly dimension: string;
  readonly pos: Pos;
  /** `data` is the same block with other NBT. */
  readonly kind: 'added' | 'removed' | 'changed' | 'data';
  readonly from: string;
  readonly to: string;
  readonly text: string;
  /** Its id, where it is an entity that differs. Then `changed` means moved, and `from` and `to` are its type. */
  readonly entity?: string;
}

export interface Comparison {
  readonly total: number;
  readonly counts: Readonly<Record<Difference['kind'], number>>;
  /** The first of them. */
  readonly differences: readonly Difference[];
}

export const branchRequests = {
  /** Follows the topics `history` and `branches`. */
  'branches.list': query({}).returns<BranchView[]>(),
  /** Returns the tick now. */
  'branches.switch': action({ id: serialSchema }).returns<number>(),
  /** Leaves the current branch as it is, and goes on in a copy. Returns the id of the one that is kept. */
  'branches.keep': action({ name: nameSchema.optional() }).returns<number>(),
  'branches.rename': action({ id: serialSchema, name: nameSchema.nullable() }).returns(),
  'branches.delete': action({ id: serialSchema }).returns(),
  'branches.compare': action({ from: branchTickSchema, to: branchTickSchema }).returns<Comparison>(),

  /** The current branch's, in order. Follows the topic `history`. */
  'inputs.list': query({ only: z.enum(['carried', 'skipped']).optional(), ...pageFields }).returns<{
    total: number;
    skipped: number;
    inputs: InputView[];
  }>(),
  'inputs.move': action({ id: serialSchema, tick: tickSchema }).returns(),
  'inputs.delete': action({ id: serialSchema }).returns(),
};
