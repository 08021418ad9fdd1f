import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, nativeTheme } from 'electron';
import { isKeysPreference } from '#shared/key-bindings.ts';
import manifest from '../../../package.json' with { type: 'json' };
import { App } from '../host/app.ts';
import { userFolders } from '../project/folders.ts';
import { ICON } from './desktop-window.ts';
import { watchForFaults } from './faults.ts';
import { answerRequests } from './ipc.ts';
import { parseLaunch, type Launch } from './launch.ts';
import { showMenu } from './menu.ts';
import { declareScheme, serveScheme } from './protocol.ts';
import { confineContents, limitPermissions } from './security.ts';
import { CHECK_AT_START, checkForUpdates, hasReleaseFeed } from './updates.ts';
import { Windows } from './windows.ts';

/** How long projects get to close. One that takes longer loses nothing that it has acknowledged. */
const QUIT_MS = 20_000;

export function startDesktop(): void {
  const folders = userFolders(documentsFolder());
  const profile = join(folders.user, 'chromium');
  mkdirSync(profile, { recursive: true });
  app.setPath('userData', profile);

  const launch = parseLaunch();
  // A second instance sends what it has parsed, since Chromium reorders the arguments that it passes on.
  if (!app.requestSingleInstanceLock(launch)) return app.quit();

  const { paths, ...extensionOptions } = launch;
  const shared = new App(folders, extensionOptions);
  const windows = new Windows(shared);
  const early = [...paths];

  watchForFaults(shared.log);
  identify();
  declareScheme();
  app.on('web-contents-created', (_event, contents) => confineContents(contents));

  const ready = app.whenReady().then(() => {
    limitPermissions();
    serveScheme(shared);
    answerRequests(windows);
    followTheme(shared);
    showMenu(shared, windows);
    shared.opened.add((path) => {
      app.addRecentDocument(path);
      showMenu(shared, windows);
    });
    shared.settings.retitled.add(() => showMenu(shared, windows));
    shared.settings.changed.add((key) => isKeysPreference(key) && showMenu(shared, windows));
    app.on('activate', (_event, hasVisibleWindows) => hasVisibleWindows || windows.reveal([]));
    windows.reveal(early);
    if (hasReleaseFeed() && shared.settings.preferences[CHECK_AT_START] === true)
      void checkForUpdates(shared.log, { quiet: true });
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
  app.on('before-quit', (event) => windows.mayQuit() || event.preventDefault());
  app.on('will-quit', (event) => {
    event.preventDefault();
    closeAndExit(shared);
  });
  // Windows sends neither of those as it shuts down.
  app.on('browser-window-created', (_event, frame) => frame.on('session-end', () => closeAndExit(shared)));
}

/** Projects are closed first, which folds each one's log into its file. */
function closeAndExit(shared: App): void {
  setTimeout(() => {
    shared.log.error('A project did not close in time');
    app.exit();
  }, QUIT_MS);
  void shared.close().finally(() => app.exit());
}

/** OneDrive and translated desktops move it. Asking fails if it lies on a drive that is not there. */
function documentsFolder(): string | undefined {
  try {
    return app.getPath('documents');
  } catch {
    return undefined;
  }
}

/** The taskbar groups windows, recent projects and progress under the id that the installer's shortcuts carry. */
function identify(): void {
  if (process.platform === 'win32') app.setAppUserModelId(manifest.desktopName.replace(/\.desktop$/, ''));
  app.setAboutPanelOptions({
    applicationName: manifest.productName,
    applicationVersion: manifest.version,
    copyright: manifest.author,
    iconPath: ICON,
  });
}

/** For the title bar, the menus and the dialogs. */
function followTheme({ settings }: App): void {
  const apply = (theme: unknown): void => {
    nativeTheme.themeSource = theme === 'light' || theme === 'system' ? theme : 'dark';
  };
  apply(settings.preferences.theme);
  settings.changed.add((key) => key === 'theme' && apply(settings.preferences.theme));
}
