// A world that the game has open.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { importProject } from '#main/host/import-project.ts';
import { writeTree } from '#main/formats/output/output.ts';
import { chunk, folderOf, levelDat, record, region } from '../support/game-files.ts';
import { newProject, scratch } from '../support/project.ts';

/** Node cannot lock a file, so the game's part is played by SQLite in another process. */
const HOLD_LOCK = `
  const db = new (require('better-sqlite3'))(process.argv[1]);
  db.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  console.log('locked');
  setInterval(() => db, 1000);`;

const worldWith = (lock) =>
  folderOf({
    'level.dat': levelDat(),
    'region/r.0.0.mca': region({ 0: record(chunk()) }),
    'session.lock': lock,
  });

async function playedWorld() {
  const world = worldWith('');
  const game = spawn(process.execPath, ['-e', HOLD_LOCK, join(world, 'session.lock')]);
  const ended = once(game, 'close');
  const leave = async () => void (game.kill(), await ended);
  onTestFinished(leave);
  await once(game.stdout, 'data');
  return { world, leave };
}

it('is not replaced, even by force, until the game has left it', async () => {
  const [project, { world, leave }] = [await newProject(), await playedWorld()];
  await expect(project.request('files.checkTarget', { target: world })).rejects.toThrow(
    'has that world open',
  );
  await expect(project.run(`export "${world}" force`)).rejects.toThrow('has that world open');
  await project.run(`export "${join(world, 'datapacks', 'show.zip')}"`);

  await leave();
  await project.run(`export "${world}" force`);
  expect(readdirSync(world)).not.toContain('datapacks');
});

it('is not replaced by an export that began before the game opened it', async () => {
  const { world } = await playedWorld();
  expect(() => writeTree(world, (add) => add('level.dat', []))).toThrow('has that world open');
  expect([readdirSync(dirname(world)), readdirSync(world).length]).toEqual([['source'], 3]);
});

it('is imported with a warning', async () => {
  const { world } = await playedWorld();
  for (const source of [world, join(world, 'level.dat')])
    expect(importProject(source, join(scratch(), 'a.tickstone'))).toEqual([
      expect.stringContaining('Minecraft has this world open'),
    ]);
});

it('is not taken for open by the file that the game leaves behind, which stays as it is', () => {
  const world = worldWith('☃');
  expect(importProject(world, join(scratch(), 'a.tickstone'))).toEqual([]);
  expect([readFileSync(join(world, 'session.lock'), 'utf8'), readdirSync(world).length]).toEqual(['☃', 3]);
});
