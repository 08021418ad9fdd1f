import { MAX_FRAMES, type ORDERS } from '#shared/api/sequences.ts';
import { DIRECTION_NAMES, stepOf, type Direction } from '#shared/direction.ts';
import { boundsOf, cellBox, mapPos } from '#shared/editing/region.ts';
import { subtract, type Box, type Pos } from '#shared/geometry.ts';
import { scramble } from '../../../engine/world/random.ts';
import type { Cell } from '../frames.ts';

type Order = (typeof ORDERS)[number];

const RANDOM_FRAMES = 10;

export function middleOf({ min, max }: Box): Pos {
  return mapPos(min, (low, axis) => (low + max[axis] + 1) / 2);
}

/** The cells in the order in which they change, a list for each frame. */
export function inWaves(cells: readonly Cell[], order: Order, frames?: number): Cell[][] {
  const middle = middleOf(boundsOf(cells.map(({ pos }) => cellBox(pos))));
  const ranks = [...Map.groupBy(cells, ({ pos }) => rankOf(pos, order, middle))].sort(([a], [b]) => a - b);
  const count = Math.min(ranks.length, frames ?? (order === 'random' ? RANDOM_FRAMES : MAX_FRAMES));
  const waves = Map.groupBy(ranks, (_, index) => Math.floor((index * count) / ranks.length));
  return [...waves.values()].map((wave) => wave.flatMap(([, group]) => group));
}

function rankOf(pos: Pos, order: Order, middle: Pos): number {
  if (order === 'random') return pos.reduce((seed, coordinate) => scramble(seed ^ coordinate), 1);
  if (order === 'outward' || order === 'inward') {
    const squares = subtract(pos, middle).reduce((sum, gap) => sum + (gap + 0.5) * (gap + 0.5), 0);
    return Math.round(Math.sqrt(squares)) * (order === 'outward' ? 1 : -1);
  }
  const step = stepOf(DIRECTION_NAMES.indexOf(order) as Direction);
  return pos.reduce((sum, coordinate, axis) => sum + coordinate * step[axis], 0);
}
