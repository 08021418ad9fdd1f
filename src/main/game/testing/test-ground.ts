import { dataVersionOf } from '#shared/blocks/versions.ts';
import { add, type Box, type Pos } from '#shared/geometry.ts';
import { applyShapeEdit } from '../../engine/edits/shape-edits.ts';
import type { Game } from '../game.ts';

/**
 * Tests stand in rows, out of one another's sight. The game runs them anywhere within 15 million blocks, most often
 * beyond 2²³, and positions round and overflow there as they do nowhere near the middle of a map.
 */
const [FIRST_PLOT, PLOT_WIDTH, PLOTS_IN_A_ROW] = [10_000_000, 128, 64];
/** Above the bottom of the world, as on the flat land where the game runs tests. */
const HEIGHT = 5;
const MARGIN = 3;
const HEADROOM = 20;
const BARRIER_FLOOR_FROM = dataVersionOf('1.21.5');

/** Clears a plot for a structure of this size, loads it and walls it in. Returns where the structure goes. */
export function prepareGround(
  { world, chunks, version }: Game,
  number: number,
  size: Pos,
  hasRoof: boolean,
): Box {
  const [level] = world.levels;
  const column = number % PLOTS_IN_A_ROW;
  const row = Math.floor(number / PLOTS_IN_A_ROW);
  const min: Pos = [FIRST_PLOT + column * PLOT_WIDTH, level.minY + HEIGHT, FIRST_PLOT + row * PLOT_WIDTH];
  const max = add(min, add(size, [-1, -1, -1]));
  const fill = (from: Pos, to: Pos, pattern: string, shell?: 'walls'): void =>
    void applyShapeEdit(level, {
      kind: 'fill',
      region: [{ min: from, max: to }],
      pattern,
      shell,
      updates: false,
    });

  const [near, far] = [add(min, [-MARGIN, 0, -MARGIN]), add(max, [MARGIN, HEADROOM, MARGIN])];
  for (let cx = near[0] >> 4; cx <= far[0] >> 4; cx++)
    for (let cz = near[2] >> 4; cz <= far[2] >> 4; cz++) chunks.setForced(level, cx, cz, true);
  fill(near, [far[0], Math.min(far[1], level.maxY), far[2]], 'air');
  fill(add(near, [0, -MARGIN, 0]), [far[0], min[1] - 1, far[2]], 'stone');

  const [low, high] = [add(min, [-1, 0, -1]), add(max, [1, 1, 1])];
  fill(low, high, 'barrier', 'walls');
  if (hasRoof) fill([low[0], high[1], low[2]], high, 'barrier');
  if (version >= BARRIER_FLOOR_FROM) fill(add(low, [0, -1, 0]), [high[0], min[1] - 1, high[2]], 'barrier');
  return { min, max };
}
