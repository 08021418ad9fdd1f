import { AIR } from '#shared/blocks/states.ts';
import { add, subtract, type Box, type Pos } from '#shared/geometry.ts';
import { compoundsEqual } from '#shared/nbt/tag.ts';
import { positionsIn } from '../../../engine/edits/patches.ts';
import type { Level } from '../../../engine/world/level.ts';
import { heightAt } from '../../blocks/heightmaps.ts';
import { blockEntityData } from '../../blocks/saved-data.ts';
import { Failure } from '../../runtime/outcome.ts';
import type { ConditionLinkers, SubcommandLinkers } from '../linker.ts';
import { linkBlockPredicate, membersOf } from './block-predicate.ts';
import { loadedBox, loadedPos, tooLarge } from './places.ts';

/** No game rule raises it. */
const MAX_COMPARED_BLOCKS = 32_768;

/** How many blocks were compared, or 0 if any differs. */
function compare(level: Level, box: Box, corner: Pos, skipsAir: boolean): number {
  const offset = subtract(corner, box.min);
  let count = 0;
  for (const pos of positionsIn([box], level.world.reportProgress)) {
    const state = level.get(...pos);
    const other = add(pos, offset);
    if (skipsAir && state === AIR) continue;
    if (state !== level.get(...other)) return 0;
    const hasData = level.data(...pos) ?? level.data(...other);
    if (hasData && !compoundsEqual(blockEntityData(level, pos), blockEntityData(level, other))) return 0;
    count++;
  }
  return Math.max(1, count);
}

export const blockConditions: ConditionLinkers = {
  block({ pos: coordinates, block }, game) {
    const test = linkBlockPredicate(block, game);
    if (test instanceof Failure) return () => test;
    return (source) => {
      const pos = loadedPos(coordinates, source, game);
      return pos instanceof Failure ? pos : Number(test(source.level, pos[0], pos[1], pos[2]));
    };
  },

  blocks: (args, game) => (source) => {
    const box = loadedBox(args, source, game);
    const corner = loadedPos(args.destination, source, game);
    if (box instanceof Failure) return box;
    if (corner instanceof Failure) return corner;
    return tooLarge(box, MAX_COMPARED_BLOCKS) ?? compare(source.level, box, corner, args.mode === 'masked');
  },

  biome({ pos: coordinates, biome }, game) {
    const biomes = membersOf('worldgen/biome', biome, game);
    if (biomes instanceof Failure) return () => biomes;
    return (source) => {
      const pos = loadedPos(coordinates, source, game);
      return pos instanceof Failure ? pos : Number(biomes.has(source.level.biomes.get(...pos)));
    };
  },
};

export const blockSubcommands: SubcommandLinkers = {
  'positioned.over':
    ({ heightmap }, game) =>
    (source) => {
      const {
        level,
        pos: [x, , z],
      } = source;
      const column: Pos = [Math.floor(x), 0, Math.floor(z)];
      return (
        game.chunks.unloadedBetween(level, column) ?? {
          ...source,
          pos: [x, heightAt(level, heightmap, column[0], column[2]), z],
        }
      );
    },
};
