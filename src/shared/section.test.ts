import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ByteReader, ByteWriter } from './bytes.ts';
import { chunkKey, chunkOfKey } from './geometry.ts';
import { Section, SECTION_VOLUME } from './section.ts';

it.each([1, 2, 3, 5, 16, 17, 256, 257, 4096])('packs and unpacks a section of %i states', (states) => {
  const section = new Section();
  for (let i = 0; i < SECTION_VOLUME; i++) section.set(i, 70_000 + ((i * 7) % states));
  const copy = Section.unpack(section.pack());
  expect(copy.palette).toHaveLength(states);
  expect(copy.equals(section)).toBe(true);
});

it('keeps its palette bounded however many states pass through it', () => {
  const section = new Section();
  for (let state = 0; state < 20_000; state++) section.set(state % 2, state);
  expect([section.get(0), section.get(1), section.get(2)]).toEqual([19_998, 19_999, 0]);
  expect(section.palette.length).toBeLessThanOrEqual(2 * SECTION_VOLUME);
});

it('does not let one empty section write into another', () => {
  new Section().set(5, 9);
  expect(new Section([3]).get(5)).toBe(3);
});

it('reads back the numbers and text that it wrote', () => {
  const anyUnit = fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit));
  fc.assert(
    fc.property(
      fc.integer({ min: -(2 ** 51), max: 2 ** 51 }),
      fc.double(),
      fc.string({ unit: anyUnit }),
      (int, float, text) => {
        const writer = new ByteWriter(1);
        writer.int(int);
        writer.float(float);
        writer.symbol(text);
        writer.symbol(text);
        const reader = new ByteReader(writer.finish());
        expect([reader.int(), reader.float(), reader.symbol(), reader.symbol()]).toEqual([
          int,
          float,
          text,
          text,
        ]);
        expect(() => reader.uint()).toThrow(/ends too soon/);
      },
    ),
    { seed: 1 },
  );
});

it('gives every chunk within the border a key of its own', () => {
  const coordinate = fc.integer({ min: -1_875_000, max: 1_875_000 });
  fc.assert(
    fc.property(coordinate, coordinate, (x, z) => void expect(chunkOfKey(chunkKey(x, z))).toEqual([x, z])),
    { seed: 1 },
  );
});

it.each([1, 2, 5, 17, 257])('reads and writes a section of %i states that was made packed', (states) => {
  const palette = Array.from({ length: states + 1 }, (_, slot) => 100 + slot);
  const cells = Uint16Array.from({ length: SECTION_VOLUME }, (_, cell) => 1 + (cell % states));
  const plain = new Section([...palette], cells.slice());
  const section = Section.packedFrom(palette, cells);
  cells.fill(0);
  expect(section.pack()).toEqual(plain.pack());
  expect(section.equals(plain)).toBe(true);
  for (const each of [section, plain]) each.set(3, 7);
  expect(section.pack()).toEqual(plain.pack());
});

it.each([
  ['all in use', [1, 2, 3, 4, 5, 6], 6],
  ['one unused', [1, 2, 3, 4, 5, 6, 7], 6],
  ['one repeated', [1, 2, 3, 4, 5, 1], 6],
  ['few enough for two bits', [1, 2, 3], 3],
])('packs an imported section as any other, with states %s', (_, palette, used) => {
  const cells = Uint16Array.from({ length: SECTION_VOLUME }, (_, cell) => cell % used);
  const bytes = Uint8Array.from(
    { length: SECTION_VOLUME / 2 },
    (_, at) => cells[2 * at] | (cells[2 * at + 1] << 4),
  );
  const imported = Section.fromNibbles([...palette], new Int32Array(bytes.buffer));
  const plain = new Section(palette, cells);
  expect(imported.pack()).toEqual(plain.pack());
  for (const each of [imported, plain]) each.set(3, 2);
  expect(imported.pack()).toEqual(plain.pack());
});
