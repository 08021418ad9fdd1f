import {
  MAX_TEXT_MATCHES,
  type FileText,
  type PackListing,
  type PackPath,
  type TextMatch,
} from '#shared/api/code.ts';
import { decodeText } from '../../formats/text.ts';
import type { PackFile } from '../../game/packs/pack-tables.ts';
import type { Scan } from '../../project/scans.ts';
import type { Workspace } from '../../project/workspace.ts';
import { listFunctions } from '../functions/stored-functions.ts';
import { followedFolder } from './trusted-folders.ts';

const BINARY = /\.(nbt|png|jpe?g|gif|ogg|zip|dat|mca|pdf)$/i;
const FUNCTION_PATH = /(?:^|\/)data\/([^/]+)\/(function|test)s?\/(.+)\.mcfunction$/;
const LONGEST_MATCH = 300;

function textFilesOf({ game }: Workspace, pack: string): PackFile[] {
  return [...game.packs.installed.filesOf(pack).values()]
    .filter(({ path, fault }) => !fault && !BINARY.test(path))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

export function listPacks(workspace: Workspace): PackListing[] {
  return workspace.game.packs.installed.list().map((pack) => {
    const paths = textFilesOf(workspace, pack.name).map(({ path }) => path);
    return { name: pack.name, enabled: pack.enabled, link: followedFolder(pack), paths };
  });
}

export function readFile({ game: { packs }, file }: Workspace, { pack, path }: PackPath): FileText | null {
  const found = packs.installed.filesOf(pack).get(path);
  if (!found || found.fault) return null;
  const [, namespace, kind, name] = FUNCTION_PATH.exec(path) ?? [];
  const id = `${namespace}:${name}`;
  const counts = kind !== undefined && packs.file(kind, id) === found;
  const { digest } = found;
  return { text: decodeText(file.attachments.read(digest)), digest, id: counts ? id : undefined };
}

/** The game's own files belong to no pack, and are not offered. */
export function locate(
  { game: { packs } }: Workspace,
  kinds: readonly string[],
  id: string,
): PackPath | null {
  const found = kinds.map((kind) => packs.resources.stack(kind, id).at(-1)).find(Boolean);
  return found ? { pack: found.pack, path: found.path } : null;
}

export function* findText(workspace: Workspace, wanted: string): Scan<TextMatch[]> {
  const { game, world, file } = workspace;
  const sources = [
    ...listFunctions(world).map(({ id, source }) => ({ pack: undefined, path: id, read: () => source })),
    ...game.packs.installed
      .list()
      .flatMap(({ name }) => textFilesOf(workspace, name))
      .map(({ pack, path, digest }) => ({
        pack,
        path,
        read: () => decodeText(file.attachments.read(digest)),
      })),
  ];
  const needle = wanted.toLowerCase();
  const matches: TextMatch[] = [];
  for (const [done, { pack, path, read }] of sources.entries()) {
    for (const [index, text] of read()
      .split(/\r\n?|\n/)
      .entries()) {
      if (!text.toLowerCase().includes(needle)) continue;
      const match = { pack, path, line: index + 1, text: text.trim().slice(0, LONGEST_MATCH) };
      if (matches.push(match) === MAX_TEXT_MATCHES) return matches;
    }
    yield done / sources.length;
  }
  return matches;
}
