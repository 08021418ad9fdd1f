import { MAP_SIZE } from '#shared/api/figures.ts';
import { catching } from '#shared/errors.ts';
import { LruCache } from '#shared/lru-cache.ts';
import { getCompound, getNumber, type Compound } from '#shared/nbt/tag.ts';
import { MAX_FILE_BYTES } from '../../../formats/limits.ts';
import { parseNbtFile } from '../../../formats/nbt/nbt-file.ts';
import type { SourceFiles } from '../../../store/source-files.ts';

const CACHED_MAPS = 256;

/** The pictures in the imported world's map files. */
export class FilledMaps {
  private readonly source: SourceFiles;
  /** Empty for a map that cannot be read. */
  private readonly known = new LruCache<number, string>(CACHED_MAPS);

  constructor(source: SourceFiles) {
    this.source = source;
  }

  /** As base64. Undefined unless the item names a map whose file can be read. */
  coloursOf(item: Compound | undefined): string | undefined {
    const id =
      getNumber(getCompound(item, 'components'), 'minecraft:map_id') ??
      getNumber(getCompound(item, 'tag'), 'map');
    if (id === undefined) return undefined;
    const read = (): string =>
      catching(
        () => this.readMap(id),
        () => '',
      );
    return this.known.getOrCreate(id, read) || undefined;
  }

  private readMap(id: number): string {
    // They moved in 26.1.
    const path = [`data/minecraft/maps/${id}.dat`, `data/map_${id}.dat`].find((each) =>
      this.source.has(each),
    );
    if (!path) return '';
    const { root } = parseNbtFile(this.source.read(path, 0, MAX_FILE_BYTES));
    const colours = getCompound(root, 'data')?.get('colors');
    const isWhole = colours?.type === 'byteArray' && colours.value.length === MAP_SIZE ** 2;
    return isWhole ? Buffer.from(colours.value).toString('base64') : '';
  }
}
