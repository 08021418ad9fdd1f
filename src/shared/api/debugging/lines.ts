import { z } from 'zod';
import type { Pos } from '../../geometry.ts';
import { action, idSchema, query } from '../define.ts';
import { recordSchema } from './fields.ts';

/** A line of a function or a test, from 1. */
export interface FunctionLine {
  readonly function: string;
  readonly line: number;
}

/** Who runs a line, where, and facing which way. */
export interface SourceView {
  /** Null for the server or a command block. */
  readonly executor: { readonly id: string; readonly name: string; readonly pos: Pos } | null;
  readonly dimension: string;
  readonly pos: Pos;
  readonly yaw: number;
  readonly pitch: number;
}

export interface LineResult {
  readonly line: number;
  /** A number for a success, the reason for a failure, and null for a line that gave neither. */
  readonly result: number | string | null;
}

export interface FrameView extends FunctionLine {
  readonly isTest?: boolean;
  readonly source: SourceView;
  /** A macro's arguments, as SNBT. */
  readonly args: Readonly<Record<string, string>>;
  /** Which branch of a fork this is, from 1. */
  readonly branch?: { readonly number: number; readonly count: number };
  /** Of the lines that this call has run. */
  readonly results: readonly LineResult[];
}

export interface StopView {
  readonly tick: number;
  /** What began the outermost call: a function's id, a command, or a command block. */
  readonly origin: string;
  /** The innermost of the calls under way, first to last. It is empty once the outermost has ended. */
  readonly frames: readonly FrameView[];
  readonly depth: number;
  /** The outermost call, once it has ended. */
  readonly ended?: FrameView;
}

export const LINE_MOVES = ['into', 'over', 'out', 'back'] as const;
const moveSchema = z.enum([...LINE_MOVES, 'nextBranch', 'previousBranch']);
export type LineMove = z.infer<typeof moveSchema>;

export const lineRequests = {
  /** Null outside a function. Follows the topics `stop` and `history`. */
  'lines.stop': query({}).returns<StopView | null>(),
  'lines.step': action({ move: moveSchema }).returns<FunctionLine[]>(),
  /** Stops just before the line that made a record. */
  'lines.goTo': action({ record: recordSchema, function: idSchema, line: z.int() }).returns<FunctionLine[]>(),
};
