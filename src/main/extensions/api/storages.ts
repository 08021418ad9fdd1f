import type { Fields, Nbt, Storage, StorageDefinition, StoredRecord, World, WorldView } from 'tickstone';
import { UserError } from '#shared/errors.ts';
import { readFields, writeFields } from '#shared/fields.ts';
import { boxBetween, type Box } from '#shared/geometry.ts';
import { fromPlain, toPlain } from '#shared/nbt/plain.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { StorageRecord } from '../../engine/storages/record.ts';
import type { Context } from './context.ts';
import { checkedFields } from './declared-fields.ts';
import { checkedPos, ScriptWorld } from './script-world.ts';

export function defineStorage<Data>(
  context: Context,
  id: string,
  definition: StorageDefinition & { readonly fields?: Fields } = {},
): Storage<Data> {
  const { scope } = context;
  const { storages } = context.workspace.world;
  const { version = 1 } = definition;
  const fields = definition.fields && checkedFields(definition.fields, id);
  scope.checkId(id, 'a storage');
  if (!Number.isSafeInteger(version) || version < 1)
    throw new UserError(`The version of ${id} must be a whole number from 1 up, but is ${version}`);
  if (storages.types.has(id)) throw new UserError(`There is already a storage called ${id}`);

  const migrate = (data: Compound, from: number): Compound =>
    scope.call(() => (definition.migrate ? fromPlain(definition.migrate(toPlain(data), from), data) : data));
  context.provide({ kind: 'storage', id }, () => {
    storages.types.set(id, { version, fields, migrate });
    return () => storages.types.delete(id);
  });

  const encode = (data: Data, replacing?: StorageRecord): Compound =>
    fields ? writeFields(fields, data as Nbt) : fromPlain(data as Nbt, replacing?.data);
  const decode = (record: StorageRecord): StoredRecord<Data> => {
    const data = storages.read(record);
    return { pos: [...record.pos], data: (fields ? readFields(fields, data) : toPlain(data)) as Data };
  };
  const within = (world: WorldView, box?: Box): StoredRecord<Data>[] =>
    storages.inBox(id, ScriptWorld.toRead(world), box).map(decode);

  const storage: Storage<Data> = {
    get(world, pos) {
      const record = storages.get(id, ScriptWorld.toRead(world), checkedPos(pos));
      return record && decode(record).data;
    },
    set(world, pos, data) {
      const [level, at] = [ScriptWorld.toWrite(world), checkedPos(pos)];
      return storages.set(id, level, at, encode(data, storages.get(id, level, at)));
    },
    remove: (world, pos) => storages.remove(id, ScriptWorld.toWrite(world), checkedPos(pos)),
    setAll: (world, records) =>
      inBatch(world, [...records], ({ pos, data }) => storage.set(world, pos, data)),
    removeAll: (world, positions) => inBatch(world, [...positions], (pos) => storage.remove(world, pos)),
    all: (world) => within(world),
    inChunk: (world, x, z) =>
      within(world, { min: [x * 16, -Infinity, z * 16], max: [x * 16 + 15, Infinity, z * 16 + 15] }),
    inBox: (world, { min, max }) => within(world, boxBetween(min, max)),
    near: (world, centre, radius) => storages.near(id, ScriptWorld.toRead(world), centre, radius).map(decode),
  };
  return storage;
}

function inBatch<Item>(world: World, items: readonly Item[], change: (item: Item) => boolean): number {
  const level = ScriptWorld.toWrite(world);
  const withProgress = (item: Item, done: number): boolean => {
    level.world.reportProgress(done, items.length);
    return change(item);
  };
  return level.world.journal.atomically(() => items.filter(withProgress).length);
}
