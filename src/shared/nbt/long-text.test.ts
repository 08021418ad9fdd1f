import { expect, it } from 'vitest';
import { parseSnbt, printSnbt } from './snbt.ts';

it('reads a long text as it does a short one, with one tag for equal words', () => {
  const item = '{a:1,b:"1",c:[B;1],d:[1b,1b],"e f":x}';
  const { value: items } = parseSnbt(`[${Array(40_000).fill(item).join(',')}]`);
  expect(printSnbt(items.at(-1))).toBe(printSnbt(parseSnbt(item)));
  expect(items.at(-1).value.get('a')).toBe(items[0].value.get('a'));
});
