// Sections from 1.13 on.
import { AIR, type BlockStates, type StateId } from '#shared/blocks/states.ts';
import { UserError } from '#shared/errors.ts';
import {
  compoundTag,
  getCompound,
  getList,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { Section, SECTION_VOLUME } from '#shared/section.ts';
import { bitsFor, packIndices, type Packing } from '../bits.ts';
import { readPaletteEntry, wholeState, writePaletteEntry } from '../palette.ts';
import { getLongs } from '../tags.ts';
import { VERSION } from '../versions.ts';
import type { ChunkForm } from './chunk-form.ts';
import { readIndices } from './indices.ts';

const MINIMUM_BITS = 4;
const LONGS_OF_NIBBLES = SECTION_VOLUME / 16;

/** A path through an entry's keys and values ends at its state, so an entry that was met before builds no text. */
interface Known {
  id?: StateId;
  next?: Map<unknown, Known>;
}

const knownByStates = new WeakMap<BlockStates, Known>();

function packingOf({ blocks, dataVersion }: ChunkForm): Packing {
  return blocks === 'palette' && dataVersion < VERSION.paddedIndices ? 'spanning' : 'padded';
}

/** Leaves out those that hold only air, light or biomes. */
export function readPalettedSections(
  stored: ReadonlyMap<number, Compound>,
  form: ChunkForm,
  states: BlockStates,
): Map<number, Section> {
  const contained = form.blocks === 'container';
  const sections = new Map<number, Section>();
  let known = knownByStates.get(states);
  if (!known) knownByStates.set(states, (known = {}));
  known = step(known, form.dataVersion);

  for (const [sy, tags] of stored) {
    if (
      !(contained ? tags.has('block_states') : getList(tags, 'Palette').length > 0 || tags.has('BlockStates'))
    )
      continue;
    const holder = contained ? getCompound(tags, 'block_states') : tags;
    const entries = getList(holder, contained ? 'palette' : 'Palette');
    if (entries.length === 0)
      throw new UserError('a section has its blocks in an unknown form, with no palette');
    const palette = entries.map((entry) => (follow(known, entry).id ??= internEntry(entry, form, states)));
    if (palette.length === 1 && palette[0] === AIR) continue;
    sections.set(sy, readSection(palette, getLongs(holder, contained ? 'data' : 'BlockStates'), form));
  }
  return sections;
}

function readSection(palette: StateId[], data: BigInt64Array | undefined, form: ChunkForm): Section {
  if (palette.length === 1) return new Section(palette);
  if (palette.length <= 16 && data?.length === LONGS_OF_NIBBLES) {
    const section = Section.fromNibbles(
      palette,
      new Int32Array(data.buffer, data.byteOffset, 2 * data.length),
    );
    if (section) return section;
  }
  const cells = new Uint16Array(SECTION_VOLUME);
  readIndices(data, palette.length, MINIMUM_BITS, packingOf(form), cells);
  return new Section(palette, cells);
}

function internEntry(entry: Tag, { dataVersion }: ChunkForm, states: BlockStates): StateId {
  const { name, properties } = wholeState(readPaletteEntry(entry), dataVersion);
  return states.intern(name, properties);
}

function step(from: Known, by: unknown): Known {
  let to = from.next?.get(by);
  if (!to) (from.next ??= new Map()).set(by, (to = {}));
  return to;
}

function follow(from: Known, entry: Tag): Known {
  if (entry.type !== 'compound') return typeof entry.value === 'object' ? {} : step(from, entry.value);
  let at = step(from, entry.value.size);
  for (const [key, value] of entry.value) at = follow(step(at, key), value);
  return at;
}

export function writePalettedSection(
  stored: Compound,
  section: Section,
  form: ChunkForm,
  states: BlockStates,
): Compound {
  const { palette, cells } = section.clone().compact();
  const entries = tag.list(palette.map((id) => writePaletteEntry(states.get(id), form.dataVersion)));
  const pack = (): Tag =>
    tag.longArray(packIndices(cells, bitsFor(palette.length, MINIMUM_BITS), packingOf(form)));
  if (form.blocks === 'palette') return withTags(stored, { Palette: entries, BlockStates: pack() });
  const changes = { palette: entries, data: palette.length > 1 ? pack() : undefined };
  const container = getCompound(stored, 'block_states');
  return withTags(stored, {
    block_states: container ? tag.compound(withTags(container, changes)) : compoundTag(changes),
  });
}
