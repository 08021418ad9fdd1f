import type { StoredFunction } from '#shared/api/functions.ts';
import { UserError } from '#shared/errors.ts';
import type { Table, TableSpec } from '../../engine/world/table.ts';
import type { World } from '../../engine/world/world.ts';

/** Between an id and the number of an appended line. It sorts before all that an id can hold. */
const PART = ' ';

/**
 * A function is one row, and then one for each line that has been appended since it was last saved whole.
 * So an append records its own line and no more.
 */
export const FUNCTIONS: TableSpec<StoredFunction> = {
  name: 'functions',
  key: ({ id }) => id,
  write(writer, { id, source }) {
    writer.text(id);
    writer.text(source);
  },
  read: (reader) => ({ id: reader.text(), source: reader.text() }),
  // The same text hashes alike, however it was put together.
  digest(writer, rows) {
    for (const [id, parts] of Map.groupBy(rows, (row) => row.id.split(PART, 1)[0]))
      FUNCTIONS.write(writer, { id, source: parts.map(({ source }) => source).join('') });
  },
};

/** Whole functions, by their last rows. */
const joined = new WeakMap<StoredFunction, StoredFunction>();

/** In the order of their ids. */
export function listFunctions(world: World): StoredFunction[] {
  const ids = [...world.table(FUNCTIONS).rows()].map(({ id }) => id).filter((id) => !id.includes(PART));
  return ids.sort().map((id) => requireFunction(world, id));
}

export function findFunction(world: World, id: string): StoredFunction | undefined {
  const table = world.table(FUNCTIONS);
  const count = countParts(table, id);
  const last = table.get(partKey(id, count - 1));
  if (!last || count === 1) return last;
  if (!joined.has(last)) {
    const parts = Array.from({ length: count }, (_, part) => table.get(partKey(id, part))?.source);
    joined.set(last, { id, source: parts.join('') });
  }
  return joined.get(last);
}

/** Null removes it. */
export function saveFunction(world: World, id: string, source: string | null): void {
  const table = world.table(FUNCTIONS);
  for (let part = countParts(table, id) - 1; part > 0; part--) table.delete(partKey(id, part));
  if (source === null) table.delete(id);
  else table.put({ id, source });
}

export function appendToFunction(world: World, id: string, line: string): void {
  const table = world.table(FUNCTIONS);
  const count = countParts(table, id);
  const isOpen = /[^\n]/.test(table.get(partKey(id, count - 1))?.source.at(-1) ?? '');
  table.put({ id: partKey(id, count), source: `${isOpen ? '\n' : ''}${line}\n` });
}

function partKey(id: string, part: number): string {
  return part <= 0 ? id : id + PART + String(part).padStart(9, '0');
}

/** Parts are numbered without gaps, so a binary search finds their end. */
function countParts(table: Table<StoredFunction>, id: string): number {
  let count = 0;
  for (let step = 1; step > 0;) {
    if (table.get(partKey(id, count + step - 1))) [count, step] = [count + step, step * 2];
    else step >>= 1;
  }
  return count;
}

export function requireFunction(world: World, id: string): StoredFunction {
  const found = findFunction(world, id);
  if (!found) throw new UserError(`Unknown function ${id}. "function list" shows those in the project.`);
  return found;
}
