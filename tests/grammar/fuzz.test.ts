import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import { suggest } from '#shared/mcfunction/suggest.ts';
import { sampleLines } from '../support/command-trees.ts';

const PIECES = [
  ...' "\'\\{}[]()=,:;.~^@#!|*-$0é\0',
  '..',
  '@e[',
  '1e999',
  '9'.repeat(30),
  '__proto__',
  'constructor',
  'run ',
];

test.each(['1.16.2', '1.20.5', '26.1'])(
  'a damaged line of %s gives a command or a placed error',
  (release) => {
    const grammar = grammarFor(dataVersionOf(release), { console: true, packTest: true });
    const edit = fc.record({ at: fc.nat(), removed: fc.nat(6), added: fc.constantFrom('', ...PIECES) });
    const lines = fc.constantFrom(...sampleLines(release).right);
    const property = fc.property(lines, fc.array(edit, { minLength: 1, maxLength: 3 }), (original, edits) => {
      const line = edits.reduce((text, { at, removed, added }) => {
        const start = at % (text.length + 1);
        return text.slice(0, start) + added + text.slice(start + removed);
      }, original);

      const parsed = grammar.parse(line);
      if (parsed.ok)
        expect(parsed.tokens.map(({ start, end }) => line.slice(start, end)).join(' ')).toBe(line);
      else expect(parsed.error.cursor).toSatisfy((cursor: number) => cursor >= 0 && cursor <= line.length);

      const cursor = edits[0].at % (line.length + 1);
      expect(suggest(grammar, line, cursor).filter(({ start }) => start > cursor)).toEqual([]);
    });
    fc.assert(property, { seed: 14, numRuns: 100 * Number(process.env.TICKSTONE_RUNS ?? 20) });
  },
);
