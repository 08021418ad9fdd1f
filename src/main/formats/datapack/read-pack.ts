import { closeSync, existsSync, openSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { catchingRefusal, UserError } from '#shared/errors.ts';
import { metadataSchema, type PackMetadata } from '#shared/packs/metadata.ts';
import { PackProblem, readJson } from '../../game/packs/problems.ts';
import { METADATA_FILE } from '../../game/packs/resources.ts';
import { someOf, withContext } from '../faults.ts';
import { inMebibytes, MAX_PACK_BYTES } from '../limits.ts';
import { isSafePath } from '../safe-paths.ts';
import { decodeText } from '../text.ts';
import { filesUnder } from '../worlds/world-folder.ts';
import { listZip, type ZipEntry } from '../zip.ts';

/** Beside its data, a pack keeps its icon and its credits. */
const TOP_FILE = /^(pack\.(mcmeta|png)|(readme|licen[cs]e|credits)[^/]*)$/i;
const HIDDEN = /(^|\/)(\.|__MACOSX\/)/;
/** The version by whose rules `pack.mcmeta` is first read: one that excuses what any does. */
const MOST_LENIENT = 0;

export interface PackContents {
  readonly name: string;
  readonly metadata: PackMetadata;
  /** By path, in order. A file that cannot be read has the reason instead. */
  readonly files: ReadonlyMap<string, Uint8Array | string>;
}

/** Takes a folder, its `pack.mcmeta`, or a zip. */
export function readPack(typed: string): PackContents {
  const path = packLocation(typed);
  if (statSync(path).isDirectory()) return contentsOf(basename(path), entriesInFolder(path));
  if (!statSync(path).isFile()) throw new UserError('it is not a plain file');
  const descriptor = openSync(path, 'r');
  try {
    const entries = listZip(descriptor);
    return contentsOf(basename(path), packInZip(entries) ?? entries);
  } finally {
    closeSync(descriptor);
  }
}

export function packLocation(path: string): string {
  return basename(path) === METADATA_FILE ? dirname(resolve(path)) : resolve(path);
}

/** Whether any pack would be read as having a file there. */
export function isReadPath(path: string): boolean {
  return (TOP_FILE.test(path) || path.startsWith('data/')) && !HIDDEN.test(path) && isSafePath(path);
}

export function isPackFolder(folder: string): boolean {
  return existsSync(join(folder, METADATA_FILE));
}

/** The entries of the one pack in a zip. Zipping a pack's folder, and not its contents, puts it one folder down. */
export function packInZip(all: readonly ZipEntry[]): ZipEntry[] | undefined {
  const entries = all.map((entry) => ({ ...entry, name: entry.name.replace(/^(\.\/)+/, '') }));
  const roots = entries.flatMap(({ name }) => /^([^/]+\/)?(?=pack\.mcmeta$)/.exec(name)?.[0] ?? []);
  if (roots.length > 1 && !roots.includes(''))
    throw new UserError(`it holds several packs. Unpack it, and choose among: ${someOf(roots)}`);
  const root = roots.sort().at(0);
  if (root === undefined) return undefined;
  return entries
    .filter(({ name }) => name.startsWith(root))
    .map((entry) => ({ ...entry, name: entry.name.slice(root.length) }));
}

/** Reads the files that the game would look at. */
export function contentsOf(name: string, entries: readonly ZipEntry[]): PackContents {
  const metadata = metadataOf(name, entries);
  const roots = ['data/', ...(metadata.overlays?.entries ?? []).map(({ directory }) => `${directory}/data/`)];
  const holds = (root: string): boolean => entries.some((entry) => entry.name.startsWith(root));
  if (holds('assets/') && !roots.some(holds)) throw new UserError('it is a resource pack, not a data pack');
  const wanted = entries
    .filter((entry) => TOP_FILE.test(entry.name) || roots.some((root) => entry.name.startsWith(root)))
    .filter((entry) => !HIDDEN.test(entry.name) && isSafePath(entry.name))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  if (wanted.reduce((sum, { size }) => sum + size, 0) > MAX_PACK_BYTES)
    throw new UserError(`it holds more than ${inMebibytes(MAX_PACK_BYTES)}`);
  const files = wanted.map((entry) => [entry.name, catchingRefusal(entry.read, reasonOf)] as const);
  return { name, metadata, files: new Map(files) };
}

function reasonOf({ message, cause }: UserError): string {
  return `The file cannot be read: ${cause instanceof UserError ? cause.message : message}`;
}

function metadataOf(pack: string, entries: readonly ZipEntry[]): PackMetadata {
  const entry = entries.find(({ name }) => name === METADATA_FILE);
  if (!entry) throw new UserError(`it is not a data pack: it has no ${METADATA_FILE}`);
  const file = { pack, path: METADATA_FILE };
  const metadata = readJson(file, decodeText(entry.read()), MOST_LENIENT, metadataSchema);
  if (metadata instanceof PackProblem) throw new UserError(metadata.text);
  return metadata;
}

/** A pack's folder is often a whole repository, so only what may be data is walked. */
function entriesInFolder(folder: string): ZipEntry[] {
  if (!isPackFolder(folder)) return [];
  const tops = readdirSync(folder).filter((name) => !HIDDEN.test(name));
  const isKind = (path: string, kind: 'isFile' | 'isDirectory'): boolean =>
    existsSync(join(folder, path)) && statSync(join(folder, path))[kind]();
  const data = ['data', ...tops.filter((name) => name !== 'data').map((name) => `${name}/data`)]
    .filter((root) => isKind(root, 'isDirectory'))
    .flatMap((root) => filesUnder(join(folder, root), `${root}/`).map(({ path }) => path));
  const assets =
    data.length === 0 && isKind('assets', 'isDirectory')
      ? filesUnder(join(folder, 'assets'), 'assets/').map(({ path }) => path)
      : [];
  return [...tops.filter((name) => isKind(name, 'isFile')), ...data, ...assets].map((name) => ({
    name,
    size: statSync(join(folder, name)).size,
    read: () => withContext(name, () => readFileSync(join(folder, name))),
  }));
}
