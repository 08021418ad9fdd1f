import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Turn } from '#shared/api/editing-operations.ts';
import type { Clip } from '#shared/clip.ts';
import { catching, messageOf, rethrowInterruption, UserError } from '#shared/errors.ts';
import { turnClip } from '../../engine/edits/turn-clip.ts';
import type { Workspace } from '../../project/workspace.ts';
import { removeIfPossible, renameWhenFree } from '../../store/renaming.ts';
import { adaptClip, packClip, unpackClip } from './clips.ts';

/** The project remembers which version of the file was its own copy. */
const STORED_AS = 'clipboard';

/** Kept as a file in the user's folder, so that it outlives a run and passes between projects. */
export class Clipboard {
  private readonly workspace: Workspace;
  private readonly path: string | undefined;
  private held: Clip | undefined;

  constructor(workspace: Workspace) {
    const { userFolder } = workspace.options;
    this.workspace = workspace;
    this.path = userFolder && join(userFolder, 'clipboard');
  }

  /** Only what this project copied or took up, so that a script does the same whatever others copy meanwhile. */
  get clip(): Clip {
    const clip = this.held ?? (this.isOwn() ? this.takeShared() : undefined);
    if (clip) return clip;
    throw new UserError(
      'The clipboard is empty. Use "copy" first, or "clipboard take" for another project\'s copy.',
    );
  }

  /** Returns the number of cells in its box. */
  put(clip: Clip): number {
    this.held = clip;
    this.workspace.touch('clipboard');
    if (this.path) this.share(clip, this.path);
    return clip.size[0] * clip.size[1] * clip.size[2];
  }

  turn(turn: Turn): number {
    const { catalog, reportProgress } = this.workspace.world;
    return this.put(turnClip(this.clip, turn, catalog, reportProgress));
  }

  /** Takes up the latest copy from any project. */
  takeShared(): Clip | undefined {
    const version = versionOf(this.path);
    if (!this.path || version === undefined || (this.held && this.isOwn())) return this.held;
    this.held = adaptClip(readShared(this.path), this.workspace.world);
    this.noteVersion(version);
    return this.held;
  }

  private isOwn(): boolean {
    return versionOf(this.path) === this.workspace.file.history.readValue<string>(STORED_AS);
  }

  private noteVersion(version: string | undefined): void {
    if (version !== undefined) this.workspace.file.history.writeValue(STORED_AS, version);
  }

  private share(clip: Clip, path: string): void {
    const partial = `${path}.${randomUUID()}.partial`;
    let version: string | undefined;
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(partial, packClip(clip));
      // Read before the rename, after which another project may replace it at any moment.
      version = versionOf(partial);
      renameWhenFree(partial, path);
    } catch (error) {
      rethrowInterruption(error);
      removeIfPossible(partial);
      version = versionOf(path);
      this.workspace.world.warn(`Other projects will not see this copy: ${messageOf(error)}`);
    }
    this.noteVersion(version);
  }
}

function readShared(path: string): Clip {
  try {
    return unpackClip(readFileSync(path));
  } catch (error) {
    throw new UserError(`The last copy cannot be read (${messageOf(error)}). Copy it again.`);
  }
}

function versionOf(path: string | undefined): string | undefined {
  const stats = catching(
    () => statSync(path ?? ''),
    () => undefined,
  );
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}
