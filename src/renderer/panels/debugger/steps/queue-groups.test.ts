import { expect, it } from 'vitest';
import { groupQueue } from './queue-groups.ts';

it('groups a queue by phase and then by what acts, and keeps the turn of each step', () => {
  const queue = ['blockTick observer', 'blockTick repeater', 'blockTick observer', 'blockEvent piston']
    .map((line) => line.split(' '))
    .map(([phase, text]) => ({ phase, text, dimension: 'minecraft:overworld' }));
  expect(
    groupQueue(queue).map(({ phase, count, alike }) => [
      phase,
      count,
      alike.map((steps) => steps.map(({ turn }) => turn)),
    ]),
  ).toEqual([
    ['blockTick', 3, [[1, 3], [2]]],
    ['blockEvent', 1, [[4]]],
  ]);
});
