import { expect, test } from 'vitest';
import { dataVersionOf } from '../blocks/versions.ts';
import { UserError } from '../errors.ts';
import { SnbtReader } from './snbt-reader.ts';
import { snbtRulesOf } from './snbt-rules.ts';
import { parseSnbt, printAsGame, printSnbt } from './snbt.ts';

const REFUSED = undefined;

function reprint(text: string, release: string): string | undefined {
  const reader = new SnbtReader(text, 0, snbtRulesOf(dataVersionOf(release)));
  try {
    const value = reader.value();
    reader.expectEnd();
    return printSnbt(value);
  } catch (error) {
    if (error instanceof UserError) return REFUSED;
    throw error;
  }
}

test.each([
  ['[1.,.5,1e3d,01.5]', '[1.0d,0.5d,1000.0d,1.5d]', '[1.0d,0.5d,1000.0d,1.5d]'],
  ['{1a:TRUE,b:-0,c:0b,}', '{1a:1b,b:0,c:0b}', '{1a:1b,b:0,c:0b}'],
  ['1e3', '"1e3"', '1000.0d'],
  ['0xCA_FE', '"0xCA_FE"', '51966'],
  ['0b101', '"0b101"', '5'],
  ['240ub', '"240ub"', '-16b'],
  ['1_000i', '"1_000i"', '1000'],
  ['1_', '"1_"', REFUSED],
  ['-0x1', '"-0x1"', REFUSED],
  ['128b', '"128b"', REFUSED],
  ['2147483648', '"2147483648"', REFUSED],
  ['007', '"007"', REFUSED],
  ['1.2.3', '"1.2.3"', REFUSED],
  ['1e999d', 'Infinityd', REFUSED],
  ['NaNd', '"NaNd"', '"NaNd"'],
  ['[1,a]', REFUSED, '[1,"a"]'],
  ['[B;1]', REFUSED, '[B;1B]'],
  ['[L;1b]', REFUSED, '[L;1L]'],
  ['"\\x41\\n"', REFUSED, '"A\\n"'],
  ['"\\\'"', REFUSED, '"\'"'],
  ['"\\N{Snowman}"', REFUSED, '"\uFFFD"'],
  ['bool(2)', REFUSED, '1b'],
  ['{"":1}', REFUSED, REFUSED],
])('%s is %s before 1.21.5, and %s from then', (text, old, modern) => {
  expect([reprint(text, '1.21.4'), reprint(text, '1.21.5')]).toEqual([old, modern]);
});

test('single quotes came with 1.14', () => {
  expect([reprint("'a'", '1.13.2'), reprint("'a'", '1.14')]).toEqual([REFUSED, '"a"']);
});

test("each version prints in the game's own way", () => {
  const value = parseSnbt('{b:"x\\n",1:[0.0001,12345678.0],true:-1.5e-5f}');
  expect(printAsGame(value, dataVersionOf('1.21.4'))).toBe(
    '{1:[1.0E-4d,1.2345678E7d],b:"x\n",true:-1.5E-5f}',
  );
  expect(printAsGame(value, dataVersionOf('1.21.5'))).toBe(
    '{"1":[1.0E-4d,1.2345678E7d],b:"x\\n","true":-1.5E-5f}',
  );
});
