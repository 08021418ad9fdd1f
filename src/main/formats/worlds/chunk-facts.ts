import type { ChunkFacts } from '#shared/api/chunks.ts';
import { catchingRefusal } from '#shared/errors.ts';
import type { ChunkPos } from '#shared/geometry.ts';
import { getNumber } from '#shared/nbt/tag.ts';
import { formOf } from '../anvil/chunk-form.ts';
import type { WorldLayout } from './layout.ts';

/** Decodes no blocks. Undefined for a chunk that is absent or damaged. */
export function readChunkFacts(layout: WorldLayout, dimension: string, at: ChunkPos): ChunkFacts | undefined {
  return catchingRefusal(() => {
    const region = layout.regionAt(dimension, 'region', ...at);
    const root = region?.read(...at);
    if (!region || !root) return undefined;
    const { body, finished } = formOf(root);
    return { inhabited: getNumber(body, 'InhabitedTime') ?? 0, saved: region.savedAt(...at), finished };
  });
}
