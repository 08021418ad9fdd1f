import { z } from 'zod';
import { action, query, tickSchema } from '../define.ts';

export interface TickCost {
  readonly tick: number;
  readonly commands: number;
  /** The largest share of the command limit that one run took. */
  readonly shareOfLimit: number;
}

export interface FunctionCost {
  readonly function: string;
  readonly calls: number;
  /** Lines run in the function itself, and in it with all that it calls. */
  readonly own: number;
  readonly total: number;
  readonly lines: readonly { readonly line: number; readonly runs: number; readonly total: number }[];
}

export interface Profile {
  readonly from: number;
  readonly to: number;
  /** The costliest first. */
  readonly functions: readonly FunctionCost[];
}

const range = { from: tickSchema, to: tickSchema };

export const profileRequests = {
  /** The costliest known tick in every so many. Follows the topics `profile` and `history`. */
  'profile.ticks': query({ ...range, resolution: z.int().min(1) }).returns<TickCost[]>(),
  /** Runs recorded ticks again, and counts their lines. */
  'profile.measure': action(range).returns<Profile>(),
};
