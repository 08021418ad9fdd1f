import { z } from 'zod';
import type { Pos } from '../geometry.ts';
import { idSchema, posSchema, query } from './define.ts';

export const MAX_MATCHES = 10_000;

const wantedSchema = z.strictObject({
  kind: z.enum(['block', 'entity', 'item', 'text']),
  /** A mask, a type of entity, an item's id or some words. Empty for every entity, or for every text. */
  text: z.string().max(1000),
});

export type Wanted = z.infer<typeof wantedSchema>;

export interface Match {
  readonly dimension: string;
  readonly pos: Pos;
  /** The block's state, or the entity's type. */
  readonly what: string;
  /** The entity's id. */
  readonly entity?: string;
  /** The words around the text, how many of the item, or the entity's name. */
  readonly detail?: string;
}

export interface SearchState {
  /** The nearest first, and those of other dimensions last. */
  readonly matches: readonly Match[];
  /** Whether there are more than the limit. */
  readonly more: boolean;
  /** From 0 to 1, which it is only once it has ended. */
  readonly progress: number;
}

export const findingRequests = {
  /** Begins a search in place of the client's last, and does a little of it. */
  'find.begin': query({
    wanted: wantedSchema,
    dimension: idSchema,
    near: posSchema,
    limit: z.int().min(1).max(MAX_MATCHES),
  }).returns<SearchState>(),
  /** Does a little more. To cancel a search, stop asking. */
  'find.continue': query({}).returns<SearchState>(),
};
