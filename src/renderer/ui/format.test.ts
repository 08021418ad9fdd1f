import { expect, test } from 'vitest';
import { shortPath } from './format.ts';

test.each([
  ['map:doors/open', 'map:doors/open'],
  ['game:resources/views/lobby/sequences/rotate1', 'game:…/sequences/rotate1'],
  ['game:rooms/a_name_that_is_long_all_by_itself', 'game:…/a_name_that_is_long_all_by_itself'],
  ['Scene: open the east/west gates of the town', 'Scene: open the east/west gates of the town'],
])('%s is shown as %s', (id, shown) => {
  expect(shortPath(id)).toBe(shown);
});
