import { app, type BaseWindow, type WebContents } from 'electron';
import { realPath } from '../formats/safe-paths.ts';
import type { App } from '../host/app.ts';
import { DesktopWindow } from './desktop-window.ts';
import { confirmStop } from './dialogs.ts';
import { relaunchWithoutExtensions } from './launch.ts';

export class Windows {
  private readonly shared: App;
  /** The one last used is last. */
  private readonly all = new Set<DesktopWindow>();
  private quitting = false;

  constructor(shared: App) {
    this.shared = shared;
  }

  showing(contents: WebContents): DesktopWindow | undefined {
    return [...this.all].find((window) => window.contents === contents);
  }

  framedBy(frame: BaseWindow | undefined): DesktopWindow | undefined {
    return [...this.all].find((window) => window.frame === frame);
  }

  add(project: string | null = null): DesktopWindow {
    const window = new DesktopWindow(this.shared, this.freeName(), {
      newWindow: (path) => this.add(path),
      restartWithoutExtensions: () => this.restartWithoutExtensions(),
    });
    this.all.add(window);
    window.frame.on('focus', () => this.all.delete(window) && this.all.add(window));
    window.frame.on('close', (event) => this.quitting || window.model.mayClose() || event.preventDefault());
    window.frame.on('closed', () => this.all.delete(window));
    if (project !== null) void window.open(project);
    return window;
  }

  /** Raises the window last used, or makes one. */
  front(): DesktopWindow {
    const window = [...this.all].at(-1) ?? this.add();
    raise(window);
    return window;
  }

  /** Brings each path to the front: in the window that has it, an empty one, or a new one. With none, any window. */
  reveal(paths: readonly string[]): void {
    const windows = [...this.all];
    const empty = windows.filter(({ model }) => model.project === null);
    if (paths.length === 0) this.front();
    for (const path of paths) {
      const real = realPath(path);
      const window = windows.find(({ model }) => model.project === real) ?? empty.shift() ?? this.add();
      void window.open(path);
      raise(window);
    }
  }

  /** Asks once for all windows, if any has work under way. */
  mayQuit(): boolean {
    const busy = [...this.all].find(({ model }) => model.work !== null);
    this.quitting ||= !busy?.model.work || confirmStop(busy.frame, busy.model.work);
    return this.quitting;
  }

  restartWithoutExtensions(): void {
    if (!this.mayQuit()) return;
    relaunchWithoutExtensions([...new Set([...this.all].flatMap(({ model }) => model.project ?? []))]);
    // A hung page would be waited for if it were asked to close.
    for (const { frame } of [...this.all]) frame.destroy();
    app.quit();
  }

  /** Electron remembers a window's place by its name, and refuses a name that is in use. */
  private freeName(): string {
    const taken = [...this.all].map(({ name }) => name);
    for (let number = 1; ; number++) if (!taken.includes(`window-${number}`)) return `window-${number}`;
  }
}

function raise({ frame }: DesktopWindow): void {
  if (frame.isMinimized()) frame.restore();
  frame.focus();
}
