import { UserError } from '#shared/errors.ts';
import type { TableSpec } from '../../engine/world/table.ts';
import type { World } from '../../engine/world/world.ts';

export interface StoredFunction {
  /** `namespace:path`. A data pack's function tag is `#namespace:path`: a function that calls its members. */
  readonly id: string;
  /** The text of a `.mcfunction` file. */
  readonly source: string;
}

export const FUNCTIONS: TableSpec<StoredFunction> = {
  name: 'functions',
  key: ({ id }) => id,
  write(writer, { id, source }) {
    writer.text(id);
    writer.text(source);
  },
  read: (reader) => ({ id: reader.text(), source: reader.text() }),
};

/** In the order of their ids. */
export function listFunctions(world: World): StoredFunction[] {
  return [...world.table(FUNCTIONS).rows()].sort((a, b) => (a.id < b.id ? -1 : 1));
}

export function requireFunction(world: World, id: string): StoredFunction {
  const found = world.table(FUNCTIONS).get(id);
  if (!found) throw new UserError(`Unknown function ${id}. "function list" shows those in the project.`);
  return found;
}
