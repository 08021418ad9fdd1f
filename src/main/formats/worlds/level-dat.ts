import { join } from 'node:path';
import { gameVersionOf } from '#shared/blocks/versions.ts';
import { UserError } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import { getCompound, getNumber, getString, type Compound } from '#shared/nbt/tag.ts';
import { withContext } from '../faults.ts';
import { parseNbtFile, readWholeFile } from '../nbt/nbt-file.ts';
import { getDataVersion, getPos, getVector } from '../tags.ts';

export interface LevelDat {
  readonly data: Compound;
  /** Without the game's formatting codes. */
  readonly name: string | undefined;
  readonly dataVersion: number | undefined;
  readonly spawn: Pos | undefined;
}

export function isLevelDat(root: Compound): boolean {
  const data = getCompound(root, 'Data');
  return ['LevelName', 'version', 'DataVersion', 'SpawnX'].some((key) => data?.has(key));
}

export function parseLevelDat(bytes: Uint8Array): LevelDat {
  const data = getCompound(parseNbtFile(bytes).root, 'Data');
  if (!data) throw new UserError('it has no Data tag');
  return {
    data,
    name: getString(data, 'LevelName')?.replace(/§./g, '').trim() || undefined,
    dataVersion: getDataVersion(data),
    spawn: getVector(getCompound(data, 'spawn'), 'pos') ?? getPos(data, ['SpawnX', 'SpawnY', 'SpawnZ']),
  };
}

interface WorldSummary {
  readonly name: string | undefined;
  readonly gameVersion: string | null;
  readonly lastPlayed: number | null;
}

/** For a list of saved worlds. Undefined if the folder's `level.dat` cannot be read. */
export function summarizeWorld(folder: string): WorldSummary | undefined {
  try {
    const { data, name, dataVersion } = withContext(folder, () =>
      parseLevelDat(readWholeFile(join(folder, 'level.dat'))),
    );
    const stated = getString(getCompound(data, 'Version'), 'Name');
    const gameVersion = stated ?? (dataVersion === undefined ? null : gameVersionOf(dataVersion));
    return { name, gameVersion, lastPlayed: getNumber(data, 'LastPlayed') || null };
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
