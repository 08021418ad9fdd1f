import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkFileCount, writeTree } from './output.ts';

const KILLED_EXPORT = `
  import fs from 'node:fs';
  import { syncBuiltinESMExports } from 'node:module';
  import { writeTree } from '${new URL('./output.ts', import.meta.url)}';
  let [, target, renames] = process.argv;
  const rename = fs.renameSync;
  fs.renameSync = (from, to) => (rename(from, to), --renames || process.kill(process.pid, 'SIGKILL'));
  syncBuiltinESMExports();
  writeTree(target, (add) => add('level.dat', [Buffer.from('new')]));`;

test.each([
  [1, ['old']],
  [2, ['new', 'old']],
  [3, ['new']],
])(
  'a kill after rename %i of a forced export leaves %j in sight, and nothing hidden for good',
  (renames, left) => {
    const folder = mkdtempSync(join(tmpdir(), 'tickstone-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const target = join(folder, 'world');
    const write = (text) => writeTree(target, (add) => add('level.dat', [Buffer.from(text)]));
    const names = () => readdirSync(folder).sort();
    const read = (name) => readFileSync(join(folder, name, 'level.dat'), 'utf8');

    write('old');
    spawnSync(process.execPath, ['--input-type=module', '-e', KILLED_EXPORT, target, String(renames)]);
    expect(
      names()
        .filter((name) => !name.startsWith('.'))
        .map(read),
    ).toEqual(left);
    write('next');
    expect(names().map(read)).toEqual(['next', ...left.filter((text) => text === 'old')]);
  },
);

test('tells ahead of writing that a zip cannot hold so many files, where a folder can', () => {
  expect(() => checkFileCount('pack.ZIP', 65_536)).toThrow('Export it as a folder');
  expect(() => [checkFileCount('pack.zip', 65_535), checkFileCount('pack', 65_536)]).not.toThrow();
});
