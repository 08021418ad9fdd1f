import { createContext, untrack } from 'svelte';
import { MediaQuery } from 'svelte/reactivity';
import type { AppState } from '#shared/api/app.ts';
import type { Method, Params, Push, Result } from '#shared/api/contract.ts';
import type { Job, Notice } from '#shared/api/core.ts';
import { Cancelled, messageOf } from '#shared/errors.ts';
import { keysPreference } from '#shared/key-bindings.ts';
import { Listeners } from '#shared/listeners.ts';
import { bindKeys, isEnabled, mostApt, type BoundAction, type EditorAction } from './actions.ts';
import type { Client } from './client.ts';
import { NO_SWAPS, readSwaps } from './keyboard-layout.ts';
import { Preferences } from './preferences.svelte.ts';

export type PathPurpose = Params<'app.choosePath'>['purpose'];
export type ThemeChoice = 'dark' | 'light' | 'system';

/** A path that the in-page folder browser is asking the user for. */
export interface PathQuestion {
  readonly purpose: PathPurpose;
  readonly suggested?: string;
  answer(path: string | undefined): void;
}

/** What a window has whether or not a project is open in it. */
export class Session {
  readonly client: Client;
  readonly preferences: Preferences;
  readonly notices = new Listeners<Notice>();
  /** Told of files dropped on the window that are neither projects nor worlds. */
  readonly dropped = new Listeners<readonly File[]>();
  app: AppState;
  job = $state.raw<Job | null>(null);
  connected = $state(true);
  readonly actions: readonly BoundAction[];
  pathQuestion = $state.raw<PathQuestion>();
  /** Whether a project is on its way. */
  opening = $state(false);
  /** Whether the guide is open. */
  guiding = $state(false);
  private registered = $state.raw<readonly EditorAction[]>([]);
  private keySwaps = $state.raw(NO_SWAPS);
  private readonly systemIsLight = new MediaQuery('prefers-color-scheme: light');

  static async start(client: Client): Promise<Session> {
    // The main process may be opening a project while the page loads, and what it says meanwhile is not repeated.
    const early: Push[] = [];
    const stop = client.transport.onPush((push) => early.push(push));
    const [app, stored] = await Promise.all([
      client.request('app.state', {}),
      client.request('app.preferences', {}),
    ]);
    stop();
    const latest = early.findLast((push) => push.type === 'app')?.payload ?? app;
    const session = new Session(client, latest, new Preferences(client, stored));
    setTimeout(() => {
      for (const push of early) {
        if (push.type === 'notice') session.notices.emit(push.payload);
        if (push.type === 'menu') session.run(push.payload.action);
      }
    });
    return session;
  }

  private constructor(client: Client, app: AppState, preferences: Preferences) {
    this.client = client;
    this.app = $state.raw(app);
    this.preferences = preferences;
    this.actions = $derived(
      this.registered.map((action) =>
        bindKeys(action, preferences.text(keysPreference(action.id)), this.keySwaps),
      ),
    );
    void this.noteKeyboardLayout();
    client.on('app', (state) => (this.app = state));
    client.on('job', (job) => (this.job = job));
    client.on('notice', (notice) => this.notices.emit(notice));
    client.on('menu', ({ action }) => this.run(action));
    client.transport.onConnection?.((connected) => void this.noteConnection(connected));
  }

  get theme(): 'dark' | 'light' {
    const choice = this.preferences.get<ThemeChoice>('theme', 'dark');
    return choice === 'light' || (choice === 'system' && this.systemIsLight.current) ? 'light' : 'dark';
  }

  /** Like `client.request`, but a failure is shown to the user and gives undefined. */
  async ask<M extends Method>(method: M, params: Params<M>): Promise<Result<M> | undefined> {
    try {
      return await this.client.request(method, params);
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }

  /** Shows a short notice. */
  tell(text: string): void {
    this.notices.emit({ level: 'info', text });
  }

  report(error: unknown): void {
    if (!(error instanceof Cancelled)) this.notices.emit({ level: 'error', text: messageOf(error) });
  }

  /** Puts text on the system's clipboard. */
  copy(text: string): void {
    navigator.clipboard.writeText(text).then(
      () => this.tell('Copied to the clipboard'),
      (error) => this.report(error),
    );
  }

  /** Opens a project, or imports anything else as a new one. */
  open(path: string): Promise<void> {
    return this.arrive(() => this.ask('app.open', { path }));
  }

  openDemo(): Promise<void> {
    return this.arrive(async () => {
      const before = this.app.project;
      await this.ask('app.create', { name: 'Demo', demo: true });
      this.guiding = this.app.project !== before && !this.preferences.get('guide.seen', false);
    });
  }

  /** Asks with a native dialog, or in a browser with our own. Undefined if the user thinks better of it. */
  async choosePath(purpose: PathPurpose, suggested?: string): Promise<string | undefined> {
    if (this.app.desktop) return (await this.ask('app.choosePath', { purpose, suggested })) ?? undefined;
    const path = await new Promise<string | undefined>(
      (answer) => (this.pathQuestion = { purpose, suggested, answer }),
    );
    this.pathQuestion = undefined;
    return path;
  }

  /** Returns a function that takes them away again. */
  addActions(added: readonly EditorAction[]): () => void {
    this.registered = [...untrack(() => this.registered), ...added];
    return () =>
      (this.registered = untrack(() => this.registered).filter((action) => !added.includes(action)));
  }

  /** No event says that it has changed. */
  async noteKeyboardLayout(): Promise<void> {
    const swaps = await readSwaps();
    if (String([...swaps]) !== String([...this.keySwaps])) this.keySwaps = swaps;
  }

  /** The shortcut that is in force for an action, for tooltips and hints. */
  keysOf(id: string): string | undefined {
    return this.actions.findLast((action) => action.id === id)?.shortcut;
  }

  /** The keys that fly forward, left, back and right, written as one shortcut. */
  get flyingKeys(): string {
    return ['forward', 'left', 'back', 'right']
      .flatMap((way) => this.keysOf(`view.fly.${way}`) ?? [])
      .join('+');
  }

  /** Runs the action with this id, or says why it cannot be run now. */
  run(id: string): void {
    const action = mostApt(this.actions.filter((each) => each.id === id));
    if (action) this.attempt(action);
  }

  attempt(action: EditorAction): void {
    if (isEnabled(action)) action.run();
    else if (action.whyNot) this.tell(action.whyNot);
  }

  /** A double click must not make two projects. */
  private async arrive(request: () => Promise<unknown>): Promise<void> {
    if (this.opening) return;
    this.opening = true;
    await request();
    [this.opening, this.job] = [false, null];
  }

  private async noteConnection(connected: boolean): Promise<void> {
    this.connected = connected;
    if (!connected) return;
    this.job = null;
    this.app = (await this.ask('app.state', {})) ?? this.app;
  }
}

export const [getSession, setSession] = createContext<Session>();
