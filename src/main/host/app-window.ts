import { existsSync } from 'node:fs';
import type { AppState } from '#shared/api/app.ts';
import {
  parseRequest,
  projectRequests,
  type ProjectMethod,
  type Push,
  type Reply,
} from '#shared/api/contract.ts';
import type { Job, ProjectDetails } from '#shared/api/core.ts';
import { Cancelled, toErrorData, UserError } from '#shared/errors.ts';
import { isKeysPreference } from '#shared/key-bindings.ts';
import { expandPath, isProject, nameForImport } from '../project/project-paths.ts';
import type { App, Native } from './app.ts';
import type { Hold } from './open-projects.ts';
import { Outbox, type Deliver } from './outbox.ts';
import { appHandlers } from './requests.ts';
import type { Creation } from './threads/messages.ts';
import type { ProjectConnection } from './threads/project-host.ts';

/** One window as the main process knows it: which project it shows, and where its requests go. */
export class AppWindow {
  readonly app: App;
  readonly native: Native | undefined;
  private readonly outbox: Outbox;
  private readonly stopListening: () => void;
  private hold: Hold | undefined;
  private connection: ProjectConnection | undefined;
  private making: { readonly creation: Creation; readonly cancel: AbortController } | undefined;
  private job: Job | null = null;
  private turn: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(app: App, deliver: Deliver, native?: Native) {
    this.app = app;
    this.native = native;
    this.outbox = new Outbox(deliver);
    const stops = [app.opened, app.settings.retitled].map((news) => news.add(() => this.announce()));
    stops.push(app.settings.changed.add((key) => this.shareKeys(key)));
    this.stopListening = () => stops.forEach((stop) => stop());
  }

  get project(): string | null {
    return this.hold?.path ?? null;
  }

  get state(): AppState {
    const { settings, folders } = this.app;
    return {
      desktop: this.native !== undefined,
      project: this.project,
      importing: this.making?.creation.kind === 'import' ? this.making.creation.source : null,
      recent: settings.recent,
      savesFolder: folders.saves,
      projectsFolder: folders.projects,
    };
  }

  /** Says what is under way for this window, if anything long is. */
  get work(): string | null {
    return this.job?.label ?? (this.making ? 'Making a project' : null);
  }

  readonly push = (push: Push): void => {
    if (push.type === 'job') {
      this.job = push.payload;
      this.native?.showProgress(this.job?.progress);
    } else if (push.type === 'notice' && push.payload.level !== 'info') {
      this.app.log[push.payload.level === 'error' ? 'error' : 'warn'](push.payload.text);
    }
    this.outbox.send(push);
  };

  /** Answers anything that a transport has received. It never rejects. */
  async request(method: unknown, params: unknown): Promise<Reply> {
    const reply = await this.answer(method, params).catch((error): Reply => ({
      ok: false,
      error: toErrorData(error),
    }));
    if (!reply.ok) this.app.log.failure(method, reply.error);
    return reply;
  }

  /** Asks the user first, if closing would stop work that is under way. */
  mayClose(): boolean {
    const stops = this.making !== undefined || this.hold?.isLast();
    return !stops || this.work === null || (this.native?.confirmStop(this.work) ?? true);
  }

  /** Opens a project, or imports anything else as a new one. */
  async open(typed: string): Promise<void> {
    const path = expandPath(typed);
    if (!existsSync(path)) throw new UserError(`There is nothing at ${path}`);
    // Looking into a file that this process has open would make the system drop its lock.
    if (this.app.projects.has(path) || isProject(path)) await this.show(path);
    else await this.create(nameForImport(path), { kind: 'import', source: path });
  }

  create(name: string, creation: Creation): Promise<void> {
    return this.inTurn(async () => {
      this.making = { creation, cancel: new AbortController() };
      this.announce();
      const { path, warnings } = await this.app
        .make(name, creation, { onPush: this.push, signal: this.making.cancel.signal })
        .finally(() => {
          this.making = undefined;
          this.push({ type: 'job', payload: null });
          this.announce();
        });
      await this.switchTo(path);
      for (const text of warnings) this.push({ type: 'notice', payload: { level: 'warning', text } });
    });
  }

  /** Null goes back to the welcome screen. */
  show(project: string | null): Promise<void> {
    return this.inTurn(() => this.switchTo(project));
  }

  /** For a page that has loaded again, and knows nothing of what its project has sent it. */
  rejoin(): void {
    this.connection?.disconnect();
    this.connection = this.hold?.connect(this.push);
  }

  /** The project stays open for `lingerMs`, for a window that may come back. */
  async close(lingerMs = 0): Promise<void> {
    this.closed = true;
    this.stopListening();
    this.making?.cancel.abort();
    const hold = this.swap(undefined);
    if (lingerMs > 0) setTimeout(() => void hold?.release(), lingerMs).unref();
    else await hold?.release();
  }

  private async answer(method: unknown, params: unknown): Promise<Reply> {
    if (method === 'job.cancel' && this.making) return { ok: true, value: this.making.cancel.abort() };
    if (typeof method === 'string' && Object.hasOwn(projectRequests, method)) {
      if (!this.connection) throw new UserError('No project is open in this window');
      // The project's thread checks its own requests, which keeps that work away from the windows.
      const reply = this.connection.request(method as ProjectMethod, params as never);
      return method === 'project.details' ? this.notingTitle(reply) : reply;
    }
    const checked = parseRequest(method, params);
    const handle = appHandlers[checked.method as keyof typeof appHandlers];
    return { ok: true, value: await handle(checked.params as never, this) };
  }

  /** A window asks for the details as a project opens and after it is renamed, which keeps the recent list true. */
  private async notingTitle(details: Promise<Reply>): Promise<Reply> {
    const { project } = this;
    const reply = await details;
    if (reply.ok && project) this.app.settings.noteTitle(project, (reply.value as ProjectDetails).title);
    return reply;
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.turn.then(() => (this.closed ? undefined : change()));
    this.turn = done.catch(() => {});
    return done;
  }

  /** The old project is let go only once the new one is open, so a refusal leaves the window as it was. */
  private async switchTo(project: string | null): Promise<void> {
    const hold = project === null ? undefined : await this.app.projects.hold(project);
    if (this.closed || (hold && hold.path === this.project)) return hold?.release();
    if (!this.mayClose()) {
      await hold?.release();
      throw new Cancelled();
    }
    const old = this.swap(hold);
    if (hold) this.app.opened.emit(hold.path);
    else this.announce();
    await old?.release();
  }

  private swap(hold: Hold | undefined): Hold | undefined {
    const old = this.hold;
    this.hold = hold;
    this.rejoin();
    if (old && !this.closed) this.push({ type: 'job', payload: null });
    return old;
  }

  /** Other preferences, such as which tab is open, must not change under a window that is in use. */
  private shareKeys(key: string): void {
    if (isKeysPreference(key))
      this.push({ type: 'rebound', payload: { key, value: this.app.settings.preferences[key] } });
  }

  private announce(): void {
    this.push({ type: 'app', payload: this.state });
  }
}
