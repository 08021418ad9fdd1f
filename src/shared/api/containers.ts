import { z } from 'zod';
import type { Pos } from '../geometry.ts';
import { idSchema, posSchema, query } from './define.ts';
import type { ItemView } from './figures.ts';

export const MAX_READING = 15;
/** What a container is filled with, unless another item is named. */
export const USUAL_FILLER = 'minecraft:redstone';

/** A double chest is one container, whichever half `pos` is. With `entity`, it is that cart's or boat's, wherever it now is. */
const place = { pos: posSchema, entity: idSchema.optional() };

export type ContainerPlace = z.infer<z.ZodObject<typeof place>>;

export const containerOperations = [
  /** A slot that keeps its item keeps that item's name, enchantments and the rest. No `stack` empties it. */
  z.strictObject({
    kind: z.literal('setSlot'),
    ...place,
    slot: z.int().min(0),
    stack: z.strictObject({ item: idSchema, count: z.int() }).optional(),
    updates: z.boolean(),
  }),
  /** Replaces the contents by the fewest of an item that make a comparator read `level`. */
  z.strictObject({
    kind: z.literal('fillContainer'),
    ...place,
    level: z.int().min(0).max(MAX_READING),
    item: idSchema,
    updates: z.boolean(),
  }),
] as const;

export interface ContainerView {
  /** Two for a double chest, in the order of their slots. None for an entity. */
  readonly halves: readonly Pos[];
  readonly slots: readonly (ItemView | null)[];
  /** What a comparator reads, where that goes by how full it is. */
  readonly reading: number | null;
}

export const containerRequests = {
  /** Null for what holds no items. Follows the topics `blocks` and `blockEntities`, or `entities`. */
  'container.view': query({ dimension: idSchema, ...place }).returns<ContainerView | null>(),
};
