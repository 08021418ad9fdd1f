import { expect, it } from 'vitest';
import { itemsIn } from './long-list.ts';
import { parseSnbt, parseSnbtCompound, printCompound, printSnbt } from './snbt.ts';

it('reads a long text as it does a short one, with one tag for equal words', () => {
  const item = '{a:1,b:"1",c:[B;1],d:[1b,1b],"e f":x}';
  const { value: items } = parseSnbt(`[${Array(40_000).fill(item).join(',')}]`);
  expect(printSnbt(items.at(-1))).toBe(printSnbt(parseSnbt(item)));
  expect(items.at(-1).value.get('a')).toBe(items[0].value.get('a'));
});

it("checks a file's long list at once, and makes its items afresh at each pass", () => {
  const text = `{a:[${Array.from({ length: 40_000 }, (_, n) => `{n:${n},words:"enough for a megabyte"}`)}],b:[I;1],c:[]}`;
  const root = parseSnbtCompound(text, true);
  const [[first], [again]] = [itemsIn(root.get('a')), itemsIn(root.get('a'))];
  expect(first).toEqual(again);
  expect(first).not.toBe(again);
  expect(printCompound(root)).toBe(printCompound(parseSnbtCompound(text)));
  expect(() => parseSnbtCompound(text.replace('n:39999', 'n:'), true)).toThrow(/Expected a value .* column/);
});
