import { expect, test } from 'vitest';
import { dataVersionOf } from '../blocks/versions.ts';
import { parseSnbt } from '../nbt/snbt.ts';
import { parseFunction } from './function-file.ts';
import { grammarFor } from './grammar.ts';
import { fillMacro, macroText } from './macro.ts';

const parse = (file: string, release = '26.1') => parseFunction(file, grammarFor(dataVersionOf(release)));

test('lines are trimmed and joined, also in a comment', () => {
  const { lines, errors } = parse('\uFEFF# a \\\r\n  not a command\r\n\r\n\tsay a \\ \r\n  b\\\rc\nseed');
  expect(errors).toEqual([]);
  expect(lines.map(({ source }) => [source.line, source.text])).toEqual([
    [4, 'say a bc'],
    [7, 'seed'],
  ]);
});

test.each([
  ['seed\n  execute \\\n    as @q \\\n run seed', 'invalid-selector', 3, 8],
  [' /seed', 'unknown-command', 1, 2],
  ['// note', 'unknown-command', 1, 1],
  ['say a\\\n', 'incomplete', 1, 6],
  ['$say a', 'invalid-macro', 1, 1],
  ['$say $(a', 'invalid-macro', 1, 6],
  ['$say \\\n $(a-b)', 'invalid-macro', 2, 4],
])('%j has the error %s at %i:%i', (file, kind, line, column) => {
  expect(parse(file).errors).toMatchObject([{ kind, line, column }]);
});

test('before 1.20.2 there are no macros and no continuations', () => {
  const { lines, errors } = parse('say a\\\n$say $(a)', '1.20.1');
  expect(lines).toMatchObject([{ source: { text: 'say a\\' } }]);
  expect(errors).toMatchObject([{ kind: 'invalid-macro', line: 2 }]);
});

test('a macro line is filled in by name', () => {
  const { lines, parameters } = parse('$say $$(a)$(b) $(a)$\n$$(c)');
  expect(parameters).toEqual(['a', 'b', 'c']);
  expect(
    lines.map((line) => line.kind === 'macro' && fillMacro(line.macro, (name) => name.toUpperCase())),
  ).toEqual(['say $AB A$', 'C']);
});

test.each([
  ['"a \\"b"', 'a "b'],
  ['3b', '3'],
  ['9007199254740993L', '9007199254740993'],
  ['0.5', '.5'],
  ['-0.05', '-.05'],
  ['2.0', '2'],
  ['0.0', '0'],
  ['120.25f', '120.25'],
  ['0.1f', '.100000001490116'],
  ['1e22', '10000000000000000000000'],
  ['1e-20', '0'],
  ['0.0000152587890625', '.000015258789062'],
  ['0.9999999999999999', '1'],
  ['{b:[1b,2b],a:1e7f}', '{a:1.0E7f,b:[1b,2b]}'],
])('%s goes into a macro as %s', (snbt, expected) => {
  expect(macroText(parseSnbt(snbt), dataVersionOf('26.1'))).toBe(expected);
});
