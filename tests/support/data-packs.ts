import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { scratch } from './project.ts';

const METADATA = { pack: { description: '', min_format: 101, max_format: 101 } };

const bytesOf = (content) =>
  content instanceof Uint8Array
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));

/** By path. Text and bytes are written as they are, and anything else as JSON. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytesOf(content));
  }
  return folder;
}

export function packFolder(name, files, parent = scratch()) {
  return writeFiles(join(parent, name), { 'pack.mcmeta': METADATA, ...files });
}

export function zippedPack(files, top = '') {
  const entries = Object.entries({ 'pack.mcmeta': METADATA, ...files });
  return Buffer.from(
    zipSync(Object.fromEntries(entries.map(([path, content]) => [top + path, bytesOf(content)])), {
      level: 0,
    }),
  );
}
