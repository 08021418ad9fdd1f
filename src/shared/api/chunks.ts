// Whole chunks: what the game noted of each, and choosing them by that.
import { z } from 'zod';
import { MAX_COORDINATE, type ChunkPos } from '../geometry.ts';
import { action, idSchema, query } from './define.ts';

export const MAX_FACTS_PER_REQUEST = 256;

/** Of an imported chunk. */
export interface ChunkFacts {
  /** The ticks that players have spent near it. */
  readonly inhabited: number;
  /** When the game last saved it, in seconds since 1970. */
  readonly saved: number;
  /** Whether the game has finished generating it. */
  readonly finished: boolean;
}

const chunkTestSchema = z.discriminatedUnion('by', [
  z.strictObject({ by: z.literal('inhabited'), under: z.number().min(0) }),
  z.strictObject({ by: z.literal('saved'), before: z.number() }),
  z.strictObject({ by: z.literal('unfinished') }),
]);
export type ChunkTest = z.infer<typeof chunkTestSchema>;

const coordinate = z.int().min(-MAX_COORDINATE).max(MAX_COORDINATE);
const chunkPos = z.tuple([coordinate, coordinate]).readonly();

export const chunkOperations = [
  /** Each area is its north-west chunk and its south-east one. */
  z.strictObject({
    kind: z.literal('deleteChunks'),
    areas: z.array(z.tuple([chunkPos, chunkPos]).readonly()).readonly(),
  }),
  /** Deletes the unedited chunks that were inhabited for less than this. */
  z.strictObject({ kind: z.literal('pruneChunks'), ticks: z.int().min(0) }),
] as const;

export const chunkRequests = {
  /** As many as could be read quickly, and at least one. Null for a chunk that is absent, deleted or damaged. */
  'chunks.facts': query({
    dimension: idSchema,
    chunks: z.array(chunkPos).max(MAX_FACTS_PER_REQUEST),
  }).returns<(ChunkFacts | null)[]>(),
  /** The unedited chunks that pass a test. */
  'chunks.find': action({ dimension: idSchema, test: chunkTestSchema }).returns<ChunkPos[]>(),
};
