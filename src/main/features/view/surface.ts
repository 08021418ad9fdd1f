import type { Surface } from '#shared/api/view.ts';
import type { ChunkPos } from '#shared/geometry.ts';
import { cellIndex } from '#shared/section.ts';
import type { Level } from '../../engine/world/level.ts';
import { isUnseenIn, readableSections, topBiomes } from './reading.ts';

const COLUMNS = 256;
const MIDDLE_COLUMN = 136;
const WATER = /:(water|bubble_column|kelp|kelp_plant|(tall_)?seagrass)$/;

export function surfaceOf(level: Level, pos: ChunkPos, ceiling: number): Surface {
  const stack = readableSections(level, pos);
  if (stack.length === 0) return { pos, palette: [], ground: [], heights: [], depths: [], biomes: [] };

  const palette: string[] = [];
  const [ground, heights, depths] = [-1, level.minY, 0].map((value) =>
    new Array<number>(COLUMNS).fill(value),
  );
  for (const [sy, { palette: ids, cells }] of stack) {
    if (!ground.includes(-1)) break;
    const states = ids.map((id) => level.world.states.get(id));
    const kinds = states.map(({ id, name }) =>
      isUnseenIn(level, id) || name === 'minecraft:moving_piston'
        ? 'air'
        : WATER.test(name)
          ? 'water'
          : 'ground',
    );
    for (let column = 0; column < COLUMNS; column++) {
      for (let y = Math.min(ceiling, sy * 16 + 15); y >= sy * 16 && ground[column] < 0; y--) {
        const slot = cells[cellIndex(column, y, column >> 4)];
        if (kinds[slot] === 'water') depths[column]++;
        if (kinds[slot] !== 'ground') continue;
        const { text } = states[slot];
        ground[column] = palette.includes(text) ? palette.indexOf(text) : palette.push(text) - 1;
        heights[column] = y;
      }
    }
  }
  const biomes = level.biomes.section(pos[0], (heights[MIDDLE_COLUMN] + depths[MIDDLE_COLUMN]) >> 4, pos[1]);
  return { pos, palette, ground, heights, depths, biomes: biomes ? topBiomes(biomes) : [] };
}
