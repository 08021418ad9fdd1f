import { expect, it, vi } from 'vitest';
import { checksumOf, faultIn } from './checksum.ts';

// As in Node 24.11.
vi.mock('node:zlib', async (original) => {
  const { crc32 } = await original<typeof import('node:zlib')>();
  return { crc32: (data, seed) => (data.length === 0 ? 0 : crc32(data, seed)) };
});

const SEED = checksumOf('source_files', ['r.0.0.mca', 0]);
const row = (checksum, data) => ({ checksum, path: 'r.0.0.mca', part: 0, data: Buffer.from(data) });

it('sums an empty blob alike on every release of Node', () => {
  expect(checksumOf('source_files', ['r.0.0.mca', 0, Buffer.alloc(0)])).toBe(SEED);
});

it.each([SEED, 0])('takes an empty blob that was stored with the checksum %i', (checksum) => {
  expect(faultIn('source_files', row(checksum, ''))).toBeUndefined();
});

it.each([
  [1, ''],
  [0, 'x'],
  [SEED, 'x'],
])('refuses the checksum %i for the blob %j', (checksum, data) => {
  expect(faultIn('source_files', row(checksum, data))).toMatch(/fails its checksum/);
});
