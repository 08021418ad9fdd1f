import { z } from 'zod';
import type { Pos } from '../../geometry.ts';
import { idSchema, query } from '../define.ts';
import { gameNameSchema, pageFields } from './fields.ts';

/** One thing in the game's state. */
export const stateSubjectSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('score'), holder: gameNameSchema, objective: gameNameSchema }),
  /** The empty path is the whole storage. */
  z.strictObject({ kind: z.literal('data'), storage: gameNameSchema, path: gameNameSchema }),
  z.strictObject({ kind: z.literal('entity'), id: idSchema }),
  /** `key` is one of those under which the game saves a bossbar's settings. */
  z.strictObject({ kind: z.literal('bossbar'), id: gameNameSchema, key: idSchema.optional() }),
  z.strictObject({ kind: z.literal('rule'), name: idSchema }),
]);

export type StateSubject = z.infer<typeof stateSubjectSchema>;
export type StateKind = StateSubject['kind'];

export interface StateRow {
  readonly subject: StateSubject;
  readonly name: string;
  readonly detail: string;
  readonly value: string;
  /** Whether the last step changed it. */
  readonly changed: boolean;
  /** The game's command that sets it, but for the new value. Absent where it cannot be set. */
  readonly setter?: string;
  /** Its place in a tree. `open` is absent where it has no children. */
  readonly node?: { readonly key: string; readonly depth: number; readonly open?: boolean };
  readonly place?: { readonly dimension: string; readonly pos: Pos };
}

export interface StatePage {
  readonly total: number;
  readonly offset: number;
  readonly rows: readonly StateRow[];
  /** There was too much to look through all of it. */
  readonly partial: boolean;
}

export const stateRequests = {
  /** Follows the topics `history` and `stop`. `search` is words that a row must all have. */
  'state.rows': query({
    kind: z.enum(['score', 'data', 'entity', 'bossbar', 'rule']),
    search: z.string().max(1000),
    changedOnly: z.boolean(),
    /** The keys of the nodes that the user has opened or closed. Only roots start open. */
    toggled: z.array(z.string()).max(10_000),
    ...pageFields,
  }).returns<StatePage>(),
};
