import type { BaseWindow, WebContents } from 'electron';
import { realPath } from '../formats/safe-paths.ts';
import type { App } from '../host/app.ts';
import { DesktopWindow } from './desktop-window.ts';

export class Windows {
  private readonly app: App;
  private readonly all = new Set<DesktopWindow>();

  constructor(app: App) {
    this.app = app;
  }

  showing(contents: WebContents): DesktopWindow | undefined {
    return [...this.all].find((window) => window.contents === contents);
  }

  framedBy(frame: BaseWindow | undefined): DesktopWindow | undefined {
    return [...this.all].find((window) => window.frame === frame);
  }

  add(project: string | null = null): DesktopWindow {
    const window = new DesktopWindow(this.app, (path) => this.add(path));
    this.all.add(window);
    window.frame.on('closed', () => this.all.delete(window));
    if (project !== null) void window.open(project);
    return window;
  }

  /** Brings each path to the front: in the window that has it, an empty one, or a new one. With none, any window. */
  reveal(paths: readonly string[]): void {
    const windows = [...this.all];
    const empty = windows.filter(({ model }) => model.project === null);
    if (paths.length === 0) raise(windows.at(-1) ?? this.add());
    for (const path of paths) {
      const real = realPath(path);
      const window = windows.find(({ model }) => model.project === real) ?? empty.shift() ?? this.add();
      void window.open(path);
      raise(window);
    }
  }
}

function raise({ frame }: DesktopWindow): void {
  if (frame.isMinimized()) frame.restore();
  frame.focus();
}
