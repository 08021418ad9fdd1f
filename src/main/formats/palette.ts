// A block state as an entry of a palette, in each of the forms that the game has used.
import { catalogOf } from '#shared/blocks/catalog.ts';
import { printState, splitState, withNamespace, type Properties } from '#shared/blocks/states.ts';
import { UserError } from '#shared/errors.ts';
import { printSnbt } from '#shared/nbt/snbt.ts';
import { getString, tag, type Tag } from '#shared/nbt/tag.ts';
import { writeState } from '../game/blocks/state-tags.ts';
import { VERSION } from './versions.ts';

export interface NamedState {
  readonly name: string;
  readonly properties: Properties;
}

const NAME = /^[^\s[\]{},=]+$/;
const VALUE = /^[^[\]{},=]*$/;

/** As stored: what the entry leaves out is not filled in. */
export function readPaletteEntry(entry: Tag): NamedState {
  if (entry.type === 'string') return readStateText(entry.value);
  if (entry.type !== 'compound') throw unknownForm(entry);
  const wrapped = entry.value.get('');
  if (wrapped && entry.value.size === 1) return readPaletteEntry(wrapped);

  const [nameKey, propertiesKey] = entry.value.has('Name') ? ['Name', 'Properties'] : ['id', 'properties'];
  const name = getString(entry.value, nameKey);
  const properties = entry.value.get(propertiesKey) ?? tag.compound(new Map());
  if (!name || properties.type !== 'compound') throw unknownForm(entry);
  const pairs = [...properties.value].map(([key, { value }]) => {
    if (typeof value === 'object') throw unknownForm(entry);
    return [key, String(value)];
  });
  return checked({ name: withNamespace(name), properties: Object.fromEntries(pairs) });
}

/** `name[key=value]`, or `name{key:value}` as in a structure's text form. */
export function readStateText(text: string): NamedState {
  const braced = /^([^[{]*)\{(.*)\}$/s.exec(text);
  return checked(splitState(braced ? `${braced[1]}[${braced[2].replace(/:([^,]*)/g, '=$1')}]` : text));
}

/** Omitted properties have their defaults in the version that the file is of. */
export function wholeState({ name, properties }: NamedState, dataVersion: number): NamedState {
  return { name, properties: catalogOf(dataVersion).complete(name, properties) };
}

export function textOf({ name, properties }: NamedState): string {
  return printState(name, properties);
}

/** As a chunk does. Tables lag behind the game, so only a block without properties is known to be in its default state. */
export function writePaletteEntry(state: NamedState, dataVersion: number): Tag {
  const isBare = dataVersion >= VERSION.shortPalettes && Object.keys(state.properties).length === 0;
  return isBare ? tag.string(state.name) : writeState(state, dataVersion);
}

/** A state is kept as text, which must split into the same parts again. */
function checked(state: NamedState): NamedState {
  const { name, properties } = state;
  const sound =
    NAME.test(name) &&
    Object.entries(properties).every(([key, value]) => NAME.test(key) && VALUE.test(value));
  if (sound) return state;
  throw new UserError(
    `its palette holds ${JSON.stringify(name.slice(0, 80))} in a form that is no block state`,
  );
}

function unknownForm(entry: Tag): UserError {
  return new UserError(`its palette has an entry of an unknown form: ${printSnbt(entry).slice(0, 120)}`);
}
