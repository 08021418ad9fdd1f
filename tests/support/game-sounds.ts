import { createHash } from 'node:crypto';
import { writeFiles } from './data-packs.ts';

/** Lays out sounds in a game's folder as its launcher does. `files` are by name. */
export function installSounds(game, definitions, files) {
  const assets = [
    ['sounds.json', JSON.stringify(definitions)],
    ...Object.entries(files).map(([name, content]) => [`sounds/${name}.ogg`, content]),
  ].map(([name, content]) => ({ name, content, hash: createHash('sha1').update(content).digest('hex') }));
  return writeFiles(game, {
    'assets/indexes/9.json': {
      objects: Object.fromEntries(assets.map(({ name, hash }) => [`minecraft/${name}`, { hash }])),
    },
    ...Object.fromEntries(
      assets.map(({ hash, content }) => [`assets/objects/${hash.slice(0, 2)}/${hash}`, content]),
    ),
  });
}
