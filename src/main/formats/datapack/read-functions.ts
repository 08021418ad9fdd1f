import { closeSync, openSync, readdirSync, readFileSync, readSync, statSync } from 'node:fs';
import { basename, extname, join, relative, resolve } from 'node:path';
import { z } from 'zod';
import type { StoredFunction } from '#shared/api/functions.ts';
import { withNamespace } from '#shared/blocks/states.ts';
import { UserError } from '#shared/errors.ts';
import { guessWarning } from '../encodings.ts';
import { withContext } from '../faults.ts';
import { decodeText } from '../text.ts';
import { isZip, listZip } from '../zip.ts';

/** How much text one data pack's functions may hold in all. */
const MAX_PACK_BYTES = 128 * 2 ** 20;

/** The folders are `functions` before 1.21, and `function` since. */
const FUNCTION_FILE =
  /(?:^|\/)data\/([\w.-]+)\/(?:functions?\/([\w./-]+)\.mcfunction|tags\/functions?\/([\w./-]+)\.json)$/i;

const tagSchema = z.object({
  values: z.array(z.union([z.string(), z.object({ id: z.string(), required: z.boolean().optional() })])),
});

type Files = Map<string, Uint8Array>;
/** Counts a file's size against the limit. */
type Admit = (size: number) => true;

/** The functions of a data pack (a folder, its `pack.mcmeta` or a zip), or the one in a `.mcfunction` file. */
export function readFunctions(path: string, warn: (text: string) => void): StoredFunction[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`There is no file or folder at ${path}`);
  if (basename(path) === 'pack.mcmeta') return readFunctions(join(path, '..'), warn);

  const textOf = (bytes: Uint8Array, name = path): string =>
    decodeText(bytes, (encoding) => warn(guessWarning(name, encoding))).replace(/\r\n?/g, '\n');
  let total = 0;
  const admit: Admit = (size) => {
    if ((total += size) <= MAX_PACK_BYTES) return true;
    throw new UserError(`The functions in ${path} hold more than ${MAX_PACK_BYTES / 2 ** 20} MiB`);
  };
  if (stats.isFile() && extname(path).toLowerCase() === '.mcfunction' && admit(stats.size)) {
    const name = basename(path, extname(path))
      .toLowerCase()
      .replace(/[^a-z0-9_.-]+/g, '_');
    return [{ id: idOf(slashed(resolve(path))) ?? withNamespace(name), source: textOf(readFileSync(path)) }];
  }

  const files = stats.isDirectory() ? filesInFolder(path, admit) : filesInZip(path, admit);
  if (files.size === 0)
    throw new UserError(`${path} holds no functions. A data pack keeps them in data/NAMESPACE/function.`);
  return [...files]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([id, bytes]) => ({
      id,
      source: id.startsWith('#') ? callsOf(id, textOf(bytes, id), files) : textOf(bytes, id),
    }));
}

function idOf(file: string): string | undefined {
  const [, namespace, path, tag] = FUNCTION_FILE.exec(file) ?? [];
  // macOS leaves a `._NAME` beside each file that it copies or zips.
  if (!namespace || basename(file).startsWith('._')) return undefined;
  return (tag ? `#${namespace}:${tag}` : `${namespace}:${path}`).toLowerCase();
}

function filesInFolder(folder: string, admit: Admit): Files {
  const files: Files = new Map();
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    const id = idOf(slashed(relative(join(folder, '..'), path)));
    if (id && entry.isFile() && admit(statSync(path).size)) files.set(id, readFileSync(path));
  }
  return files;
}

function filesInZip(path: string, admit: Admit): Files {
  const descriptor = openSync(path, 'r');
  try {
    const start = Buffer.alloc(4);
    readSync(descriptor, start);
    if (!isZip(start)) throw new UserError(`${path} is not a data pack or a .mcfunction file`);
    return withContext(`${path} cannot be read`, () => {
      const files: Files = new Map();
      for (const { name, size, read } of listZip(descriptor)) {
        const id = idOf(name);
        if (id && admit(size)) files.set(id, read());
      }
      return files;
    });
  } finally {
    closeSync(descriptor);
  }
}

/** A tag as a function that calls its members. */
function callsOf(tag: string, json: string, files: Files): string {
  let members;
  try {
    members = tagSchema.parse(JSON.parse(json)).values;
  } catch {
    throw new UserError(`The function tag ${tag} is not JSON with a list of "values"`);
  }
  return members
    .map((member) => (typeof member === 'string' ? { id: member, required: true } : member))
    .map(({ id, required }) => ({ id: id.includes(':') ? id : id.replace(/^#?/, '$&minecraft:'), required }))
    .filter(({ id, required = true }) => required || files.has(id))
    .map(({ id }) => `function ${id}\n`)
    .join('');
}

function slashed(path: string): string {
  return path.replaceAll('\\', '/');
}
