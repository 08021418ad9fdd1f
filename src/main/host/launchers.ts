// Other launchers keep a game folder for each instance, with saved worlds of its own.
import { readdir, readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Folders } from '../project/folders.ts';

interface SavesFolder {
  readonly path: string;
  /** Such as `Prism: Fabric 1.21`. Null for the game's own launcher. */
  readonly instance: string | null;
}

interface Launcher {
  readonly name: string;
  /** The folders in which its instances may lie. */
  find(folders: Folders): string[] | Promise<string[]>;
  /** Where the saves may be within an instance. */
  readonly saves: readonly string[];
}

const flatpak = (home: string, id: string): string => join(home, '.var', 'app', id, 'data');

const LAUNCHERS: readonly Launcher[] = [
  {
    name: 'Prism',
    find: ({ home, appData }) =>
      Promise.all(
        [appData, flatpak(home, 'org.prismlauncher.PrismLauncher')].map((data) =>
          prismInstances(join(data, 'PrismLauncher')),
        ),
      ),
    saves: ['minecraft/saves', '.minecraft/saves'],
  },
  {
    name: 'CurseForge',
    find: ({ home, documents }) =>
      [home, documents].map((folder) => join(folder, 'curseforge', 'minecraft', 'Instances')),
    saves: ['saves'],
  },
  {
    name: 'Modrinth',
    find: ({ home, appData }) =>
      [appData, flatpak(home, 'com.modrinth.ModrinthApp')].flatMap((data) =>
        ['ModrinthApp', 'com.modrinth.theseus'].map((name) => join(data, name, 'profiles')),
      ),
    saves: ['saves'],
  },
];

/** Wherever there may be saved worlds. Most of these do not exist, and one may be listed twice. */
export async function savesFolders(folders: Folders): Promise<SavesFolder[]> {
  const found: SavesFolder[] = folders.games.map((game) => ({ path: join(game, 'saves'), instance: null }));
  for (const launcher of LAUNCHERS) {
    for (const folder of await launcher.find(folders)) {
      for (const name of await readdir(folder).catch(() => [])) {
        const instance = `${launcher.name}: ${name}`;
        found.push(...launcher.saves.map((saves) => ({ path: join(folder, name, saves), instance })));
      }
    }
  }
  return found;
}

/** Its settings may name another folder for them. */
async function prismInstances(prism: string): Promise<string> {
  const settings = await readFile(join(prism, 'prismlauncher.cfg'), 'utf8').catch(() => '');
  return resolve(prism, /^InstanceDir="?(.+?)"?$/m.exec(settings)?.[1] ?? 'instances');
}
