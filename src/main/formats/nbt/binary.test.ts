import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import prismarineNbt from 'prismarine-nbt';
import { expect, it } from 'vitest';
import { parseSnbtCompound, printCompound } from '#shared/nbt/snbt.ts';
import { compound, compoundsEqual, tag } from '#shared/nbt/tag.ts';
import { corpusFiles, dataPath, describeWithData } from '../../../../tests/support/data.ts';
import { anyCompound } from '../../../../tests/support/tags.ts';
import { readNbt, writeNbt } from './binary.ts';
import { parseNbtFile } from './nbt-file.ts';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

it('reads back any tags, from bytes and from text', () => {
  fc.assert(
    fc.property(anyCompound, (root) => {
      expect(readNbt(writeNbt(root, 'name'))).toEqual({ name: 'name', root });
      expect(compoundsEqual(parseSnbtCompound(printCompound(root)), root)).toBe(true);
    }),
    { seed: 1, numRuns: 400 },
  );
});

it("writes Java's modified UTF-8, and reads plain UTF-8 too", () => {
  const root = compound({ a: tag.string('\0😀') });
  expect(writeNbt(root)).toEqual(hex('0a0000 08 0001 61 0008 c080 eda0bd edb880 00'));
  expect(readNbt(hex('0a0000 08 0001 61 0005 00 f09f9880 00')).root).toEqual(root);
});

it('wraps a mixed list as the game does', () => {
  const stored = prismarineNbt.simplify(
    prismarineNbt.parseUncompressed(writeNbt(parseSnbtCompound('{a:["x",{b:1}]}'))),
  );
  expect(stored).toEqual({ a: [{ '': 'x' }, { b: 1 }] });
});

it.each([
  ['nothing', '', /empty/],
  ['a missing end', '0a0000 01 0001 61 05', /cut off/],
  ['half a number', '0a0000 03 0001 61 0000', /cut off/],
  ['an unknown type', '0a0000 0d 0000 00', /no tag of type 13/],
  ['an array longer than the file', '0a0000 0c 0000 7fffffff 00', /declares a length of 2147483647/],
  ['a negative length', '0a0000 07 0000 ffffffff 00', /length of -1/],
  ['a long list of nothing', '0a0000 09 0000 00 7fffffff 00', /no element type/],
  ['endless nesting', `0a0000${'0a0000'.repeat(100_000)}`, /nested deeper than the limit of 512/],
])('refuses %s', (_, bytes, message) => expect(() => readNbt(hex(bytes))).toThrow(message));

it('refuses tags that would fill memory, before making them', () => {
  const emptyCompounds = Buffer.concat([hex('0a0000 09 0000 0a 00800000'), Buffer.alloc(2 ** 23 + 1)]);
  expect(() => readNbt(emptyCompounds)).toThrow(/limit of 1024 MiB/);
});

it('refuses to write a text that NBT cannot hold', () => {
  expect(() => writeNbt(compound({ a: tag.string('é'.repeat(40_000)) }))).toThrow(/65535 bytes/);
});

describeWithData("the corpus's plain NBT", () => {
  const countTags = ({ type, value }) =>
    type === 'compound' || type === 'list'
      ? [...value.values()].reduce((sum, each) => sum + countTags(each), 1)
      : 1;

  it.each(corpusFiles(/^nbt\//))('%s survives a round trip', (path, facts) => {
    const file = readFileSync(dataPath(path));
    const { name, root } = parseNbtFile(file);
    if (facts.tags)
      expect([name, countTags(tag.compound(root))]).toEqual([facts.root_name ?? '', facts.tags]);
    expect(compoundsEqual(parseSnbtCompound(printCompound(root)), root)).toBe(true);
    if (facts.encoding === 'java')
      expect(writeNbt(root, name)).toEqual(facts.compression === 'gzip' ? gunzipSync(file) : file);
  });
});
