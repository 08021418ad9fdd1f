import { expect, test } from 'vitest';
import { snapMove } from './snapping.ts';

test.each([
  ['to the grid, from wherever it began', 18.6, 5, [], 20],
  ['to an edge that is near', 18.6, 5, [19, 40], 18],
  ['to the nearest tick when snapping is off', 18.6, 1, [19], 19],
])('a move snaps %s', (_, ticks, grid, magnets, moved) => {
  expect(snapMove(1, ticks, { grid, magnets, pixelsPerTick: 5 })).toBe(moved);
});
