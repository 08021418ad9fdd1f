import type { Fields } from 'tickstone';
import type { Result } from '#shared/api/contract.ts';
import { readFields } from '#shared/fields.ts';
import type { Pos } from '#shared/geometry.ts';
import { toPlain } from '#shared/nbt/plain.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import type { Client } from '../client/client.ts';

/** A record is parsed only if somebody reads its data. */
export class CopiedRecord<Data = unknown> {
  readonly pos: Pos;
  readonly snbt: string;
  private readonly fields: Fields | null;
  private parsed: Data | undefined;

  constructor(pos: Pos, snbt: string, fields: Fields | null) {
    this.pos = pos;
    this.snbt = snbt;
    this.fields = fields;
  }

  /** As its extension reads it in the project. */
  get data(): Data {
    if (this.parsed) return this.parsed;
    const nbt = parseSnbtCompound(this.snbt);
    return (this.parsed = (this.fields ? readFields(this.fields, nbt) : toPlain(nbt)) as Data);
  }
}

/** One storage in one dimension, as a window has it. */
export interface StorageCopy<Data = unknown> {
  readonly storage: string;
  readonly dimension: string;
  readonly version: number | null;
  readonly fields: Fields | null;
  /** By x, then y, then z. */
  readonly records: readonly CopiedRecord<Data>[];
}

/** Fetches every record, and from then on only what changes. Returns a function that stops. */
export function copyStorage<Data>(
  client: Client,
  { storage, dimension }: Pick<StorageCopy, 'storage' | 'dimension'>,
  listener: (copy: StorageCopy<Data>) => void,
): () => void {
  const byPlace = new Map<string, CopiedRecord<Data>>();
  let since: string | undefined;
  let [asking, stale, stopped] = [false, false, false];

  function apply({ cursor, whole, version, fields, records }: Result<'storages.sync'>): void {
    since = cursor;
    if (whole) byPlace.clear();
    for (const { pos, data } of records) {
      if (data === null) byPlace.delete(String(pos));
      else byPlace.set(String(pos), new CopiedRecord(pos, data, fields));
    }
    if (!whole && records.length === 0) return;
    const sorted = [...byPlace.values()].sort(
      ({ pos: a }, { pos: b }) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2],
    );
    listener({ storage, dimension, version, fields, records: sorted });
  }

  async function refresh(): Promise<void> {
    stale = true;
    if (asking) return;
    asking = true;
    while (stale && !stopped) {
      stale = false;
      // It fails only as the project closes or the connection drops, and is asked again when that is back.
      const update = await client
        .request('storages.sync', { storage, dimension, since })
        .catch(() => undefined);
      if (update && !stopped) apply(update);
    }
    asking = false;
  }

  const unfollow = client.follow(['storages', 'extensions'], () => void refresh());
  void refresh();
  return () => {
    stopped = true;
    unfollow();
  };
}
