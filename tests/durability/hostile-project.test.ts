// Whoever forges a project file can also forge its checksums, so these files are all "sound".
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ProjectFile } from '#main/store/project-file.ts';
import { compound, tag } from '#shared/nbt/tag.ts';
import { newProject, scratch } from '../support/project.ts';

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
