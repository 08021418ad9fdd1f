import { copyFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, it, onTestFinished, vi } from 'vitest';
import { newProject, scratch, TestProject } from '../support/project.ts';

function fakeTimeouts() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
}

it('has every edit in the file itself within seconds, so that a copy of it alone is whole', async () => {
  fakeTimeouts();
  const project = await newProject();
  await project.run('setblock 0 0 0 stone', 'setblock 1 0 0 stone');
  vi.advanceTimersByTime(3000);

  const path = join(scratch(), 'copy.tickstone');
  copyFileSync(project.options.path, path);
  expect(await (await TestProject.open({ path })).run('count')).toEqual({ 'minecraft:stone': 2 });
});

it.each(['INCREMENTAL', 'NONE'])(
  'shrinks the file after a fold, if it was made with auto_vacuum %s',
  async (mode) => {
    fakeTimeouts();
    const project = await newProject();
    const { path } = project.options;
    await project.close();
    new Database(path).exec(`PRAGMA auto_vacuum = ${mode}; VACUUM`).close();
    await project.reopen();

    await project.run(
      'schedule every 1 run fill 0 0 0 63 15 63 stone,dirt,glass,sand strict',
      'tick step 120',
    );
    const hash = await project.run('hash');
    vi.advanceTimersByTime(3000);
    const before = statSync(path).size;
    await project.request('history.setBudget', { bytes: 2 ** 20 });
    vi.advanceTimersByTime(3000);
    expect(statSync(path).size).toBeLessThan(before / 2);

    await project.reopen();
    expect(await project.run('hash')).toBe(hash);
    expect((await project.request('project.check')).problems).toEqual([]);
  },
);
