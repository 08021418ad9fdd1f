import { keyOf, type CodeFile } from '../code-file.ts';

export interface TreeRow {
  readonly key: string;
  readonly name: string;
  readonly depth: number;
  /** Absent for a folder. */
  readonly file?: CodeFile;
}

interface Folder {
  readonly folders: Map<string, Folder>;
  readonly files: Map<string, CodeFile>;
}

/** The top folder of the project's own functions. No pack's name has a slash. */
const OWN = '/';

function partsOf({ pack, path }: CodeFile): string[] {
  return pack === undefined ? [OWN, path] : [pack, ...path.split('/')];
}

/** Whether a file lies in the folder with this key. */
export function holds(folder: string, file: CodeFile): boolean {
  return partsOf(file).join('/').startsWith(folder);
}

/** The rows in sight. A folder that holds only another shares its row. */
export function treeRows(
  files: readonly CodeFile[],
  isOpen: (folder: string, depth: number) => boolean,
): TreeRow[] {
  const root: Folder = { folders: new Map(), files: new Map() };
  for (const file of files) {
    const parts = partsOf(file);
    let folder = root;
    for (const part of parts.slice(0, -1)) {
      const inner = folder.folders.get(part) ?? { folders: new Map(), files: new Map() };
      folder.folders.set(part, inner);
      folder = inner;
    }
    folder.files.set(parts[parts.length - 1], file);
  }

  function* rowsIn(folder: Folder, prefix: string, depth: number): Generator<TreeRow> {
    for (let [name, inner] of folder.folders) {
      while (depth > 0 && inner.files.size === 0 && inner.folders.size === 1) {
        const [[next, only]] = inner.folders;
        [name, inner] = [`${name}/${next}`, only];
      }
      const key = `${prefix}${name}/`;
      yield { key, name: name === OWN ? 'This project' : name, depth };
      if (isOpen(key, depth)) yield* rowsIn(inner, key, depth + 1);
    }
    for (const [name, file] of folder.files)
      yield { key: keyOf(file), name: name.replace(/\.mcfunction$/, ''), depth, file };
  }
  return [...rowsIn(root, '', 0)];
}
