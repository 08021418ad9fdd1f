import type { Fields } from 'tickstone';
import { z } from 'zod';
import type { FieldValues } from '../fields.ts';
import { idSchema, namespacedId, posSchema, query } from './define.ts';

export const fieldOperations = [
  /** Changes some of the fields of a block of this type. */
  z.strictObject({
    kind: z.literal('setFields'),
    pos: posSchema,
    block: namespacedId,
    values: z.record(z.string(), z.json()),
  }),
] as const;

export interface BlockFields {
  readonly block: string;
  readonly label: string;
  readonly fields: Fields;
  readonly values: FieldValues;
}

export const fieldRequests = {
  /** Null unless an extension declared that type of block. */
  'fields.get': query({ dimension: idSchema, pos: posSchema }).returns<BlockFields | null>(),
};
