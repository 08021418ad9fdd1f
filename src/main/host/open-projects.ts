import type { Push } from '#shared/api/contract.ts';
import { realPath } from '../formats/safe-paths.ts';
import { WORKER } from '../project/installation.ts';
import type { WorkspaceOptions } from '../project/options.ts';
import { ProjectHost, type ProjectConnection } from './threads/project-host.ts';

/** A claim on a project, which stays open while there is one. */
export interface Hold {
  readonly path: string;
  connect(onPush: (push: Push) => void): ProjectConnection;
  /** Whether releasing it would close the project. */
  isLast(): boolean;
  release(): Promise<void>;
}

interface Entry {
  readonly host: Promise<ProjectHost>;
  /** The numbers of the windows that show it. */
  readonly windowNumbers: Set<number>;
  holds: number;
}

/** One thread for each open project, however many windows show it. */
export class OpenProjects {
  private readonly options: Omit<WorkspaceOptions, 'path'>;
  private readonly entries = new Map<string, Entry>();
  private readonly closing = new Map<string, Promise<void>>();

  constructor(options: Omit<WorkspaceOptions, 'path'>) {
    this.options = options;
  }

  has(path: string): boolean {
    return this.entries.has(realPath(path));
  }

  async hold(given: string): Promise<Hold> {
    const path = realPath(given);
    const entry = this.entries.get(path) ?? this.open(path);
    const release = async (): Promise<void> => {
      if (--entry.holds === 0) await this.close(path, entry);
    };
    entry.holds++;
    try {
      const host = await entry.host;
      return {
        path,
        connect: (onPush) => connectWindow(host, entry.windowNumbers, onPush),
        isLast: () => entry.holds === 1,
        release,
      };
    } catch (error) {
      await release();
      throw error;
    }
  }

  /** The source of an extension's window module, from whichever project has loaded it. */
  async module(path: string): Promise<string | null> {
    for (const entry of [...this.entries.values()]) {
      const connection = (await entry.host.catch(() => undefined))?.connect('modules', () => {});
      const reply = await connection?.request('extensions.module', { path });
      connection?.disconnect();
      if (reply?.ok && reply.value !== null) return reply.value;
    }
    return null;
  }

  async closeAll(): Promise<void> {
    for (const [path, entry] of this.entries) void this.close(path, entry);
    await Promise.all(this.closing.values());
  }

  private open(path: string): Entry {
    // The file stays locked until its last thread has ended.
    const unlocked = this.closing.get(path) ?? Promise.resolve();
    const host = unlocked.then(() => ProjectHost.open(WORKER, { ...this.options, path }));
    const entry = { host, windowNumbers: new Set<number>(), holds: 0 };
    this.entries.set(path, entry);
    return entry;
  }

  private async close(path: string, entry: Entry): Promise<void> {
    if (this.entries.get(path) !== entry) return;
    this.entries.delete(path);
    const closed = entry.host.then(
      (host) => host.close(),
      () => {},
    );
    this.closing.set(path, closed);
    await closed;
    if (this.closing.get(path) === closed) this.closing.delete(path);
  }
}

/** A window takes the lowest free number, so what a project keeps for it is found again after a restart. */
function connectWindow(
  host: ProjectHost,
  windowNumbers: Set<number>,
  onPush: (push: Push) => void,
): ProjectConnection {
  let number = 1;
  while (windowNumbers.has(number)) number++;
  windowNumbers.add(number);
  const { request, disconnect } = host.connect(`window-${number}`, onPush);
  return {
    request,
    disconnect() {
      windowNumbers.delete(number);
      disconnect();
    },
  };
}
