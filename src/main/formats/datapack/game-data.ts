import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gameVersionOf } from '#shared/blocks/versions.ts';
import { listZipInMemory } from '../zip.ts';

/** The data pack inside the user's own game jar. Only the project's very release will do, since data differs between them. */
export class GameData {
  private readonly jars: readonly string[];
  private unpacked: ReadonlyMap<string, Uint8Array> | undefined;

  constructor(games: readonly string[], dataVersion: number) {
    const release = gameVersionOf(dataVersion);
    this.jars = games.map((game) => join(game, 'versions', release, `${release}.jar`));
  }

  read(path: string): Uint8Array | undefined {
    return this.files.get(path);
  }

  /** Undefined if there is no jar. */
  list(folder: string): string[] | undefined {
    if (this.files.size === 0) return undefined;
    return [...this.files.keys()].filter((path) => path.startsWith(folder));
  }

  private get files(): ReadonlyMap<string, Uint8Array> {
    return (this.unpacked ??= new Map(this.jars.flatMap(dataIn)));
  }
}

/** A jar that is missing or half downloaded leaves the built-in tables to serve. */
function dataIn(jar: string): [string, Uint8Array][] {
  try {
    return listZipInMemory(readFileSync(jar))
      .filter(({ name }) => name.startsWith('data/minecraft/'))
      .map(({ name, read }) => [name, read()]);
  } catch {
    return [];
  }
}
