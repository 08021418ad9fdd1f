import type { StringReader } from '@jsprismarine/brigadier';
import { withNamespace } from '#shared/blocks/states.ts';
import { expected, id, readWord } from '#shared/commands/arguments.ts';
import { FromSource } from '#shared/commands/syntax.ts';
import { UserError } from '#shared/errors.ts';
import { MAX_COORDINATE, type Pos } from '#shared/geometry.ts';
import { readSnbt } from '#shared/nbt/snbt.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { Level } from '../../engine/world/level.ts';
import type { CommandSource, WorldArgument } from './source.ts';

const COORDINATE = /^(?:~([-+]?(?:\d+(?:\.\d*)?|\.\d+))?|([-+]?\d+))$/;

/** Reads whole numbers, each of which may be `~` or `~N`: relative to the source's origin on that axis. */
function readCoordinates(reader: StringReader, axes: readonly number[]): (origin: Pos) => number[] {
  const coordinates = axes.map((axis, index) => {
    if (index > 0 && reader.canRead()) reader.skip();
    const cursor = reader.getCursor();
    const text = readWord(reader);
    const match = COORDINATE.exec(text);
    if (!match) throw expected(`a whole number for ${'xyz'[axis]}`, text, cursor);
    return { axis, cursor, relative: text.startsWith('~'), value: Number(match[1] ?? match[2] ?? 0) };
  });
  return (origin) =>
    coordinates.map(({ axis, cursor, relative, value }) => {
      const coordinate = Math.floor(relative ? origin[axis] + value : value) || 0;
      if (Math.abs(coordinate) <= MAX_COORDINATE) return coordinate;
      throw new UserError(`${coordinate} is beyond the edge of the world (±${MAX_COORDINATE})`, { cursor });
    });
}

export const position: WorldArgument<Pos> = {
  placeholder: 'X Y Z',
  parse(reader) {
    const resolve = readCoordinates(reader, [0, 1, 2]);
    return new FromSource(({ origin }) => resolve(origin) as unknown as Pos);
  },
};

/** Block coordinates without a height. */
export const column: WorldArgument<readonly [x: number, z: number]> = {
  placeholder: 'X Z',
  parse(reader) {
    const resolve = readCoordinates(reader, [0, 2]);
    return new FromSource(({ origin }) => resolve(origin) as [number, number]);
  },
};

export const nbt: WorldArgument<Compound> = {
  placeholder: '{nbt}',
  parse(reader) {
    if (reader.peek() !== '{') throw expected('NBT in braces, such as {name:"Gate"}', readWord(reader));
    const { tag, end } = readSnbt(reader.getString(), reader.getCursor());
    reader.setCursor(end);
    return tag.value as Compound;
  },
};

/** Reads a name and the properties in brackets after it, which may hold spaces. */
function readState(reader: StringReader): string {
  const [text] = /^[^\s[{]*(\[[^\]]*\]?)?/.exec(reader.getRemaining()) ?? [''];
  if (text === '') throw expected('a block', readWord(reader));
  reader.setCursor(reader.getCursor() + text.length);
  return text;
}

export function suggestState(typed: string, { level }: CommandSource): string[] {
  const { catalog } = level.world;
  const open = typed.indexOf('[');
  if (open < 0)
    return catalog.all().map(({ name }) => (typed.includes(':') ? name : name.replace(/^minecraft:/, '')));

  const settled = typed.slice(0, Math.max(open, typed.lastIndexOf(',')) + 1);
  const properties = Object.entries(catalog.get(withNamespace(typed.slice(0, open)))?.properties ?? {});
  return properties
    .filter(([key]) => !settled.includes(`[${key}=`) && !settled.includes(`,${key}=`))
    .flatMap(([key, values]) => values.map((value) => `${settled}${key}=${value}]`));
}

function checkedState(state: string, value: string): FromSource<string, CommandSource> {
  return new FromSource(({ level }) => {
    level.world.catalog.parse(state);
    return value;
  });
}

/** A block state as it was typed, checked against the project's game version. */
export const state: WorldArgument<string> = {
  placeholder: 'STATE',
  parse(reader) {
    const text = readState(reader);
    return checkedState(text, text);
  },
  suggest: suggestState,
};

/** Like `state`, but NBT may follow: `STATE[{nbt}]`. */
export const block: WorldArgument<string> = {
  ...state,
  parse(reader) {
    const start = reader.getCursor();
    const text = readState(reader);
    if (reader.peek() === '{') nbt.parse(reader);
    return checkedState(text, reader.getString().slice(start, reader.getCursor()));
  },
};

export const dimension: WorldArgument<Level> = {
  parse(reader) {
    const name = id.parse(reader) as string;
    return new FromSource(({ level }) => level.world.level(name));
  },
  suggest: (_typed, { level }) => level.world.levels.map((each) => each.id),
};
