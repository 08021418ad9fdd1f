import { randomUUID } from 'node:crypto';
import type { storageRequests, StorageUpdate } from '#shared/api/storages.ts';
import { catchingRefusal } from '#shared/errors.ts';
import { parseSnbtCompound, printCompound } from '#shared/nbt/snbt.ts';
import type { StorageRecord } from '../../engine/storages/record.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { storageCommands } from './commands.ts';

export function storagesFeature({ world }: Workspace): Feature<typeof storageRequests> {
  const { storages } = world;
  /** A cursor holds only within its epoch, which ends with the thread or with the declaration of the storage. */
  const epochs = new WeakMap<object, string>();

  function textOf(record: StorageRecord | undefined): string | null {
    if (!record) return null;
    // One that cannot be migrated is shown as it is stored, so that the user can fix or remove it.
    return printCompound(
      catchingRefusal(
        () => storages.read(record),
        () => record.data,
      ),
    );
  }

  function update(storage: string, level: Level, since = ''): StorageUpdate {
    const type = storages.types.get(storage) ?? storages;
    const epoch = epochs.get(type) ?? randomUUID();
    epochs.set(type, epoch);

    const index = storages.indexOf(storage, level);
    const [theirEpoch, revision] = since.split(' ');
    const changed =
      theirEpoch === epoch && /^\d+$/.test(revision) ? index.changedSince(Number(revision)) : undefined;
    return {
      cursor: `${epoch} ${index.revision}`,
      whole: !changed,
      version: storages.types.get(storage)?.version ?? null,
      fields: storages.types.get(storage)?.fields ?? null,
      records:
        changed?.map((pos) => ({ pos, data: textOf(storages.get(storage, level, pos)) })) ??
        index.all().map((record) => ({ pos: record.pos, data: textOf(record) })),
    };
  }

  return {
    commands: storageCommands(storages),

    operations: {
      setRecords: {
        run: (level, { storage, version, records }) =>
          records.filter(({ pos, data }, done) => {
            world.reportProgress(done, records.length);
            if (data === null) return storages.remove(storage, level, pos);
            return storages.set(storage, level, pos, parseSnbtCompound(data), version);
          }).length,
        describe({ storage, records }) {
          if (records.length !== 1) return `Change ${records.length} records of ${storage}`;
          const [{ pos, data }] = records;
          return `storage ${data === null ? 'remove' : 'set'} ${storage} ${pos.join(' ')} ${data ?? ''}`.trim();
        },
      },
    },

    requests: {
      'storages.list': ({ dimension }) =>
        storages.ids().map((id) => ({
          id,
          size: storages.indexOf(id, world.level(dimension)).size,
          version: storages.types.get(id)?.version ?? null,
        })),
      'storages.sync': ({ storage, dimension, since }) => update(storage, world.level(dimension), since),
    },
  };
}
