import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, expect, it, vi } from 'vitest';
import { readSchematic } from '#main/formats/schematics/read-schematic.ts';
import { folderOf } from '../support/game-files.ts';
import { newProject, scratch } from '../support/project.ts';

afterEach(() => void vi.unstubAllEnvs().restoreAllMocks());

function homeAt(folder) {
  for (const name of ['HOME', 'USERPROFILE']) vi.stubEnv(name, folder);
  return folder;
}

it("starts a window's relative paths at its project, and says where a file went", async () => {
  const project = await newProject({ forWindows: true });
  const folder = dirname(project.options.path);
  await project.run('setblock 0 0 0 stone');
  expect(await project.run('export house.schem')).toMatchObject({ path: join(folder, 'house.schem') });
  expect(await project.run('place file house.schem 5 0 0')).toBe(1);
  expect(await project.run('clipboard load house.schem')).toBe(1);
  await project.run('events export events.csv');
  expect(project.notices).toEqual([`Exported to ${join(folder, 'events.csv')}`]);
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(['events.csv', 'house.schem']));
});

it("starts a script's at the working folder", async () => {
  const [project, folder] = [await newProject(), scratch()];
  vi.spyOn(process, 'cwd').mockReturnValue(folder);
  await project.run('setblock 0 0 0 stone', 'export house.schem', 'events export events.csv');
  expect([readdirSync(folder), project.notices]).toEqual([['events.csv', 'house.schem'], []]);
});

it('takes ~ for the home folder, and curly quotes for quotes', async () => {
  const home = homeAt(folderOf({ 'my gate.mcfunction': 'say open' }));
  const project = await newProject();
  await project.run('setblock 0 0 0 stone', 'probe add 0 0 0', 'export ~/out.schem');
  expect(readSchematic(join(home, 'out.schem')).states).toContain('minecraft:stone');
  await project.run('export “~/my house.schem”', 'events export “~/a b.csv”', 'probe export “~/a b.vcd”');
  expect(readdirSync(home)).toEqual(expect.arrayContaining(['my house.schem', 'a b.csv', 'a b.vcd']));
  for (const line of ['place file “~/my house.schem” 5 0 0', 'clipboard load “~/my house.schem”'])
    expect(await project.run(line)).toBe(1);
  expect(await project.run('function load “~/my gate.mcfunction”')).toBe(1);
});
