import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LinearRegExp } from './linear-regexp.ts';
import { filtersOut, metadataSchema } from './packs/metadata.ts';

test("matches what the host's regular expressions do", () => {
  const { pattern } = fc.letrec((tie) => ({
    pattern: fc.array(tie('part'), { maxLength: 4 }).map((parts) => parts.join('')),
    part: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(...String.raw`a b A . [ab] [^a] \w \/ ^ $ \b a* b+? .* a{2} b{1,2} |`.split(' ')),
      fc
        .tuple(
          fc.constantFrom(...'(@) (@)* (?:@)+ (@){0,2} (?=@) (?!@) (?<=@) (?<!@)'.split(' ')),
          tie('pattern'),
        )
        .map(([group, inner]) => group.replace('@', () => String(inner))),
    ),
  }));
  const text = fc.string({ unit: fc.constantFrom(...'ab/\n'), maxLength: 5 });
  fc.assert(
    fc.property(pattern, fc.constantFrom('', 'i', 'ms'), text, (source, flags, subject) => {
      expect(new LinearRegExp(source, flags).test(subject)).toBe(new RegExp(source, flags).test(subject));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each(['(a+)+b', '^(?=(a|aa)*b)', '(.*){20}b'])("a pack's filter %s comes to an end", (path) => {
  const metadata = metadataSchema.parse({ pack: {}, filter: { block: [{ path }] } });
  expect(filtersOut(metadata, 'test', 'a'.repeat(200))).toBe(false);
  expect(filtersOut(metadata, 'test', `${'a'.repeat(200)}b`)).toBe(true);
});

test.each([
  ['(a', 'is not a regular expression'],
  ['(a)\\1', 'refers back to a group'],
  ['((a{99}){99}){99}', 'is too large'],
])('%s is refused', (source, reason) => {
  expect(() => new LinearRegExp(source)).toThrow(`${source} ${reason}`);
});
