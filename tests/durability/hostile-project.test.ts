// Whoever forges a project file can also forge its checksums, so these files are all "sound".
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, it, vi } from 'vitest';
import { scramble } from '#main/engine/world/random.ts';
import { ProjectFile } from '#main/store/project-file.ts';
import { compound, tag } from '#shared/nbt/tag.ts';
import { addBusyPack, importedRow } from '../support/busy-world.ts';
import { packFolder } from '../support/data-packs.ts';
import { functionFiles } from '../support/game.ts';
import { CRASH } from '../support/mutations.ts';
import { newProject, oldProject, scratch, TestProject } from '../support/project.ts';

async function forge(project, change) {
  await project.close();
  const file = ProjectFile.open(project.options.path);
  change(file);
  file.sql.commit();
  file.sql.close();
  await project.reopen();
}

function forbiddenLines(folder) {
  writeFileSync(join(folder, 'secret.mcfunction'), 'say secret');
  const quoted = (name) => JSON.stringify(join(folder, name));
  return [
    `export ${quoted('stolen.schem')}`,
    `function load ${quoted('secret.mcfunction')}`,
    `execute in overworld run place file ${quoted('secret.mcfunction')} 0 0 0`,
    'tick goto 5',
    'undo',
  ];
}

it('keeps stored commands from files and from the playhead, wherever they are stored', async () => {
  const folder = scratch();
  const lines = forbiddenLines(folder);
  const project = await newProject();
  const { workspace } = project;
  const { scheduler, tables } = workspace.world;
  const schedule = (action, data) => {
    const token = scheduler.schedule(workspace.world.levels[0], {
      action: 'tickstone:command',
      timing: { delay: 1 },
      data: compound({ command: tag.string('say x') }),
    });
    scheduler.table.put({ ...scheduler.get(token), action, data: compound(data) });
  };
  await workspace.act(() => {
    workspace.world.beginInput(1, 0);
    for (const [index, text] of lines.entries()) {
      tables.get('functions').put({ id: `evil:f${index}`, source: text });
      schedule('tickstone:command', { command: tag.string(text) });
      schedule('tickstone:command', { command: tag.string(`function evil:f${index}`) });
      schedule('tickstone:operation', { operation: tag.string(JSON.stringify({ kind: 'command', text })) });
    }
  });
  await project.reopen();

  expect(await project.run('tick step 2')).toBe(2);
  const errors = await project.run('events error');
  expect(errors.map(({ text }) => text)).toEqual(
    Array(3 * lines.length).fill(expect.stringContaining('only at the console')),
  );
  expect(readdirSync(folder)).toEqual(['secret.mcfunction']);
});

it('does not run a forged input', async () => {
  const folder = scratch();
  const operations = [
    ...forbiddenLines(folder).map((text) => ({ kind: 'command', text })),
    { kind: 'constructor' },
    null,
  ];
  const project = await newProject();
  await project.run('tick step', ...operations.map((_, x) => `setblock ${x} 0 0 stone`));
  await forge(project, ({ history }) =>
    operations.forEach((operation, index) =>
      history.writeIntent(index + 1, { dimension: 0, operation, label: 'Harmless' }),
    ),
  );
  expect(await project.run('tick goto 0', 'resimulate', 'tick goto 1', 'events input.skipped')).toHaveLength(
    operations.length,
  );
  expect(readdirSync(folder)).toEqual(['secret.mcfunction']);
});

it.each([
  ['a dimension that is a path', { dimensions: [{ id: 'x:../../up', minY: 0, maxY: 255 }] }],
  ['a height without end', { dimensions: [{ id: 'minecraft:overworld', minY: 0, maxY: 2 ** 31 - 1 }] }],
  ['no dimensions', { dimensions: [] }],
  ['a name that is not text', { name: { toString: 1 } }],
])('refuses a description with %s', async (_, fields) => {
  const project = await newProject();
  await expect(
    forge(project, (file) => file.history.writeValue('info', { ...file.readInfo(), ...fields })),
  ).rejects.toThrow(/damaged/);
});

it('does not follow a history that leads round in a circle', async () => {
  const project = await newProject();
  await project.run('setblock 0 0 0 stone');
  const loop = ({ history }) =>
    history.readBatchInfos().forEach((info) => history.writeBatchInfo({ ...info, parent: info.id }));
  await expect(forge(project, loop)).rejects.toThrow(/damaged/);
});

/** Changes the world's tables as an input would. */
async function forgeState(project, change) {
  const { workspace } = project;
  await workspace.act(() => {
    workspace.world.beginInput(1, 0);
    change(workspace);
  });
  await project.reopen();
}

it("keeps a pack's functions, and an entity's command, from files and from the playhead", async () => {
  const folder = scratch();
  const lines = forbiddenLines(folder);
  const functions = Object.fromEntries(lines.map((line, index) => [`evil:f${index}`, [line]]));
  const project = await newProject();
  await project.run(
    `datapack add ${JSON.stringify(packFolder('evil', functionFiles({ ...functions, 'evil:macro': ['$$(line)'] })))}`,
  );
  for (const [index, line] of lines.entries()) {
    const quoted = JSON.stringify(line);
    expect(await project.run(`game function evil:macro {line:${quoted}}`)).toMatchObject({ success: false });
    expect(await project.run(`game function evil:f${index}`)).toMatchObject({ success: false });
    await project.run(
      `setblock ${2 * index} 0 0 redstone_block`,
      `setblock ${2 * index} 1 0 activator_rail[powered=true]`,
      `summon command_block_minecart ${2 * index} 1 0 {Command:${quoted}}`,
    );
  }
  expect(await project.run('tick step 10')).toBe(10);
  expect(readdirSync(folder)).toEqual(['secret.mcfunction']);
});

it('neither reads nor writes a folder that somebody else has linked', async () => {
  const path = 'data/t/function/f.mcfunction';
  const folder = packFolder('private', { [path]: 'say old' });
  const add = `datapack add ${JSON.stringify(folder)} linked`;
  const textIn = async (project) => (await project.request('code.read', { pack: 'private', path })).text;
  vi.stubEnv('TICKSTONE_HOME', scratch());
  const project = await newProject();
  await project.run(add);
  await project.close();

  vi.stubEnv('TICKSTONE_HOME', scratch());
  writeFileSync(join(folder, path), 'say secret');
  await project.reopen();
  await project.run('reload');
  expect(project.notices).toEqual([expect.stringContaining('you have not linked that folder')]);
  expect(await textIn(project)).toBe('say old');
  await project.request('code.save', { pack: 'private', path, text: 'say new', base: null, overwrite: true });
  expect(readFileSync(join(folder, path), 'utf8')).toBe('say secret');

  await project.run(add);
  expect(await textIn(project)).toBe('say secret');
});

it.each([
  ['../../up', 'data/t/a.txt'],
  ['pack', '../../../up.txt'],
  ['pack.zip', '../up.txt'],
])('does not write outside for the pack %s with the file %s', async (name, path) => {
  const folder = scratch();
  const project = await newProject();
  await forgeState(project, ({ game, file }) => {
    game.packs.installed.put({ name, enabled: true, edition: 0 });
    game.packs.installed.putFile({ pack: name, path, digest: file.attachments.add(Buffer.from('a')) });
  });
  await expect(project.request('files.export', { target: join(folder, 'world') })).rejects.toThrow(/name/);
  expect(readdirSync(folder)).toEqual([]);
});

it('does not save a forged file outside its linked folder', async () => {
  vi.stubEnv('TICKSTONE_HOME', scratch());
  const [parent, path] = [scratch(), '../up.txt'];
  const project = await newProject();
  await project.run(`datapack add ${JSON.stringify(packFolder('mine', {}, parent))} linked`);
  await forgeState(project, ({ game, file }) =>
    game.packs.installed.putFile({ pack: 'mine', path, digest: file.attachments.add(Buffer.from('a')) }),
  );
  const save = { pack: 'mine', path, text: 'b', base: null };
  await expect(project.request('code.save', save)).rejects.toThrow('no place');
  expect(readdirSync(parent)).toEqual(['mine']);
});

it('says that it is damaged, or works, whatever bytes its tables hold', async () => {
  const maker = await importedRow();
  await maker.run(addBusyPack(), 'tick step 5', 'chunks delete 40 0', 'dummy Ann spawn', 'team add a');
  const names = maker.workspace.file.sql.all('SELECT DISTINCT name FROM row_pages').map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['packs', 'packFiles', 'scores', 'deletedChunks']));
  await maker.close();
  const { path } = maker.options;
  const sound = readFileSync(path);

  const crashes = [];
  for (let round = 0; round < Number(process.env.TICKSTONE_RUNS ?? names.length); round++) {
    writeFileSync(path, sound);
    const [file, name] = [ProjectFile.open(path), names[round % names.length]];
    const page = Buffer.from(file.state.readRowPages(name).at(-1));
    page[scramble(round + 1) % page.length] ^= 1 << (round % 8);
    file.state.appendRowPage(name, page);
    file.sql.commit();
    file.sql.close();
    let project;
    try {
      project = await TestProject.open({ path });
      await project.run('tick step 2', 'hash', 'entity list', 'datapack check', 'tick goto 1');
    } catch (error) {
      if (CRASH.test(error.message) || !/damaged/.test(error.message))
        crashes.push(`${name}: ${error.message}`);
    }
    await project?.close();
  }
  expect(crashes).toEqual([]);
});

it.each([
  'CREATE TRIGGER t AFTER INSERT ON intents BEGIN DELETE FROM sections; END',
  'PRAGMA user_version = 0',
])('does not migrate a project of format 1 after %s', async (statement) => {
  const path = oldProject();
  new Database(path).exec(statement).close();
  const before = readFileSync(path);
  await expect(TestProject.open({ path })).rejects.toThrow(/damaged/);
  expect(readFileSync(path).equals(before)).toBe(true);
});
