import { StringReader } from '@jsprismarine/brigadier';
import { expect, it } from 'vitest';
import { quoteText } from './arguments.ts';
import { pathText } from './path-argument.ts';

it.each([
  ['a.schem', 'a.schem'],
  ['“my house.schem”', 'my house.schem'],
  ['„Haus.schem“', 'Haus.schem'],
  ['“house.schem"', 'house.schem'],
  ['‘Ann’s house.schem’', 'Ann’s house.schem'],
  ['"“house”.schem"', '“house”.schem'],
  [String.raw`"C:\Users\Ann\a.schem"`, String.raw`C:\Users\Ann\a.schem`],
  [String.raw`"\\nas\share\a.schem"`, String.raw`\\nas\share\a.schem`],
  [String.raw`“\\nas\share\a.schem”`, String.raw`\\nas\share\a.schem`],
  [String.raw`"\\folder\\a.schem"`, String.raw`\folder\a.schem`],
  [quoteText(String.raw`\\nas\my share\a.schem`), String.raw`\\nas\my share\a.schem`],
])('reads %s as %s', (typed, path) => {
  const reader = new StringReader(`${typed} force`);
  expect([pathText.parse(reader), reader.getRemaining()]).toEqual([path, ' force']);
});

it('refuses a curly quote that is never closed', () => {
  expect(() => pathText.parse(new StringReader('“house.schem force'))).toThrow('no closing quote');
});
