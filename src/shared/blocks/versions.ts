import { UserError } from '../errors.ts';
import data from './tables.generated.json' with { type: 'json' };

const RELEASES = data.releases as [name: string, dataVersion: number][];

/** The newest game version whose blocks and items we know. */
export const NEWEST_BLOCKS = Math.max(...data.tables);
/** The newest of which we have every table, and the one that a new project is for. Later ones let unknown ids through. */
export const NEWEST_TABLE = dataVersionOf('26.1');

export function gameVersionOf(dataVersion: number): string {
  return RELEASES.findLast(([, version]) => version <= dataVersion)?.[0] ?? `before ${RELEASES[0][0]}`;
}

/** The releases that a new project can be for, newest first. */
export function gameVersions(): string[] {
  return RELEASES.filter(([, version]) => version >= data.tables[0])
    .map(([name]) => name)
    .reverse();
}

export function dataVersionOf(gameVersion: string): number {
  const release = RELEASES.find(([name]) => name === gameVersion);
  if (release) return release[1];
  const known = gameVersions();
  throw new UserError(
    `Unknown game version "${gameVersion}". Choose a release from ${known.at(-1)} to ${known[0]}.`,
  );
}
