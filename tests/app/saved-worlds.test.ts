import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { savedWorlds } from '#main/host/saved-worlds.ts';
import { userFolders } from '#main/project/folders.ts';
import { gzipped } from '../support/game-files.ts';
import { scratch } from '../support/project.ts';

afterEach(() => void vi.unstubAllEnvs().restoreAllMocks());

/** A home folder on that system, and a function that writes a file in it. */
function homeOn(platform) {
  const home = scratch();
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, home);
  for (const name of ['APPDATA', 'XDG_DATA_HOME']) vi.stubEnv(name, undefined);
  const write = (path, bytes) => {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), bytes);
  };
  return { home, write };
}

const level = (name, lastPlayed = 1) =>
  gzipped(`{Data:{LevelName:"${name}",LastPlayed:${lastPlayed}L,Version:{Name:"1.21"}}}`);

it.each([
  ['win32', 'AppData/Roaming/.minecraft', null],
  ['win32', 'AppData/Roaming/PrismLauncher/instances/Pack/minecraft', 'Prism: Pack'],
  ['win32', 'curseforge/minecraft/Instances/Pack', 'CurseForge: Pack'],
  ['win32', 'AppData/Roaming/ModrinthApp/profiles/Pack', 'Modrinth: Pack'],
  ['darwin', 'Library/Application Support/PrismLauncher/instances/Pack/.minecraft', 'Prism: Pack'],
  ['darwin', 'Documents/curseforge/minecraft/Instances/Pack', 'CurseForge: Pack'],
  ['darwin', 'Library/Application Support/com.modrinth.theseus/profiles/Pack', 'Modrinth: Pack'],
  ['linux', '.local/share/PrismLauncher/instances/Pack/minecraft', 'Prism: Pack'],
  [
    'linux',
    '.var/app/org.prismlauncher.PrismLauncher/data/PrismLauncher/instances/Pack/minecraft',
    'Prism: Pack',
  ],
  ['linux', '.var/app/com.modrinth.ModrinthApp/data/ModrinthApp/profiles/Pack', 'Modrinth: Pack'],
])('on %s, finds the worlds in %s', async (platform, game, instance) => {
  const { home, write } = homeOn(platform);
  write(`${game}/saves/World/level.dat`, level('Sky'));
  expect(await savedWorlds(userFolders())).toEqual([
    { path: join(home, game, 'saves', 'World'), instance, name: 'Sky', gameVersion: '1.21', lastPlayed: 1 },
  ]);
});

it('lists each world once, the latest first, damaged ones too, and wherever Prism keeps them', async () => {
  const { home, write } = homeOn('linux');
  write('.minecraft/saves/a/level.dat', level('Old', 5));
  write('.minecraft/saves/bad/level.dat', 'broken');
  write('.minecraft/saves/none/notes.txt', '');
  write('.local/share/PrismLauncher/prismlauncher.cfg', '[General]\r\nInstanceDir=../../../moved\r\n');
  write('moved/instgroups.json', '');
  write('moved/Pack/minecraft/saves/b/level.dat', level('New', 9));
  write('moved/Linked/minecraft/options.txt', '');
  symlinkSync(join(home, '.minecraft/saves'), join(home, 'moved/Linked/minecraft/saves'), 'junction');

  expect(await savedWorlds(userFolders())).toMatchObject([
    { name: 'New', instance: 'Prism: Pack' },
    { name: 'Old', instance: null },
    { name: 'bad', gameVersion: null, lastPlayed: null },
  ]);
});
