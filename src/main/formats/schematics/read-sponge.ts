// WorldEdit's .schem, versions 1 to 3. Files mix the versions' keys, so each part is taken from wherever it is.
import { withNamespace } from '#shared/blocks/states.ts';
import type { Clip } from '#shared/clip.ts';
import { UserError } from '#shared/errors.ts';
import { add, ORIGIN, type Pos } from '#shared/geometry.ts';
import {
  getCompound,
  getCompounds,
  getNumber,
  getString,
  numberOf,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { sampleBiomes } from '../../engine/edits/biomes.ts';
import { readStateText, type NamedState } from '../palette.ts';
import { getBytes, getDataVersion, getPos, getVector, without } from '../tags.ts';
import { VERSION } from '../versions.ts';
import { ClipBuilder } from './clip-builder.ts';
import { addEntities, guessDataVersion } from './guesses.ts';
import type { Schematic } from './schematic.ts';
import { varintReader } from './varints.ts';

const NEWEST_VERSION = 3;
/** Version 1 has no DataVersion, and was written for 1.13.2. */
const VERSION_1_GAME = 1631;
const MAX_PALETTE_INDEX = 2 ** 24;

export function isSponge(root: Compound): boolean {
  return (
    root.has('Width') &&
    !getBytes(root, 'Blocks') &&
    ['Version', 'Palette', 'Blocks'].some((key) => root.has(key))
  );
}

/** Sizes are unsigned shorts. */
export function readSize(root: Compound): Pos {
  const [width, height, length] = ['Width', 'Height', 'Length'].map((key) => {
    const side = getNumber(root, key) ?? 0;
    return root.get(key)?.type === 'short' ? side & 0xffff : side;
  });
  return [width, height, length];
}

export function readSponge(root: Compound): Schematic {
  const version = getNumber(root, 'Version') ?? 1;
  if (version > NEWEST_VERSION) {
    throw new UserError(
      `it is a Sponge schematic of version ${version}, and the newest known is ${NEWEST_VERSION}`,
    );
  }
  const blocks = getCompound(root, 'Blocks') ?? root;
  const palette = getCompound(blocks, 'Palette') ?? getCompound(blocks, 'BlockPalette');
  const states = [...(palette?.keys() ?? [])].map(readStateText);
  const size = readSize(root);
  const builder = new ClipBuilder(size, dataVersionOf(root, states));

  const data = getBytes(blocks, 'Data') ?? getBytes(blocks, 'BlockData');
  if (data && palette) {
    const ids = states.map((state) => builder.intern(state));
    builder.fill(ORIGIN, size, varintReader(data, byIndex(palette, ids)));
  } else if (version < 3 || blocks !== root) {
    throw new UserError(`it is a Sponge schematic without ${data ? 'a palette' : 'block data'}`);
  }

  for (const stored of [...new Set([blocks, root])].flatMap(blockEntitiesOf)) {
    const pos = getVector(stored, 'Pos') ?? getPos(stored);
    if (pos) builder.setBlockEntity(pos, contentOf(stored, ['Pos', 'x', 'y', 'z', 'ContentVersion']));
  }
  const stated = getVector(root, 'Offset') ?? ORIGIN;
  const entities = getCompounds(root, 'Entities').map((stored) => {
    const pos = stored.get('Pos');
    const content = contentOf(stored, []);
    return pos ? content.set('Pos', pos) : content;
  });
  const metadata = getCompound(root, 'Metadata');
  const copiedFrom = getVector(getCompound(metadata, 'WorldEdit'), 'Origin') ?? ORIGIN;
  if (version < 3) addEntities(builder, entities, [stated, ORIGIN]);
  else addEntities(builder, entities, [ORIGIN, stated], add(copiedFrom, stated));

  const clip = builder.finish();
  readBiomes(root, clip);
  const offset =
    getPos(metadata, ['WEOffsetX', 'WEOffsetY', 'WEOffsetZ']) ?? (version < 3 ? undefined : stated);
  return { clip, offset, name: getString(metadata, 'Name'), author: getString(metadata, 'Author') };
}

function blockEntitiesOf(holder: Compound): Compound[] {
  return [...getCompounds(holder, 'BlockEntities'), ...getCompounds(holder, 'TileEntities')];
}

/** The palette always has the names of 1.13 or later, whatever version the file claims. */
function dataVersionOf(root: Compound, states: readonly NamedState[]): number {
  const stated = getDataVersion(root) ?? 0;
  return stated >= VERSION.flattened ? stated : guessDataVersion(states, VERSION_1_GAME);
}

/** Version 3 keeps the game's tags under `Data`, and the others keep them beside `Id` and `Pos`. */
function contentOf(stored: Compound, dropped: readonly string[]): Map<string, Tag> {
  const isWrapper = stored.keys().every((key) => ['Id', 'Pos', 'Rotation', 'Data'].includes(key));
  const nested = isWrapper && getCompound(stored, 'Data');
  const content = nested ? without(nested, 'x', 'y', 'z') : without(stored, 'Id', ...dropped);
  const id = stored.get('Id');
  return id && !content.has('id') ? content.set('id', id) : content;
}

/** `values` follows the order of the palette's keys. The result follows its numbers, with −1 in any gap. */
function byIndex(palette: Compound, values: readonly number[]): Int32Array {
  const indices = [...palette.values()].map((index) => numberOf(index) ?? -1);
  if (!indices.every((index) => Number.isInteger(index) && index >= 0 && index < MAX_PALETTE_INDEX)) {
    throw new UserError('it is damaged: its palette has an entry without a usable number');
  }
  const table = new Int32Array(indices.reduce((a, b) => Math.max(a, b), 0) + 1).fill(-1);
  indices.forEach((index, at) => (table[index] = values[at]));
  return table;
}

/** Version 2 has a biome for each column, and version 3 one for each block. Unsound ones are passed over. */
function readBiomes(root: Compound, clip: Clip): void {
  const nested = getCompound(root, 'Biomes');
  const palette = getCompound(nested, 'Palette') ?? getCompound(root, 'BiomePalette');
  const data = getBytes(nested, 'Data') ?? getBytes(root, 'BiomeData');
  const [width, height, length] = clip.size;
  if (!palette || !data || data.length < width * length) return;

  const layers = data.length >= width * height * length ? height : 1;
  const names = [...palette.keys()].map(withNamespace);
  const cells = new Uint16Array(width * layers * length);
  try {
    varintReader(data, byIndex(palette, [...names.keys()]))(cells);
  } catch (error) {
    if (error instanceof UserError) return;
    throw error;
  }
  sampleBiomes(clip, ([x, y, z]) => names[cells[((y % layers) * length + z) * width + x]]);
}
