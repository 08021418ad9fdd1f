import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chmodSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { addBusyPack, importedRow } from '../support/busy-world.ts';
import { newProject, oldProject, TestProject } from '../support/project.ts';

const NOISE = 'fill 0 0 0 47 47 47 50%stone,50%dirt strict';

/** SQLite's own limits make its writes fail just as a disk would, on any machine and for any user. */
const FAULTS = {
  full: {
    set: (sql) => sql.get(`PRAGMA max_page_count = ${sql.get('PRAGMA page_count').page_count + 30}`),
    fix: (sql) => sql.get('PRAGMA max_page_count = 1000000'),
  },
  'read-only': {
    set: (sql) => sql.db.pragma('query_only = ON'),
    fix: (sql) => sql.db.pragma('query_only = OFF'),
  },
};

describe.each(Object.keys(FAULTS))('a disk that is %s', (fault) => {
  async function expectWhole(project) {
    const inMemory = [await project.run('hash'), await project.run('tick query')];
    await project.reopen();
    expect([await project.run('hash'), await project.run('tick query')]).toEqual(inMemory);
    expect((await project.request('project.check')).problems).toEqual([]);
  }

  it('refuses an edit as a whole, and takes it once fixed', async () => {
    const project = await newProject();
    const before = await project.run('setblock 0 0 0 gold_block', 'hash');
    const big = 'fill 0 0 0 199 99 199 50%stone,50%dirt strict';
    FAULTS[fault].set(project.workspace.file.sql);
    await expect(project.run(big)).rejects.toThrow(`is ${fault}`);
    expect(await project.run('hash')).toBe(before);

    FAULTS[fault].fix(project.workspace.file.sql);
    expect(await project.run(big)).toBe(4_000_000);
    await expectWhole(project);
  });

  it('takes back a pack, scores, entities or deleted chunks that it cannot commit', async () => {
    const [project, model] = [await importedRow(), await importedRow()];
    const { sql } = project.workspace.file;
    const lines = [
      addBusyPack(),
      'tick step 5',
      'execute as @e run scoreboard players add @s v 7',
      'summon minecart 1 17 1 {Passengers:[{id:"pig"}]}',
      'kill @e[type=item]',
      'chunks prune 50t',
      'undo',
      'chunks delete 0 0 40 0',
      addBusyPack(2),
      'tick step 5',
      'tick goto 3',
      'datapack remove busy',
    ];
    const sightOf = async (each) => [
      await each.run('hash'),
      await each.run('count'),
      await each.run('datapack list'),
    ];
    for (const line of lines) {
      const before = await sightOf(project);
      // These changes are small, so the disk fails only when the line has run and is being stored.
      const commit = vi.spyOn(sql, 'commit').mockImplementationOnce(() => {
        FAULTS[fault].set(sql);
        project.workspace.file.attachments.add(randomBytes(2 ** 20));
      });
      await expect(project.run(line), line).rejects.toThrow(`is ${fault}`);
      commit.mockRestore();
      expect(await sightOf(project), line).toEqual(before);

      FAULTS[fault].fix(sql);
      expect(await project.run(line), line).toEqual(await model.run(line));
      expect(await sightOf(project), line).toEqual(await sightOf(model));
    }
    await expectWhole(project);
  });

  it('leaves a project of format 1 as it was when its first new records cannot be stored', async () => {
    const project = await TestProject.open({ path: oldProject() });
    const before = await project.run('hash');
    const big = addBusyPack(1, { 'data/t/noise.bin': randomBytes(2 ** 20) });
    FAULTS[fault].set(project.workspace.file.sql);
    await expect(project.run(big)).rejects.toThrow(`is ${fault}`);
    expect(await project.run('hash')).toBe(before);

    FAULTS[fault].fix(project.workspace.file.sql);
    expect(await project.run(big, 'tick step 3', 'scoreboard players get n v')).toBe(3);
    await expectWhole(project);
  });

  it('pauses the clock and says why, and plays on once fixed', async () => {
    const project = await newProject();
    await project.run(`schedule every 1 run ${NOISE}`);
    FAULTS[fault].set(project.workspace.file.sql);
    await project.request('clock.play');
    await vi.waitFor(() => expect(project.notices).toEqual([expect.stringContaining(`is ${fault}`)]), 60_000);
    const { playing, tick } = await project.request('project.status');
    expect(playing).toBe(false);

    FAULTS[fault].fix(project.workspace.file.sql);
    expect(await project.run('tick step 3')).toBe(tick + 3);
    await expectWhole(project);
  });
});

it.skipIf(process.platform === 'win32')(
  'refuses a project in a read-only folder, and leaves it untouched and in its own format',
  () => {
    const path = oldProject();
    const before = readFileSync(path);
    // Permissions do not bind root, so the child gives that up once its modules are loaded.
    const program = `import Database from 'better-sqlite3';
    import { Project } from '#main/host/project.ts';
    new Database(':memory:');
    if (process.getuid() === 0) process.setuid(65534);
    await Project.open({ path: process.argv[1] }).catch((error) => console.log(error.message));`;
    chmodSync(path, 0o666);
    chmodSync(dirname(path), 0o555);
    try {
      const said = execFileSync(process.execPath, ['--input-type=module', '-e', program, path], {
        encoding: 'utf8',
      });
      expect(said).toMatch(/its folder is read-only/);
    } finally {
      chmodSync(dirname(path), 0o755);
    }
    expect(readFileSync(path).equals(before)).toBe(true);
  },
);
