import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

export interface Folders {
  /** Holds the settings and `extensions/`. */
  readonly user: string;
  readonly projects: string;
  /** The game's own, if it is installed. */
  readonly saves: string | null;
  /** Where the game may be installed. */
  readonly games: readonly string[];
  readonly home: string;
  readonly documents: string;
  /** Where the system has programs keep their data. */
  readonly appData: string;
}

/** The desktop app and the command line share these. `TICKSTONE_HOME` moves all that Tickstone writes. */
export function userFolders(documents = join(homedir(), 'Documents')): Folders {
  const { TICKSTONE_HOME } = process.env;
  const home = homedir();
  const { settings, appData, games } = systemFolders(home);
  const saves = games.map((game) => join(game, 'saves')).find(existsSync) ?? null;
  const own = TICKSTONE_HOME
    ? { user: resolve(TICKSTONE_HOME), projects: resolve(TICKSTONE_HOME, 'projects') }
    : {
        user: join(settings, 'Tickstone'),
        projects: join(existsSync(documents) ? documents : home, 'Tickstone'),
      };
  return { ...own, saves, games, home, documents, appData };
}

function systemFolders(home: string): { settings: string; appData: string; games: string[] } {
  const { APPDATA, XDG_CONFIG_HOME, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') {
    const roaming = APPDATA ?? join(home, 'AppData', 'Roaming');
    return { settings: roaming, appData: roaming, games: [join(roaming, '.minecraft')] };
  }
  if (process.platform === 'darwin') {
    const support = join(home, 'Library', 'Application Support');
    return { settings: support, appData: support, games: [join(support, 'minecraft')] };
  }
  return {
    settings: XDG_CONFIG_HOME || join(home, '.config'),
    appData: XDG_DATA_HOME || join(home, '.local', 'share'),
    games: [join(home, '.minecraft'), join(home, '.var', 'app', 'com.mojang.Minecraft', '.minecraft')],
  };
}
