// Files that a virus scanner holds, as Windows would answer.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { writeTree } from '#main/formats/output/output.ts';
import { renameWhenFree } from '#main/store/renaming.ts';

/** Says whether a scanner holds a path. */
const isHeld = vi.hoisted(() => vi.fn());

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  const unlessHeld =
    (call) =>
    (path, ...rest) => {
      if (isHeld(path)) throw Object.assign(new Error('held'), { code: 'EPERM' });
      return call(path, ...rest);
    };
  return { ...fs, renameSync: unlessHeld(fs.renameSync), rmSync: unlessHeld(fs.rmSync) };
});

let folder;
const write = (text) => writeTree(join(folder, 'world'), (add) => add('level.dat', [Buffer.from(text)]));
const read = () => readFileSync(join(folder, 'world', 'level.dat'), 'utf8');
const runOn = (platform) => vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'tickstone-'));
  runOn('win32');
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
});
afterEach(() => {
  vi.restoreAllMocks();
  isHeld.mockReset();
  rmSync(folder, { recursive: true });
});

it('waits on Windows for a scanner to let go of an export', () => {
  write('old');
  let attempts = 0;
  isHeld.mockImplementation(() => ++attempts % 4 !== 0);
  write('new');
  expect(read()).toBe('new');
});

it('counts an export as done though the world that it replaced cannot be removed', () => {
  write('old');
  isHeld.mockImplementation((path) => path.includes('(old '));
  write('new');
  expect([read(), readdirSync(folder).length]).toEqual(['new', 2]);
});

it.each([
  ['win32', 11],
  ['linux', 1],
])('gives up on %s after %i attempts', (platform, attempts) => {
  runOn(platform);
  isHeld.mockReturnValue(true);
  expect(() => renameWhenFree('a', 'b', 1000)).toThrow('held');
  expect(isHeld).toHaveBeenCalledTimes(attempts);
});
