// A project stored by any release opens, whole, in this one. These files are never made again.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { describe, expect, it, vi } from 'vitest';
import { MIGRATIONS } from '#main/store/schema.ts';
import { storable, storedIn } from '../../scripts/format-fixture/contents.ts';
import { startCli } from '../support/command-line.ts';
import { oldProject, TestProject } from '../support/project.ts';

const FIXTURES = join(import.meta.dirname, '../fixtures');
const FORMATS = readdirSync(FIXTURES).flatMap((name) => /^format-(\d+)\.tickstone$/.exec(name)?.[1] ?? []);

it('has a fixture with each table, kind of record and operation', async () => {
  const projects = await Promise.all(FORMATS.map((format) => TestProject.open({ path: oldProject(format) })));
  const stored = new Set(projects.flatMap(({ workspace }) => [...storedIn(workspace)]));
  // The tests of packing make up kinds of their own, and may have run in this process.
  const wanted = storable(projects[0].workspace).filter((name) => !/^record test\d/.test(name));
  expect(wanted.filter((name) => !stored.has(name))).toEqual([]);
});

describe.each(FORMATS)('a project of format %s', (format) => {
  const fixture = join(FIXTURES, `format-${format}`);

  const open = () => TestProject.open({ path: oldProject(format) });

  async function expectWhole(project) {
    expect((await project.request('project.check')).problems).toEqual([]);
    for (const [line, value] of JSON.parse(readFileSync(`${fixture}.json`, 'utf8'))) {
      // Later releases may add fields.
      expect({ value: await project.run(line) }, line).toMatchObject({ value });
    }
  }

  it('shows what it showed when it was made, all along its history', async () => {
    await expectWhole(await open());
  });

  it('takes the current format, which older releases refuse', async () => {
    const project = await open();
    await project.close();
    const db = new Database(project.options.path);
    expect(db.pragma('user_version', { simple: true })).toBe(MIGRATIONS.length);
    db.close();
  });

  it('loses nothing to a kill while it is first opened', async () => {
    for (const delay of [0, 2, 20]) {
      const path = oldProject(format);
      const cli = startCli(dirname(path), ['run', path, '-', '--json']);
      // Opening makes the log, and migrates next.
      await vi.waitUntil(() => existsSync(`${path}-wal`), { interval: 1, timeout: 100_000 });
      await setTimeout(delay);
      cli.child.kill('SIGKILL');
      await cli.ended;
      await expectWhole(await TestProject.open({ path }));
    }
  });

  it('records on from where it stood, with causes and summaries that reach into its old batches', async () => {
    const project = await open();
    const start = await project.run('tick query');
    const causes = await project.run('why 13 1 14');
    await project.run('schedule every 1 run fill 40 0 40 45 5 45 50%stone,50%dirt');
    const hashes = [[start, await project.run('hash')]];
    for (const ticks of [1, 150, 150])
      hashes.push([await project.run(`tick step ${ticks}`), await project.run('hash')]);

    await project.reopen();
    for (const [tick, hash] of hashes) expect(await project.run(`tick goto ${tick}`, 'hash')).toBe(hash);
    expect(await project.run(`tick goto ${start}`, 'why 13 1 14')).toEqual(causes);
    expect((await project.request('project.check')).problems).toEqual([]);
  });

  it('can still run its inputs, but for those that need its extensions', async () => {
    const project = await open();
    const tick = await project.run('tick query');
    const skipped = await project.run(
      'tick goto 0',
      'resimulate',
      `tick goto ${tick}`,
      'events input.skipped',
    );
    expect(skipped.filter(({ text }) => !/example:timer|fixture:note/.test(text))).toEqual([]);
    expect(await project.run('block 13 1 14')).toMatchObject({ state: 'minecraft:emerald_block' });
  });
});
