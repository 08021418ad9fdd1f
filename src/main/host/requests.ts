import { homedir } from 'node:os';
import type { appRequests, AppState } from '#shared/api/app.ts';
import type { Handlers } from '#shared/api/define.ts';
import { UserError } from '#shared/errors.ts';
import { expand } from '../project/project-paths.ts';
import type { App, Native } from './app.ts';
import { listFolder, savedWorlds } from './browse.ts';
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
  'app.savedWorlds': (_, { app }) => (app.folders.saves ? savedWorlds(app.folders.saves) : []),
  'app.open': ({ path }, window) => window.open(path),
  'app.create': ({ name, gameVersion, demo }, window) =>
    window.create(name, demo ? { kind: 'demo' } : { kind: 'empty', gameVersion }),
  'app.close': (_, window) => window.show(null),
  'app.newWindow': (_, window) => nativeOf(window).newWindow(window.state.project),
  'app.choosePath': (question, window) => nativeOf(window).choosePath(question),
  'app.listFolder': ({ path }) => listFolder(path === undefined ? homedir() : expand(path)),
  'app.preferences': (_, { app }) => app.settings.preferences,
  'app.setPreference': ({ key, value }, { app }) => app.settings.setPreference(key, value),
};

function nativeOf({ native }: Asker): Native {
  if (!native) throw new UserError('Only the desktop app has windows and dialogs of its own');
  return native;
}
