import type { Fields } from 'tickstone';
import { z } from 'zod';
import type { Pos } from '../geometry.ts';
import { idSchema, namespacedId, posSchema, query } from './define.ts';

export const storageOperations = [
  /** `data` is SNBT in the form of that `version`, by default the current one. Null removes the record. */
  z.strictObject({
    kind: z.literal('setRecords'),
    storage: namespacedId,
    version: z.int().min(1).optional(),
    records: z.array(z.strictObject({ pos: posSchema, data: z.string().nullable() })),
  }),
] as const;

interface StorageView {
  readonly id: string;
  readonly size: number;
  /** Null for a plain storage, which nothing has declared. */
  readonly version: number | null;
}

/** What brings a copy of a storage up to date. */
export interface StorageUpdate {
  /** The version that the records are in; null for a plain storage. */
  readonly version: number | null;
  /** To be sent as `since` next time. */
  readonly cursor: string;
  /** These are all the records, and not only those that changed. */
  readonly whole: boolean;
  readonly fields: Fields | null;
  /** `data` is SNBT, or null where a record has gone. */
  readonly records: readonly { readonly pos: Pos; readonly data: string | null }[];
}

export const storageRequests = {
  /** These follow the topics `storages` and `extensions`. */
  'storages.list': query({ dimension: idSchema }).returns<StorageView[]>(),
  'storages.sync': query({
    storage: idSchema,
    dimension: idSchema,
    since: idSchema.optional(),
  }).returns<StorageUpdate>(),
};
