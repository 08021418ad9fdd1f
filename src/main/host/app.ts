import type { Params } from '#shared/api/contract.ts';
import { Listeners } from '#shared/listeners.ts';
import type { Folders } from '../project/folders.ts';
import { WORKER } from '../project/installation.ts';
import { freePath } from '../project/project-paths.ts';
import { OpenProjects } from './open-projects.ts';
import { Settings } from './settings.ts';
import type { Creation } from './threads/messages.ts';
import { createInThread } from './threads/project-host.ts';

/** What only the desktop app can do for a window. */
export interface Native {
  choosePath(question: Params<'app.choosePath'>): Promise<string | null>;
  newWindow(project: string | null): void;
}

/** What all windows share, whichever transport they come by. */
export class App {
  readonly folders: Folders;
  readonly settings: Settings;
  readonly projects: OpenProjects;
  /** Told of each project that a window has opened. */
  readonly opened = new Listeners<string>();
  private readonly making = new Map<string, Promise<unknown>>();
  private readonly quitting = new AbortController();

  constructor(folders: Folders, extensions: readonly string[] = []) {
    this.folders = folders;
    this.settings = new Settings(folders.user);
    this.projects = new OpenProjects({ userFolder: folders.user, extensions, forWindows: true });
    this.opened.add((path) => this.settings.noteOpened(path));
  }

  /** Makes a project in the user's projects folder. */
  async make(
    name: string,
    creation: Creation,
    { onPush, signal }: Required<NonNullable<Parameters<typeof createInThread>[2]>>,
  ): Promise<{ path: string; warnings: string[] }> {
    const path = freePath(this.folders.projects, name, new Set(this.making.keys()));
    const options = { onPush, signal: AbortSignal.any([signal, this.quitting.signal]) };
    const made = createInThread(WORKER, { path, force: false, creation }, options);
    this.making.set(path, made);
    try {
      return { path, warnings: await made };
    } finally {
      this.making.delete(path);
    }
  }

  async close(): Promise<void> {
    this.quitting.abort();
    await Promise.allSettled([this.projects.closeAll(), ...this.making.values()]);
  }
}
