import type { ByteWriter } from '#shared/bytes.ts';
import type { TableSpec } from '../../engine/world/table.ts';

export interface Pack {
  /** The name of its folder or zip. The game puts `file/` before it. */
  readonly name: string;
  readonly enabled: boolean;
  /** Packs load from the lowest up, so the highest has the last word. */
  readonly order: number;
  /** The folder whose changes it follows. */
  readonly link?: string;
  /** The serial of the input that last wrote its files. */
  readonly edition: number;
}

export interface PackFile {
  readonly pack: string;
  /** Within the pack, with `/` between folders. */
  readonly path: string;
  /** Empty if the file could not be read. */
  readonly digest: string;
  /** Why it could not. */
  readonly fault?: string;
}

export function inLoadOrder(packs: Iterable<Pack>): Pack[] {
  return [...packs].sort((a, b) => a.order - b.order || (a.name < b.name ? -1 : 1));
}

function writeState(writer: ByteWriter, { name, enabled }: Pack): void {
  writer.text(name);
  writer.uint(enabled ? 1 : 0);
}

export const PACKS: TableSpec<Pack> = {
  name: 'packs',
  key: ({ name }) => name,
  write(writer, pack) {
    writeState(writer, pack);
    writer.uint(pack.order);
    writer.text(pack.link ?? '');
    writer.uint(pack.edition);
  },
  read: (reader) => ({
    name: reader.text(),
    enabled: reader.uint() === 1,
    order: reader.uint(),
    link: reader.text() || undefined,
    edition: reader.uint(),
  }),
  digest(writer, packs) {
    for (const pack of inLoadOrder(packs)) writeState(writer, pack);
  },
};

export function fileKey(pack: string, path: string): string {
  return `${pack}/${path}`;
}

/** A row for each file, so that changing one costs no more than that file. */
export const PACK_FILES: TableSpec<PackFile> = {
  name: 'packFiles',
  key: ({ pack, path }) => fileKey(pack, path),
  write(writer, { pack, path, digest, fault = '' }) {
    writer.symbol(pack);
    writer.text(path);
    writer.text(digest);
    writer.text(fault);
  },
  read: (reader) => ({
    pack: reader.symbol(),
    path: reader.text(),
    digest: reader.text(),
    fault: reader.text() || undefined,
  }),
};

/** Has its one row while `#minecraft:load` is due. */
export const LOAD_DUE: TableSpec<true> = {
  name: 'loadDue',
  key: () => 0,
  write() {},
  read: () => true,
};
