import { ByteReader, ByteWriter } from '#shared/bytes.ts';
import { packCompound, unpackCompound } from '#shared/nbt/packed.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { Table, TableSpec } from '../../engine/world/table.ts';
import type { World } from '../../engine/world/world.ts';
import { SavedFiles } from '../../formats/saved-state/saved-files.ts';
import {
  changesSince,
  loadSavedState,
  snapshotOf,
  withoutOwnState,
  type StateChanges,
} from '../../formats/saved-state/saved-state.ts';
import { WorldLayout } from '../../formats/worlds/layout.ts';
import type { Workspace } from '../../project/workspace.ts';

/** Its one row is the attachment that holds the snapshot. It cannot affect the future, so it is no part of the hash. */
const IMPORTED_STATE: TableSpec<string> = {
  name: 'importedState',
  key: () => 0,
  write: (writer, digest) => writer.text(digest),
  read: (reader) => reader.text(),
  digest() {},
};

/** True of a world that release 0.1.0 imported, until its state is brought in. */
export function hasUnreadState(world: World): boolean {
  return world.info.source?.kind === 'world' && world.table(IMPORTED_STATE).size === 0;
}

/** The state that came with the imported world, and how the game's has changed since. Make it before history opens. */
export class ImportedState {
  private readonly workspace: Workspace;
  private readonly imported: Table<string>;
  /** What a project starts with when it imports no state. */
  private readonly blank: Compound;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.imported = workspace.world.addTable(IMPORTED_STATE);
    this.blank = snapshotOf(workspace.game);
  }

  /** The packs come first, since they may add dimensions. The state comes only the first time. */
  import(installPacks: () => void): void {
    const {
      file: { source, attachments },
      game,
      world,
    } = this.workspace;
    if (this.imported.size > 0) return installPacks();
    const before = snapshotOf(game);
    installPacks();
    const files = new SavedFiles(
      { paths: () => source.paths(), read: (path) => (source.has(path) ? source.read(path) : undefined) },
      new WorldLayout(source, source.paths(), game.version),
      game.version,
    );
    loadSavedState(files, game);
    for (const fault of files.faults) world.warn(fault);
    const writer = new ByteWriter();
    packCompound(writer, withoutOwnState(snapshotOf(game), before, this.blank));
    this.imported.put(attachments.add(writer.finish()));
  }

  changes(): StateChanges {
    const { file, game } = this.workspace;
    const digest = this.imported.get(0);
    return changesSince(
      digest && !file.wasLost(digest)
        ? unpackCompound(new ByteReader(file.attachments.read(digest)))
        : this.blank,
      game,
    );
  }
}
