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
}

/** The desktop app and the command line share these. `TICKSTONE_HOME` moves all that Tickstone writes. */
export function userFolders(): Folders {
  const { TICKSTONE_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  const home = homedir();
  const { settings, games } = (() => {
    if (process.platform === 'win32') {
      const roaming = APPDATA ?? join(home, 'AppData', 'Roaming');
      return { settings: roaming, games: [join(roaming, '.minecraft')] };
    }
    if (process.platform === 'darwin') {
      const support = join(home, 'Library', 'Application Support');
      return { settings: support, games: [join(support, 'minecraft')] };
    }
    return {
      settings: XDG_CONFIG_HOME || join(home, '.config'),
      games: [join(home, '.minecraft'), join(home, '.var', 'app', 'com.mojang.Minecraft', '.minecraft')],
    };
  })();

  const saves = games.map((game) => join(game, 'saves')).find(existsSync) ?? null;
  if (TICKSTONE_HOME)
    return { user: resolve(TICKSTONE_HOME), projects: resolve(TICKSTONE_HOME, 'projects'), saves, games };
  const documents = join(home, 'Documents');
  return {
    user: join(settings, 'Tickstone'),
    projects: join(existsSync(documents) ? documents : home, 'Tickstone'),
    saves,
    games,
  };
}
