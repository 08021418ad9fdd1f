import type { BlockCatalog } from '#shared/blocks/catalog.ts';
import { expected, id, readWord, suggesting } from '#shared/commands/arguments.ts';
import { FromSource } from '#shared/commands/syntax.ts';
import { BLOCK_GROUPS, checkGroup } from '#shared/editing/block-groups.ts';
import { parseMask, parsePattern, readTerms } from '#shared/editing/block-syntax.ts';
import { mapPos } from '#shared/editing/region.ts';
import { atOffset, UserError } from '#shared/errors.ts';
import { boxBetween, MAX_COORDINATE, type Box, type Pos } from '#shared/geometry.ts';
import { registryOf, type RegistryName } from '#shared/registries/registries.ts';
import { short } from '#shared/wording.ts';
import { position, suggestState } from './arguments.ts';
import type { CommandSource, WorldArgument } from './source.ts';

/** All of a list up to the name of the block that is being typed. */
const BEFORE_LAST_BLOCK = /^(?:(?:[^,[]|\[[^\]]*\])*,)*[!\d.%^]*/;
const EXACT_COORDINATE = /^(~)?([-+]?(?:\d+(?:\.\d*)?|\.\d+))?$/;

function blockList(
  check: (text: string, catalog: BlockCatalog) => unknown,
  extras: readonly string[],
): WorldArgument<string> {
  return {
    parse(reader) {
      const start = reader.getCursor();
      reader.setCursor(readTerms(reader.getString(), start).end);
      const text = reader.getString().slice(start, reader.getCursor());
      return new FromSource(({ level }) => {
        atOffset(start, () => check(text, level.world.catalog));
        return text;
      });
    },
    suggest(typed, source) {
      const settled = BEFORE_LAST_BLOCK.exec(typed)?.[0] ?? '';
      return [...extras, ...suggestState(typed.slice(settled.length), source)].map(
        (block) => settled + block,
      );
    },
  };
}

export const pattern = blockList(parsePattern, []);
const maskList = blockList(parseMask, BLOCK_GROUPS);

export const mask: WorldArgument<string> = {
  ...maskList,
  parse(reader) {
    // Refused as syntax, so that a function skips a tag that only a data pack has, and does not fail on it.
    const cursor = reader.getCursor();
    const [{ head }] = readTerms(reader.getString(), cursor).terms;
    if (head.startsWith('#')) checkGroup(head, cursor);
    return maskList.parse(reader);
  },
};

/** An id, with those of a registry as suggestions. */
export function registered(name: RegistryName): WorldArgument<string> {
  return suggesting<string, CommandSource>(id, (_, { level }) =>
    registryOf(name, level.world.info.dataVersion).ids.map(short),
  );
}

/** Two corners, in any order. */
export const box: WorldArgument<Box> = {
  placeholder: 'X Y Z X Y Z',
  parse(reader) {
    const first = position.parse(reader) as FromSource<Pos, CommandSource>;
    if (reader.canRead()) reader.skip();
    const second = position.parse(reader) as FromSource<Pos, CommandSource>;
    return new FromSource((source) => boxBetween(first.resolve(source), second.resolve(source)));
  },
};

export const offset: WorldArgument<Pos> = { ...position, placeholder: 'DX DY DZ' };

/** A position that may lie between blocks. */
export const point: WorldArgument<Pos> = {
  placeholder: 'X Y Z',
  parse(reader) {
    const coordinates = [...'xyz'].map((axis) => {
      if (axis !== 'x' && reader.canRead()) reader.skip();
      const cursor = reader.getCursor();
      const text = readWord(reader);
      const match = text === '' ? null : EXACT_COORDINATE.exec(text);
      if (!match) throw expected(`a number for ${axis}`, text, cursor);
      const value = Number(match[2] ?? 0);
      if (Math.abs(value) > MAX_COORDINATE)
        throw new UserError(`${text} is beyond the edge of the world`, { cursor });
      return { relative: Boolean(match[1]), value };
    });
    return new FromSource(({ origin }) =>
      mapPos(origin, (start, axis) => coordinates[axis].value + (coordinates[axis].relative ? start : 0)),
    );
  },
};
