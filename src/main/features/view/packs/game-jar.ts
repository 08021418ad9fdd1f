import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { dataVersionOf, gameVersions } from '#shared/blocks/versions.ts';
import { userFolders } from '../../../project/folders.ts';

export interface GameJar {
  readonly version: string;
  readonly path: string;
}

/** Jars from before 1.13 name their blocks differently. */
const TOO_OLD = /^([ab]1|1\.(\d|1[012])(?!\d)|(0\d|1[0-7])w)/;

/**
 * The installed release that is nearest to a project's version, a newer one before an older, since it has all
 * of the project's blocks. Failing a release, the latest snapshot or modded copy to be installed.
 */
export function findGameJar(dataVersion: number, games = userFolders().games): GameJar | undefined {
  const jars = games.flatMap(installedIn).map((jar) => ({ jar, release: releaseOf(jar) }));
  const rank = (release: number | undefined): number => {
    if (release === undefined) return Number.MAX_SAFE_INTEGER;
    return release >= dataVersion ? release - dataVersion : 2 ** 32 - release;
  };
  return jars
    .filter(({ jar }) => !TOO_OLD.test(jar.version))
    .sort(
      (a, b) =>
        rank(a.release) - rank(b.release) || statSync(b.jar.path).mtimeMs - statSync(a.jar.path).mtimeMs,
    )
    .at(0)?.jar;
}

function releaseOf({ version }: GameJar): number | undefined {
  return gameVersions().includes(version) ? dataVersionOf(version) : undefined;
}

/** Mod loaders leave empty jars beside their profiles. */
function installedIn(game: string): GameJar[] {
  const folder = join(game, 'versions');
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder)
    .map((version) => ({ version, path: join(folder, version, `${version}.jar`) }))
    .filter(({ path }) => existsSync(path) && statSync(path).size > 0);
}
