import { MAX_COORDINATE } from '#shared/geometry.ts';
import type { ColumnCoordinates } from '#shared/mcfunction/arguments/coordinates.ts';
import type { ArgsOf } from '#shared/mcfunction/command.ts';
import type { Game } from '../game.ts';
import type { Executable } from '../runtime/linked.ts';
import { countOr, Failure } from '../runtime/outcome.ts';
import type { Source } from '../runtime/source.ts';
import { blockPosOf, columnOf } from './coordinates.ts';
import type { ConditionLinkers, Linkers } from './linker.ts';

/** The game's limit. */
const MAX_CHUNKS = 256;

function chunkOf(column: ColumnCoordinates, source: Source): number[] {
  return columnOf(column, source).map((block) => Math.floor(block / 16));
}

function linkForcing(
  { from, to = from }: ArgsOf<'forceload.add'>,
  { chunks }: Game,
  forced: boolean,
): Executable {
  const unchanged = new Failure(`Those chunks are ${forced ? 'already' : 'not'} forced`);
  return (source) => {
    const [x1, z1] = chunkOf(from, source);
    const [x2, z2] = chunkOf(to, source);
    const edge = MAX_COORDINATE / 16;
    if ([x1, z1, x2, z2].some((each) => each < -edge || each >= edge))
      return new Failure('That is outside the world');
    const count = (Math.abs(x2 - x1) + 1) * (Math.abs(z2 - z1) + 1);
    if (count > MAX_CHUNKS) return new Failure(`That is ${count} chunks, and the most is ${MAX_CHUNKS}`);
    let changed = 0;
    for (let cx = Math.min(x1, x2); cx <= Math.max(x1, x2); cx++) {
      for (let cz = Math.min(z1, z2); cz <= Math.max(z1, z2); cz++) {
        if (chunks.setForced(source.level, cx, cz, forced)) changed++;
        if (forced) chunks.loadAround(source.level, cx, cz, 0);
      }
    }
    return countOr(changed, unchanged);
  };
}

export const chunkCommands: Linkers = {
  'forceload.add': (args, game) => linkForcing(args, game, true),
  'forceload.remove': (args, game) => linkForcing(args, game, false),
  'forceload.remove.all':
    (_, { chunks }) =>
    ({ level }) => {
      for (const [cx, cz] of chunks.forced(level)) chunks.setForced(level, cx, cz, false);
      return 0;
    },
  'forceload.query':
    ({ pos }, { chunks }) =>
    (source) => {
      if (!pos) return chunks.forced(source.level).length;
      const [cx, cz] = chunkOf(pos, source);
      return chunks.isForced(source.level, cx, cz) ? 1 : new Failure(`Chunk ${cx}, ${cz} is not forced`);
    },
};

export const chunkConditions: ConditionLinkers = {
  loaded:
    ({ pos }, { chunks }) =>
    (source) => {
      const [x, , z] = blockPosOf(pos, source);
      return Number(chunks.isLoaded(source.level, x >> 4, z >> 4));
    },
  dimension:
    ({ dimension }) =>
    ({ level }) =>
      Number(level.id === dimension),
};
