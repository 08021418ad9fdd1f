import { expect, test } from 'vitest';
import { NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import { spansOf } from './spans.ts';

test.each([
  ['# a note', 'comment:# a note'],
  [
    'execute as @a[tag=x] run function a:b',
    'command:execute|keyword:as|selector:@a[tag=x]|keyword:run|command:function|id:a:b',
  ],
  [
    '$scoreboard players set $(who) v 1',
    'command:scoreboard|keyword:players|keyword:set|macro:$(who)|number:1',
  ],
  ['storage set a:b 1 ~ 3 {n:"x"}', 'command:storage|id:a:b|number:1|number:~|number:3|string:"x"'],
])('colours %s', (line, expected) => {
  const spans = spansOf(line, grammarFor(NEWEST_TABLE));
  expect(spans.map(({ start, end, colour }) => `${colour}:${line.slice(start, end)}`).join('|')).toBe(
    expected,
  );
});
