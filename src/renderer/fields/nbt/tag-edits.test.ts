import { describe, expect, test } from 'vitest';
import { parseSnbt, printSnbt } from '#shared/nbt/snbt.ts';
import { parseValue, renamed, valueText, withBlank, withChild } from './tag-edits.ts';

describe('a value in the tree', () => {
  test.each([
    '-128b',
    '32767s',
    '-2147483648',
    '9223372036854775807L',
    '0.1f',
    '-0.0d',
    '1e+300d',
    'NaNf',
    'Infinityd',
    '"two\\nlines"',
    '"5b"',
    '[B;1B,-2B]',
    '[I;]',
    '[L;-9223372036854775808L,1L]',
  ])('%s is typed back as it is shown', (snbt) => {
    const tag = parseSnbt(snbt);
    expect(printSnbt(parseValue(tag.type, valueText(tag)))).toBe(snbt);
  });

  test.each([
    ['byte', '128', 'from -128 to 127'],
    ['int', '1.5', 'a whole number'],
    ['int', '5b', 'a whole number'],
    ['double', 'far', 'a number'],
    ['short', '', 'a whole number'],
    ['intArray', '1, x', 'commas'],
  ] as const)('a %s refuses "%s"', (type, typed, reason) => {
    expect(() => parseValue(type, typed)).toThrow(reason);
  });
});

test('a renamed tag keeps its place, and never replaces another', () => {
  const parent = parseSnbt('{a:1,b:2,c:3}');
  expect(printSnbt(renamed(parent, 'b', '__proto__'))).toBe('{a:1,__proto__:2,c:3}');
  expect(() => renamed(parent, 'b', 'c')).toThrow('already a tag named c');
  expect(() => withBlank(parent, 'int', 'a')).toThrow('already a tag named a');
});

test('a list closes up round an item that is removed', () => {
  expect(printSnbt(withBlank(withChild(parseSnbt('[1s,2s,3s]'), 1, undefined), 'short', ''))).toBe(
    '[1s,3s,0s]',
  );
});
