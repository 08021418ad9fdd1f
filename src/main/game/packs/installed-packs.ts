import type { Table } from '../../engine/world/table.ts';
import type { World } from '../../engine/world/world.ts';
import type { PackStore } from './pack-store.ts';
import { fileKey, inLoadOrder, PACK_FILES, PACKS, type Pack, type PackFile } from './pack-tables.ts';

export const LOST_FILE = 'It was lost to damage. Add the pack again.';

/** The packs that a project holds, enabled or not, and their files. */
export class InstalledPacks {
  private readonly packs: Table<Pack>;
  private readonly files: Table<PackFile>;
  private readonly filesByPack = new Map<string, Map<string, PackFile>>();

  /** `changed` is called for every row that changes, whether by an input, a rewind or a reload. */
  constructor(world: World, store: PackStore, changed: () => void) {
    this.packs = world.addTable(PACKS, { add: changed, remove: changed });
    this.files = world.addTable(PACK_FILES, {
      add: (file) => {
        const files = this.filesByPack.get(file.pack) ?? new Map<string, PackFile>();
        const isLost = !file.fault && store.wasLost(file.digest);
        this.filesByPack.set(
          file.pack,
          files.set(file.path, isLost ? { ...file, digest: '', fault: LOST_FILE } : file),
        );
        changed();
      },
      remove: ({ pack, path }) => {
        this.filesByPack.get(pack)?.delete(path);
        changed();
      },
    });
  }

  /** In load order. */
  list(): Pack[] {
    return inLoadOrder(this.packs.rows());
  }

  /** Takes the game's `file/NAME` too. */
  get(name: string): Pack | undefined {
    return this.packs.get(name.replace(/^file\//, ''));
  }

  /** By path, in no order that may be relied on. */
  filesOf(name: string): ReadonlyMap<string, PackFile> {
    return this.filesByPack.get(name) ?? new Map<string, PackFile>();
  }

  /** Adds or changes a pack, at a place in the list: its own, or the last for a new one, unless told. */
  put(pack: Omit<Pack, 'order'>, place?: number): void {
    const all = this.list();
    const present = all.findIndex(({ name }) => name === pack.name);
    const others: Omit<Pack, 'order'>[] = all.filter(({ name }) => name !== pack.name);
    others.toSpliced(place ?? (present < 0 ? others.length : present), 0, pack).forEach((each, order) => {
      if (each === pack || this.packs.get(each.name)?.order !== order) this.packs.put({ ...each, order });
    });
  }

  /** A pack that is enabled goes above the others, unless told. Returns whether anything changed. */
  setEnabled(name: string, enabled: boolean, place = enabled ? Infinity : undefined): boolean {
    const pack = this.get(name);
    if (!pack || pack.enabled === enabled) return false;
    this.put({ ...pack, enabled }, place);
    return true;
  }

  remove(name: string): void {
    for (const path of [...this.filesOf(name).keys()].sort()) this.removeFile(name, path);
    this.packs.delete(name);
  }

  putFile(file: PackFile): void {
    const present = this.filesOf(file.pack).get(file.path);
    if (present?.digest !== file.digest || present.fault !== file.fault) this.files.put(file);
  }

  removeFile(pack: string, path: string): void {
    this.files.delete(fileKey(pack, path));
  }
}
