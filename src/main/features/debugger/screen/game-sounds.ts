// The game's launcher keeps its sounds outside the jar: an index names each file, which lies under its hash.
import { globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { SoundFile } from '#shared/api/players.ts';
import { catching } from '#shared/errors.ts';
import { short } from '#shared/wording.ts';
import { userFolders } from '../../../project/folders.ts';

/** A sound may be defined as another, which could be defined as the first. */
const MAX_ALIASES = 8;

const indexSchema = z.object({
  objects: z.record(z.string(), z.object({ hash: z.string().regex(/^[\da-f]{40}$/) })),
});
const variantSchema = z.preprocess(
  (variant) => (typeof variant === 'string' ? { name: variant } : variant),
  z.object({
    name: z.string(),
    type: z.string().optional(),
    volume: z.number().default(1),
    pitch: z.number().default(1),
  }),
);
const definitionsSchema = z.record(z.string(), z.object({ sounds: z.array(variantSchema).default([]) }));

/** Gives the first variant of a sound, by its id. */
export type GameSounds = (id: string) => SoundFile | undefined;

/** Those of the version that was installed last. A game that is absent or incomplete is silent. */
export function openGameSounds(games = userFolders().games): GameSounds {
  const silent = (): undefined => undefined;
  const sounds = catching(() => {
    const [newest] = games
      .map((game) => join(game, 'assets'))
      .flatMap((assets) =>
        globSync('indexes/*.json', { cwd: assets }).map((name) => ({ assets, index: join(assets, name) })),
      )
      .sort((a, b) => statSync(b.index).mtimeMs - statSync(a.index).mtimeMs);
    return newest && soundsIn(newest.assets, newest.index);
  }, silent);
  return (id) => catching(() => sounds?.(id), silent);
}

function soundsIn(assets: string, index: string): GameSounds {
  const { objects } = indexSchema.parse(JSON.parse(readFileSync(index, 'utf8')));
  const read = (name: string): Buffer => {
    const { hash } = objects[`minecraft/${name}`];
    return readFileSync(join(assets, 'objects', hash.slice(0, 2), hash));
  };
  const definitions = new Map(
    Object.entries(definitionsSchema.parse(JSON.parse(String(read('sounds.json'))))),
  );

  function find(id: string, aliases = 0): SoundFile | undefined {
    const variant = definitions.get(short(id))?.sounds.at(0);
    if (!variant || aliases > MAX_ALIASES) return undefined;
    const { name, type, volume, pitch } = variant;
    if (type !== 'event') return { bytes: new Uint8Array(read(`sounds/${short(name)}.ogg`)), volume, pitch };
    const meant = find(name, aliases + 1);
    return meant && { ...meant, volume: volume * meant.volume, pitch: pitch * meant.pitch };
  }
  return find;
}
