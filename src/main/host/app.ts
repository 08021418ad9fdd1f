import type { Params } from '#shared/api/contract.ts';
import { Listeners } from '#shared/listeners.ts';
import type { Folders } from '../project/folders.ts';
import { WORKER } from '../project/installation.ts';
import type { WorkspaceOptions } from '../project/options.ts';
import { freePath } from '../project/project-paths.ts';
import { Log } from './log.ts';
import { OpenProjects } from './open-projects.ts';
import { describeRelease } from './problem-report.ts';
import { Settings } from './settings.ts';
import type { Creation } from './threads/messages.ts';
import { createInThread } from './threads/project-host.ts';

/** What only the desktop app can do for a window. */
export interface Native {
  choosePath(question: Params<'app.choosePath'>): Promise<string | null>;
  /** Asks whether this work may be stopped. */
  confirmStop(work: string): boolean;
  newWindow(project: string | null): void;
  /** In the taskbar or the Dock, from 0 to 1. */
  showProgress(progress: number | undefined): void;
  showInFolder(path: string): void;
  /** Resolves with what went wrong, or an empty text. */
  openFolder(path: string): Promise<string>;
}

/** What all windows share, whichever transport they come by. */
export class App {
  readonly folders: Folders;
  readonly log: Log;
  readonly settings: Settings;
  readonly projects: OpenProjects;
  /** Told of each project that a window has opened. */
  readonly opened = new Listeners<string>();
  private readonly making = new Map<string, Promise<unknown>>();
  private readonly quitting = new AbortController();

  constructor(folders: Folders, extensions: Pick<WorkspaceOptions, 'extensions' | 'withoutExtensions'> = {}) {
    this.folders = folders;
    this.log = new Log(folders.user);
    this.settings = new Settings(folders.user);
    this.projects = new OpenProjects({ ...extensions, userFolder: folders.user, forWindows: true });
    this.opened.add((path) => this.settings.noteOpened(path));
    this.opened.add((path) => this.log.info(`Opened ${path}`));
    this.log.info(`Started ${describeRelease()}`);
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
