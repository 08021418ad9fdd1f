import { join } from 'node:path';
import { BrowserWindow, Menu, nativeTheme, shell, type WebContents } from 'electron';
import type { Push } from '#shared/api/contract.ts';
import { CHANNELS } from '#shared/api/wire.ts';
import { Cancelled, messageOf } from '#shared/errors.ts';
import { AppWindow } from '../host/app-window.ts';
import type { App } from '../host/app.ts';
import { RESOURCES, ROOT } from '../project/installation.ts';
import { askAboutHang, choosePath, confirmReload, confirmStop, showError } from './dialogs.ts';
import { APP_ORIGIN } from './protocol.ts';

export const ICON = join(RESOURCES, 'icons', '512x512.png');

/** A page that crashes again within this time is reloaded only if the user says so. */
const CRASH_LOOP_MS = 10_000;
const BACKDROPS = { dark: '#141518', light: '#e6e7ea' };
const TEXT_MENU = (['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role }));

/** What a window can ask of the app as a whole. */
interface Owner {
  newWindow(project: string | null): void;
  restartWithoutExtensions(): void;
}

/** A native window. Its project lives in the main process, so the page can crash and lose nothing. */
export class DesktopWindow {
  readonly name: string;
  readonly frame: BrowserWindow;
  readonly contents: WebContents;
  readonly model: AppWindow;
  /** Resolves once the page has first loaded. */
  private readonly loaded: Promise<void>;
  private readonly unseen: (() => void)[] = [];
  private hang: AbortController | undefined;
  private lastCrash = -Infinity;

  constructor(app: App, name: string, owner: Owner) {
    const frame = new BrowserWindow({
      name,
      windowStatePersistence: true,
      title: 'Tickstone',
      width: 1440,
      height: 900,
      minWidth: 800,
      minHeight: 520,
      icon: ICON,
      backgroundColor: BACKDROPS[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'],
      webPreferences: {
        preload: join(ROOT, 'out', 'preload', 'index.cjs'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        // The spell checker would download its dictionaries.
        spellcheck: false,
      },
    });
    this.name = name;
    this.frame = frame;
    this.contents = frame.webContents;
    this.model = new AppWindow(app, (push) => this.deliver(push), {
      choosePath: (question) => choosePath(frame, question),
      confirmStop: (work) => confirmStop(frame, work),
      newWindow: owner.newWindow,
      // Any number below 0 takes the bar away.
      showProgress: (progress) => frame.isDestroyed() || frame.setProgressBar(progress ?? -1),
      showInFolder: (path) => shell.showItemInFolder(path),
      openFolder: (path) => shell.openPath(path),
    });

    frame.on('closed', () => void this.model.close());
    this.contents.on('did-navigate', () => {
      for (const settle of this.unseen.splice(0)) settle();
      this.model.rejoin();
    });
    this.contents.on('render-process-gone', (_event, { reason }) => void this.recover(reason));
    this.contents.on('unresponsive', () => void this.offerWayOut(owner));
    this.contents.on('responsive', () => this.hang?.abort());
    this.contents.on('console-message', ({ level, message, sourceId, lineNumber }) => {
      if (level === 'error') app.log.error(`In the page: ${message} (${sourceId}:${lineNumber})`);
    });
    this.contents.on('context-menu', (_event, { isEditable }) => {
      if (isEditable) Menu.buildFromTemplate(TEXT_MENU).popup({ window: frame });
    });
    this.loaded = this.load();
  }

  /** Opens or imports what the system or a menu has handed over. */
  async open(path: string): Promise<void> {
    try {
      await this.loaded;
      await this.model.open(path);
    } catch (error) {
      if (error instanceof Cancelled || this.frame.isDestroyed()) return;
      await showError(this.frame, `${path} could not be opened`, messageOf(error));
    }
  }

  /** Runs one of the page's own actions. */
  async run(action: string): Promise<void> {
    await this.loaded;
    this.model.push({ type: 'menu', payload: { action } });
  }

  /** A hung page would not answer an ordinary reload, so its process is ended and `recover` takes over. */
  reload(): void {
    this.lastCrash = -Infinity;
    this.contents.forcefullyCrashRenderer();
  }

  noteSeen(): void {
    this.unseen.shift()?.();
  }

  private deliver(push: Push): Promise<void> {
    if (!this.contents.isDestroyed() && !this.contents.isCrashed()) this.contents.send(CHANNELS.push, push);
    return new Promise((settle) => this.unseen.push(settle));
  }

  private async load(): Promise<void> {
    if (this.frame.isDestroyed()) return;
    // It rejects if the window is closed or reloaded first, and neither is a fault.
    await this.frame.loadURL(`${APP_ORIGIN}/index.html`).catch(() => {});
  }

  private async offerWayOut(owner: Owner): Promise<void> {
    if (this.hang) return;
    this.model.app.log.warn('A page stopped responding');
    this.hang = new AbortController();
    const choice = await askAboutHang(this.frame, this.hang.signal);
    this.hang = undefined;
    if (choice === 'reload') this.reload();
    if (choice === 'restart') owner.restartWithoutExtensions();
  }

  private async recover(reason: string): Promise<void> {
    if (reason === 'clean-exit' || this.frame.isDestroyed()) return;
    this.model.app.log.warn(`A page ended: ${reason}`);
    this.hang?.abort();
    const looping = performance.now() - this.lastCrash < CRASH_LOOP_MS;
    this.lastCrash = performance.now();
    if (looping && !(await confirmReload(this.frame, reason))) return this.frame.destroy();
    // Chromium is still tearing the old page down while it reports the crash.
    setImmediate(() => void this.load());
  }
}
