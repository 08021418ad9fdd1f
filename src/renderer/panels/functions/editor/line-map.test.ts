import { expect, test } from 'vitest';
import { lineMap } from './line-map.ts';

test.each([
  ['abc', 'xabc', [2, 3, 4]],
  ['abc', 'aXc', [1, 2, 3]],
  ['abc', 'xabyc', [2, 3, 5]],
  ['abc', 'c', [1, 1, 1]],
])('follows the lines of %s to %s', (before, after, lines) => {
  expect([1, 2, 3].map(lineMap([...before].join('\n'), [...after].join('\n')))).toEqual(lines);
});
