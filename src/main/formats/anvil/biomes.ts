import { BIOME_NAMES } from '#shared/blocks/numeric.ts';
import { withNamespace } from '#shared/blocks/states.ts';
import { PLAINS, type SectionBiomes } from '#shared/chunk.ts';
import { UserError } from '#shared/errors.ts';
import { compoundTag, getCompound, getList, tag, type Compound, type Tag } from '#shared/nbt/tag.ts';
import { bitsFor, packIndices } from '../bits.ts';
import { getLongs } from '../tags.ts';
import { VERSION } from '../versions.ts';
import type { ChunkForm } from './chunk-form.ts';
import { readIndices } from './indices.ts';

const CELLS = 64;
const COLUMNS = 256;
const OLD_SECTIONS = 16;
const PLAINS_ID = 1;
const IDS = new Map(Object.entries(BIOME_NAMES).map(([id, name]) => [`minecraft:${name}`, Number(id)]));

export function readBiomes(
  form: ChunkForm,
  sections: ReadonlyMap<number, Compound>,
): Map<number, SectionBiomes> {
  if (form.blocks !== 'container')
    return readNumberedBiomes(form.body, Math.min(0, ...blockLevels(sections)));
  const found = new Map<number, SectionBiomes>();
  for (const [sy, section] of sections) {
    const biomes = readContainer(getCompound(section, 'biomes'));
    if (biomes) found.set(sy, biomes);
  }
  return found;
}

function blockLevels(sections: ReadonlyMap<number, Compound>): number[] {
  return [...sections].flatMap(([sy, section]) => (section.has('Palette') ? [sy] : []));
}

function nameOf({ value }: Tag): string {
  return typeof value === 'string' ? value : PLAINS.palette[0];
}

let lastUniform = PLAINS;

/** Most sections have the one biome that the section before had. */
function uniform(name: string): SectionBiomes {
  if (lastUniform.palette[0] !== name) lastUniform = { palette: [name], cells: PLAINS.cells };
  return lastUniform;
}

/** Unsound biomes are passed over and do not make the chunk read-only, since only those that were changed are written. */
function readContainer(container: Compound | undefined): SectionBiomes | undefined {
  const entries = getList(container, 'palette');
  if (entries.length <= 1) return entries.length === 1 ? uniform(nameOf(entries[0])) : undefined;
  const palette = entries.map(nameOf);
  const cells = new Uint8Array(CELLS);
  try {
    readIndices(getLongs(container, 'data'), palette.length, 1, 'padded', cells);
    return { palette, cells };
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** One for each column until 1.15, and then one for each cell from the bottom of the world. */
function readNumberedBiomes(body: Compound, lowest: number): Map<number, SectionBiomes> {
  const stored = body.get('Biomes');
  if ((stored?.type !== 'byteArray' && stored?.type !== 'intArray') || stored.value.length < COLUMNS)
    return new Map();
  const ids = stored.value;
  if (ids.length === COLUMNS) {
    const flat = biomesOf((cell) => ids[((cell & 12) << 4) | ((cell & 3) << 2)] & 255);
    return new Map(Array.from({ length: OLD_SECTIONS }, (_, sy) => [sy, flat]));
  }
  const length = Math.min(ids.length >> 6, 256);
  return new Map(
    Array.from({ length }, (_, at) => [lowest + at, biomesOf((cell) => ids[at * CELLS + cell])]),
  );
}

function biomesOf(idAt: (cell: number) => number): SectionBiomes {
  const ids: number[] = [];
  const cells = new Uint8Array(CELLS);
  for (let cell = 0; cell < CELLS; cell++) {
    const slot = ids.indexOf(idAt(cell));
    cells[cell] = slot < 0 ? ids.push(idAt(cell)) - 1 : slot;
  }
  return { palette: ids.map((id) => withNamespace(BIOME_NAMES[id] ?? 'plains')), cells };
}

export function writeBiomeContainer({ palette, cells }: SectionBiomes): Tag {
  const data =
    palette.length > 1 ? tag.longArray(packIndices(cells, bitsFor(palette.length, 1), 'padded')) : undefined;
  return compoundTag({ palette: tag.list(palette.map(tag.string)), data });
}

export function writeNumberedBiomes(biomesAt: (sy: number) => SectionBiomes, dataVersion: number): Tag {
  const idAt = (sy: number, cell: number): number => {
    const { palette, cells } = biomesAt(sy);
    return IDS.get(palette[cells[cell]]) ?? PLAINS_ID;
  };
  if (dataVersion >= VERSION.cubicBiomes) {
    return tag.intArray(Array.from({ length: OLD_SECTIONS * CELLS }, (_, at) => idAt(at >> 6, at & 63)));
  }
  const ids = Array.from({ length: COLUMNS }, (_, at) => idAt(0, ((at >> 4) & 12) | ((at >> 2) & 3)));
  return dataVersion < VERSION.flattened ? tag.byteArray(Int8Array.from(ids)) : tag.intArray(ids);
}
