import { existsSync, mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { appRequests, AppState } from '#shared/api/app.ts';
import type { Handlers } from '#shared/api/define.ts';
import { UserError } from '#shared/errors.ts';
import { expandPath } from '../project/project-paths.ts';
import type { App, Native } from './app.ts';
import { listFolder } from './browse.ts';
import { problemReport } from './problem-report.ts';
import { savedWorlds } from './saved-worlds.ts';
import type { Creation } from './threads/messages.ts';

interface Asker {
  readonly app: App;
  readonly native: Native | undefined;
  readonly state: AppState;
  open(path: string): Promise<void>;
  create(name: string, creation: Creation): Promise<void>;
  show(project: null): Promise<void>;
}

export const appHandlers: Handlers<typeof appRequests, Asker> = {
  'app.state': (_, window) => window.state,
  'app.savedWorlds': (_, { app }) => savedWorlds(app.folders),
  'app.open': ({ path }, window) => window.open(path),
  'app.create': ({ name, gameVersion, floor, demo }, window) =>
    window.create(name, demo ? { kind: 'demo' } : { kind: 'empty', gameVersion, floor }),
  'app.close': (_, window) => window.show(null),
  'app.newWindow': (_, window) => nativeOf(window).newWindow(window.state.project),
  async 'app.choosePath'({ purpose, suggested }, window) {
    const { settings } = window.app;
    // With no suggestion, a native dialog always opens in Downloads.
    const path = await nativeOf(window).choosePath({
      purpose,
      suggested: suggested ?? settings.lastFolder(purpose),
    });
    if (path !== null) settings.noteChosen(purpose, path);
    return path;
  },
  'app.showInFolder'({ path: typed }, window) {
    const path = expandPath(typed);
    if (!existsSync(path)) throw new UserError(`There is nothing at ${path}`);
    nativeOf(window).showInFolder(path);
  },
  async 'app.openFolder'({ folder }, window) {
    const [native, path] = [nativeOf(window), join(window.app.folders.user, folder)];
    mkdirSync(path, { recursive: true });
    const failure = await native.openFolder(path);
    if (failure) throw new UserError(`${path} could not be opened: ${failure}`);
  },
  'app.problemReport': ({ page }, { app }) => problemReport(app.log, page),
  'app.listFolder': ({ path }) => listFolder(path === undefined ? homedir() : expandPath(path)),
  'app.preferences': (_, { app }) => app.settings.preferences,
  'app.setPreference': ({ key, value }, { app }) => app.settings.setPreference(key, value),
};

function nativeOf({ native }: Asker): Native {
  if (!native) throw new UserError('Only the desktop app has windows and dialogs of its own');
  return native;
}
