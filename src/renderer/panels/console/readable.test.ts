import { expect, test } from 'vitest';
import { readable } from './readable.ts';

test('a number says what it counts', () => {
  expect(readable('/fill 0 0 0 9 9 19 stone', 2000).rows).toEqual([['2,000 blocks changed']]);
  expect(readable('tick back', 3).rows).toEqual([['At tick 3']]);
  expect(readable('radar 7', 7).rows).toEqual([['7']]);
});

test('records become a table with every key that any of them has', () => {
  expect(
    readable('events', [
      { tick: 1, pos: [1, 2, 3] },
      { tick: 2, text: 'hi' },
    ]),
  ).toEqual({
    headings: ['tick', 'pos', 'text'],
    rows: [
      ['1', '1 2 3', '–'],
      ['2', '–', 'hi'],
    ],
    more: false,
  });
});

test('a long value is cut short, and says so', () => {
  const { rows, more } = readable('blocks', Array(2800).fill([0, 1, 2, 'minecraft:stone']));
  expect([rows.length, rows[0], more]).toEqual([2000, ['0', '1', '2', 'stone'], true]);
});
