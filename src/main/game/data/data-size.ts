import { MAX_TAG_DEPTH, type Tag } from '#shared/nbt/tag.ts';
import { Failure, LoggedFailure } from '../runtime/outcome.ts';

/** How many values one storage, entity or block may hold. Text counts one for every 8 characters. */
export const MAX_DATA_SIZE = 4_194_304;

/** Smaller things are quick to measure again, and cannot take data past the limit by leaps. */
export const LARGE_DATA = 1024;

export const TOO_LARGE = new LoggedFailure(
  'error',
  `The data would hold more than ${MAX_DATA_SIZE} values, which is Tickstone's limit`,
);
export const TOO_DEEP = new Failure(`The data would be nested more than ${MAX_TAG_DEPTH} deep`);

interface DataSize {
  readonly values: number;
  readonly depth: number;
}

const ONE: DataSize = { values: 1, depth: 0 };

/** Copies share their parts, so data can be far larger than the memory that it takes. */
const measured = new WeakMap<object, DataSize>();

export function dataSizeOf(data: Tag): DataSize {
  if (data.type === 'string') return { values: 1 + (data.value.length >> 3), depth: 0 };
  if (typeof data.value !== 'object') return ONE;
  if (data.type !== 'list' && data.type !== 'compound') return { values: 1 + data.value.length, depth: 0 };

  const known = measured.get(data.value);
  if (known) return known;
  const size = { values: 1, depth: 0 };
  for (const child of data.value.values()) {
    const { values, depth } = dataSizeOf(child);
    size.values += values;
    size.depth = Math.max(size.depth, depth + 1);
  }
  if (size.values >= LARGE_DATA) measured.set(data.value, size);
  return size;
}
