import { createHash } from 'node:crypto';
import { catching, catchingRefusal, messageOf } from '#shared/errors.ts';
import { readPack, type PackContents } from '../../formats/datapack/read-pack.ts';
import { withContext } from '../../formats/faults.ts';
import type { Workspace } from '../../project/workspace.ts';
import { loadWarnings, storeChanges, writeOperation } from './pack-changes.ts';
import { followedFolder } from './trusted-folders.ts';
import { watchFolder } from './watch-folder.ts';

/** Editors and build tools write in bursts. */
const SETTLE_MS = 120;

/** Follows the folders of linked packs, and makes an input of each change. */
export class PackLinks {
  private readonly workspace: Workspace;
  /** By folder, the function that ends its watch. */
  private readonly watches = new Map<string, (() => void) | undefined>();
  private timer: NodeJS.Timeout | undefined;
  private stopped = false;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
  }

  /** Catches up with what was saved while the project was closed. */
  async start(): Promise<void> {
    this.workspace.joined.add((client) => {
      for (const text of this.unfollowed())
        client.push({ type: 'notice', payload: { level: 'warning', text } });
    });
    this.workspace.committed.add(() => this.watchFolders());
    this.watchFolders();
    if (this.watches.size > 0) await this.workspace.act(() => this.follow());
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
    this.watchFolders();
  }

  /**
   * Takes in the folders that have changed since they were last read, so a change that was undone stays undone.
   * With `always`, takes in every folder that differs from its pack.
   */
  follow(always = false): void {
    const { workspace } = this;
    const { world } = workspace;
    for (const { name, link } of this.linked()) {
      const contents = catchingRefusal(
        () =>
          withContext(`The pack ${name} stays as it was, since ${link} cannot be read`, () => readPack(link)),
        ({ message }) => void world.warn(message),
      );
      if (!contents || !(this.noteRead({ ...contents, name }) || always)) continue;
      const changes = storeChanges(workspace, { ...contents, name });
      if (changes.length === 0) continue;
      workspace.input(world.levels[0], writeOperation(workspace, changes, { name, link, enable: false }));
      for (const warning of loadWarnings(workspace, name)) world.warn(warning);
    }
  }

  /** Returns whether the folder differs from when it was last read. */
  noteRead({ name, files }: PackContents): boolean {
    const { history } = this.workspace.file;
    const hash = createHash('sha256');
    for (const [path, content] of files) hash.update(`${path} ${content.length} `).update(content);
    const [key, digest] = [`link/${name}`, hash.digest('hex')];
    const differs = history.readValue(key) !== digest;
    history.writeValue(key, digest);
    return differs;
  }

  private unfollowed(): string[] {
    return this.workspace.game.packs.installed
      .list()
      .filter((pack) => pack.link !== undefined && !followedFolder(pack))
      .map(
        ({ name, link }) =>
          `The pack ${name} does not follow ${link}, since you have not linked that folder on this computer. To do so, add it again as a linked pack.`,
      );
  }

  private linked(): { name: string; link: string }[] {
    const packs = this.stopped ? [] : this.workspace.game.packs.installed.list();
    return packs.flatMap((pack) => {
      const link = followedFolder(pack);
      return link ? { name: pack.name, link } : [];
    });
  }

  private watchFolders(afresh = false): void {
    const wanted = new Set(this.linked().map(({ link }) => link));
    for (const [folder, stop] of this.watches) {
      if (!afresh && wanted.delete(folder)) continue;
      stop?.();
      this.watches.delete(folder);
    }
    for (const folder of wanted) {
      const stop = catching(
        () => watchFolder(folder, () => this.followSoon()),
        (error) =>
          void this.workspace.notify(
            'warning',
            `${folder} is not watched, so use "reload": ${messageOf(error)}`,
          ),
      );
      this.watches.set(folder, stop);
    }
  }

  private followSoon(): void {
    const { workspace } = this;
    const follow = (): void => {
      this.watchFolders(true);
      this.follow();
    };
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      workspace.act(follow).catch((error) => workspace.notify('error', messageOf(error)));
    }, SETTLE_MS);
  }
}
