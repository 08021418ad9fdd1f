import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app } from 'electron';
import { App } from '../host/app.ts';
import { userFolders } from '../project/folders.ts';
import { answerRequests } from './ipc.ts';
import { parseLaunch, type Launch } from './launch.ts';
import { showMenu } from './menu.ts';
import { declareScheme, serveScheme } from './protocol.ts';
import { confineContents, limitPermissions } from './security.ts';
import { Windows } from './windows.ts';

export function startDesktop(): void {
  const folders = userFolders();
  const profile = join(folders.user, 'chromium');
  mkdirSync(profile, { recursive: true });
  app.setPath('userData', profile);

  const args = process.argv.slice(1);
  // Run from a checkout, Electron's first argument that is no switch names the app itself.
  if (process.defaultApp)
    args.splice(
      args.findIndex((arg) => !arg.startsWith('-')),
      1,
    );
  const launch = parseLaunch(args);
  // A second instance sends what it has parsed, since Chromium reorders the arguments that it passes on.
  if (!app.requestSingleInstanceLock(launch)) return app.quit();

  const shared = new App(folders, launch.extensions);
  const windows = new Windows(shared);
  const early = [...launch.paths];

  app.enableSandbox();
  declareScheme();
  app.on('web-contents-created', (_event, contents) => confineContents(contents));

  const ready = app.whenReady().then(() => {
    limitPermissions();
    serveScheme(shared);
    answerRequests(windows);
    showMenu(windows, shared.settings.recent);
    shared.opened.add((path) => {
      app.addRecentDocument(path);
      showMenu(windows, shared.settings.recent);
    });
    app.on('activate', () => windows.reveal([]));
    windows.reveal(early);
  });

  app.on('open-file', (event, path) => {
    event.preventDefault();
    if (app.isReady()) void ready.then(() => windows.reveal([path]));
    else early.push(path);
  });
  app.on('second-instance', (_event, _argv, _folder, sent) => {
    void ready.then(() => windows.reveal((sent as Launch).paths));
  });
  app.on('window-all-closed', () => process.platform !== 'darwin' && app.quit());
  app.on('will-quit', (event) => {
    // Projects are closed first, which folds each one's log into its file.
    event.preventDefault();
    void shared.close().finally(() => app.exit());
  });
}
