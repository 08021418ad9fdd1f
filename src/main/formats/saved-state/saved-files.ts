import { catchingRefusal } from '#shared/errors.ts';
import {
  compound,
  compoundsEqual,
  EMPTY_COMPOUND,
  getCompound,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { withContext } from '../faults.ts';
import type { NamedRoot } from '../nbt/binary.ts';
import { gzippedNbt, parseNbtFile } from '../nbt/nbt-file.ts';
import { VERSION } from '../versions.ts';
import type { WorldLayout } from '../worlds/layout.ts';

export const LEVEL_DAT = 'level.dat';

/** A compound within a file. */
export interface Place {
  readonly file: string;
  readonly keys: readonly string[];
}

export type TagChanges = Record<string, Tag | undefined>;

export function inLevel(...keys: string[]): Place {
  return { file: LEVEL_DAT, keys: ['Data', ...keys] };
}

export function inFile(file: string, ...keys: string[]): Place {
  return { file, keys: ['data', ...keys] };
}

interface WorldFiles {
  paths(): readonly string[];
  read(path: string): Uint8Array | undefined;
}

/** The NBT files in which a world saves its state. Tags that are not changed stay as they are. */
export class SavedFiles {
  readonly version: number;
  /** From 26.1 each part of the state has a file of its own, under its namespace. */
  readonly apart: boolean;
  /** One sentence for each file that could not be read, and so counts as empty. */
  readonly faults: string[] = [];
  private readonly files: WorldFiles;
  private readonly layout: WorldLayout;
  private readonly roots = new Map<string, NamedRoot | undefined>();
  private readonly edited = new Map<string, NamedRoot>();

  constructor(files: WorldFiles, layout: WorldLayout, version: number) {
    this.files = files;
    this.layout = layout;
    this.version = version;
    this.apart = version >= VERSION.dimensionFolders;
  }

  paths(): readonly string[] {
    return this.files.paths();
  }

  /** The file of this name in the world's `data` folder, or in a dimension's. */
  dataFile(name: string, dimension?: string): string {
    const folder = dimension === undefined ? '' : this.layout.folderOf(dimension);
    return `${folder}data/${this.apart ? 'minecraft/' : ''}${name}.dat`;
  }

  get({ file, keys }: Place): Compound | undefined {
    return keys.reduce((from, key) => getCompound(from, key), this.root(file)?.root);
  }

  /** An undefined tag is removed. */
  change(place: Place, changes: TagChanges): void {
    const { file, keys } = place;
    const before = this.get(place) ?? EMPTY_COMPOUND;
    const after = withTags(before, changes);
    if (compoundsEqual(before, after)) return;
    const { name, root } = this.root(file) ?? { name: '', root: compound({}) };
    const stamp = file === LEVEL_DAT ? {} : { DataVersion: tag.int(this.version) };
    this.edited.set(file, { name, root: withTags(replaced(root, keys, after), stamp) });
  }

  changedFiles(): Map<string, Uint8Array> {
    return new Map([...this.edited].map(([path, { name, root }]) => [path, gzippedNbt(root, name)]));
  }

  private root(path: string): NamedRoot | undefined {
    // Like the game, this falls back on the copy from the save before.
    if (!this.roots.has(path))
      this.roots.set(path, this.parse(path) ?? (path === LEVEL_DAT ? this.parse(`${path}_old`) : undefined));
    return this.edited.get(path) ?? this.roots.get(path);
  }

  private parse(path: string): NamedRoot | undefined {
    const bytes = this.files.read(path);
    return catchingRefusal(
      () => bytes && withContext(`The state in ${path} is left out`, () => parseNbtFile(bytes)),
      ({ message }) => void (path === LEVEL_DAT || this.faults.push(message)),
    );
  }
}

function replaced(
  within: Compound | undefined,
  [key, ...deeper]: readonly string[],
  value: Compound,
): Compound {
  const inner = deeper.length === 0 ? value : replaced(getCompound(within, key), deeper, value);
  return withTags(within ?? EMPTY_COMPOUND, { [key]: tag.compound(inner) });
}
