import type { Params, ProjectMethod, Push, Reply, Result } from '#shared/api/contract.ts';
import { fromErrorData, messageOf, toErrorData } from '#shared/errors.ts';
import { ExtensionWatch, HANG_MS } from '../../project/extension-watch.ts';
import type { WorkspaceOptions } from '../../project/options.ts';
import type { Creation } from './messages.ts';
import { ProjectThread, type WorkerEntry } from './project-thread.ts';

const WATCH_MS = 250;

export interface ProjectConnection {
  request<M extends ProjectMethod>(method: M, params: Params<M>): Promise<Reply<Result<M>>>;
  disconnect(): void;
}

interface Member {
  readonly clientId: string;
  readonly onPush: (push: Push) => void;
}

/** Makes a project file in a thread. Returns the warnings that came of it. */
export async function createInThread(
  entry: WorkerEntry,
  task: { readonly path: string; readonly force: boolean; readonly creation: Creation },
  { onPush, signal }: { readonly onPush?: (push: Push) => void; readonly signal?: AbortSignal } = {},
): Promise<string[]> {
  const thread = new ProjectThread(entry, { task: 'create', ...task }, (_, push) => onPush?.(push));
  signal?.addEventListener('abort', () => thread.send({ type: 'close' }));
  const reply = await thread.ready;
  await thread.kill();
  if (!reply.ok) throw fromErrorData(reply.error);
  return reply.value as string[];
}

/** Keeps a project open in a thread of its own, and brings it back if that crashes or an extension hangs it. */
export class ProjectHost {
  private readonly entry: WorkerEntry;
  private readonly options: WorkspaceOptions;
  private readonly members = new Map<number, Member>();
  private readonly hung: string[] = [];
  private thread: Promise<ProjectThread>;
  private lastConnection = 0;
  private closing = false;

  private constructor(entry: WorkerEntry, options: WorkspaceOptions) {
    this.entry = entry;
    this.options = options;
    this.thread = this.start();
  }

  static async open(entry: WorkerEntry, options: WorkspaceOptions): Promise<ProjectHost> {
    const host = new ProjectHost(entry, options);
    await host.thread;
    return host;
  }

  connect(clientId: string, onPush: (push: Push) => void): ProjectConnection {
    const connection = ++this.lastConnection;
    this.members.set(connection, { clientId, onPush });
    this.withThread((thread) => thread.send({ type: 'join', connection, clientId }));
    return {
      request: <M extends ProjectMethod>(method: M, params: Params<M>) =>
        this.thread.then(
          (thread) => thread.request({ connection, method, params }) as Promise<Reply<Result<M>>>,
          (error) => ({ ok: false, error: toErrorData(error) }) as const,
        ),
      disconnect: () => {
        this.members.delete(connection);
        this.withThread((thread) => thread.send({ type: 'leave', connection }));
      },
    };
  }

  async close(): Promise<void> {
    this.closing = true;
    const thread = await this.thread.catch(() => undefined);
    thread?.send({ type: 'close' });
    await thread?.ended;
  }

  /** Stops the thread dead, as a crash would. It comes back by itself. */
  async restart(reason: string): Promise<void> {
    await (await this.thread).kill(reason);
  }

  private withThread(use: (thread: ProjectThread) => void): void {
    // A thread that could not start has already been reported.
    this.thread.then(use, () => {});
  }

  private async start(): Promise<ProjectThread> {
    const hungBefore = this.hung.length;
    const watch = new ExtensionWatch();
    const options = { ...this.options, hungExtensions: this.hung };
    const thread = new ProjectThread(
      this.entry,
      { task: 'open', options, watch: watch.cells },
      (connection, push) => this.members.get(connection)?.onPush(push),
    );
    this.watchForHangs(thread, watch);

    const reply = await thread.ready;
    if (!reply.ok) {
      await thread.kill();
      if (this.hung.length > hungBefore) return this.start();
      throw fromErrorData(reply.error);
    }
    void thread.ended.then((reason) => this.closing || this.revive(reason));
    return thread;
  }

  private watchForHangs(thread: ProjectThread, watch: ExtensionWatch): void {
    let [lastCall, stuckMs] = [0, 0];
    const timer = setInterval(() => {
      const { active, call } = watch.read();
      stuckMs = active !== undefined && call === lastCall ? stuckMs + WATCH_MS : 0;
      lastCall = call;
      if (active === undefined || stuckMs < HANG_MS) return;
      clearInterval(timer);
      const name = thread.extensions[active];
      this.hung.push(name);
      void thread.kill(`The extension ${name} hung for ${HANG_MS / 1000} seconds, and has been turned off`);
    }, WATCH_MS);
    void thread.ended.then(() => {
      clearInterval(timer);
      // One that ends the thread, by exiting or by using up its memory, would only do so again.
      const name = thread.extensions[watch.read().active ?? -1];
      if (name !== undefined && !this.hung.includes(name)) this.hung.push(name);
    });
  }

  private revive(reason: string): void {
    const members = [...this.members];
    const broadcast = (push: Push): void => this.members.forEach(({ onPush }) => onPush(push));
    const complain = (text: string): void => broadcast({ type: 'notice', payload: { level: 'error', text } });
    broadcast({ type: 'job', payload: null });
    this.thread = this.start();
    this.thread.then(
      (thread) => {
        for (const [connection, { clientId }] of members) thread.send({ type: 'join', connection, clientId });
        complain(`${reason}. The project was reopened, with everything that had been saved.`);
      },
      (error) => complain(`${reason}, and the project could not be reopened: ${messageOf(error)}`),
    );
  }
}
