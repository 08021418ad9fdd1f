// The game's structure files: binary, the same as text, and the text form that its data generator writes.
import type { StateId } from '#shared/blocks/states.ts';
import { UserError } from '#shared/errors.ts';
import { itemsIn } from '#shared/nbt/long-list.ts';
import { getCompound, getCompounds, getList, getNumber, getString, type Compound } from '#shared/nbt/tag.ts';
import { renameOldState } from '../legacy/old-names.ts';
import { readPaletteEntry, readStateText, type NamedState } from '../palette.ts';
import { getDataVersion, getVector, without } from '../tags.ts';
import { VERSION } from '../versions.ts';
import { ClipBuilder } from './clip-builder.ts';
import { guessDataVersion } from './guesses.ts';
import type { Schematic } from './schematic.ts';

type StateReader = (block: Compound) => NamedState | undefined;

export function isStructure(root: Compound): boolean {
  return root.has('size') && ['blocks', 'data', 'palette', 'palettes'].some((key) => root.has(key));
}

export function readStructure(root: Compound): Schematic {
  const size = getVector(root, 'size');
  if (!size) throw new UserError('it is a structure whose size is not three numbers');
  const stateOf = stateReader(root);
  const dataVersion = dataVersionOf(root, stateOf);
  const builder = new ClipBuilder(size, dataVersion);
  const ids = new Map<NamedState, StateId>();

  let number = 0;
  for (const block of blocksOf(root)) {
    number++;
    const [pos, state] = [getVector(block, 'pos'), stateOf(block)];
    if (!pos?.every(Number.isInteger) || !builder.holds(pos)) {
      throw new UserError(`it is damaged: block ${number} is not within its size of ${size.join(' × ')}`);
    }
    if (!state) throw new UserError(`it is damaged: block ${number} has a state that its palette lacks`);
    const id =
      ids.get(state) ?? builder.intern(dataVersion < VERSION.flattened ? renameOldState(state) : state);
    ids.set(state, id);
    builder.set(...pos, id);
    const nbt = getCompound(block, 'nbt');
    if (nbt) builder.setBlockEntity(pos, without(nbt, 'x', 'y', 'z'));
  }
  for (const entity of getCompounds(root, 'entities')) {
    const [nbt, pos] = [getCompound(entity, 'nbt'), getVector(entity, 'pos')];
    if (nbt && pos) builder.addEntity(nbt, pos);
  }
  return { clip: builder.finish(), author: getString(root, 'author') };
}

/** One at a time, since the tags of a million blocks would take many times the memory of their text. */
function* blocksOf(root: Compound): Generator<Compound> {
  for (const block of itemsIn(root.get('blocks') ?? root.get('data')))
    if (block.type === 'compound') yield block.value;
}

/** A block gives its state as a place in the palette, or spells it out. Of several palettes, the first is used. */
function stateReader(root: Compound): StateReader {
  const first = getList(root, 'palettes').at(0);
  const spelled = new Map<string, NamedState>();
  let palette: NamedState[] | undefined;
  return (block) => {
    const text = getString(block, 'state');
    if (text !== undefined) {
      if (!spelled.has(text)) spelled.set(text, readStateText(text));
      return spelled.get(text);
    }
    palette ??= (first?.type === 'list' ? first.value : getList(root, 'palette')).map(readPaletteEntry);
    return palette[getNumber(block, 'state') ?? -1];
  };
}

/** Before they had a DataVersion, structures had a `version` of 1. */
function dataVersionOf(root: Compound, stateOf: StateReader): number {
  const stated = getDataVersion(root) ?? 0;
  if (stated > 0) return stated;
  if (root.has('version')) return VERSION.lastNumeric;
  return guessDataVersion([...new Set(blocksOf(root).map(stateOf))].filter((state) => state !== undefined));
}
