import { join } from 'node:path';
import { expect, it } from 'vitest';
import { importedProject, newProject, scratch } from '../support/project.ts';

const biomesAlong = (project, xs) => Promise.all(xs.map((x) => project.run(`biome ${x} 0 0`)));
const [PLAINS, DESERT, SWAMP] = ['plains', 'desert', 'swamp'].map((name) => `minecraft:${name}`);

it('changes whole cells, counts those that changed, and rewinds', async () => {
  const project = await newProject();
  const start = await project.run('hash');
  expect(await project.run('tick step', 'fillbiome -1 0 0 4 3 3 desert')).toBe(3);
  expect(await project.run('fillbiome 0 0 0 11 0 0 desert')).toBe(1);
  expect(await project.run('fillbiome 8 0 0 15 0 0 swamp replace desert')).toBe(1);
  await project.reopen();
  expect(await biomesAlong(project, [-5, -4, 7, 8, 12])).toEqual([PLAINS, DESERT, DESERT, SWAMP, PLAINS]);
  expect(await project.run('tick back', 'biome 0 0 0')).toBe(PLAINS);
  expect(await project.run('tick step', 'fillbiome -16 0 0 15 0 0 plains', 'hash')).toBe(start);
  await expect(project.run('fillbiome 0 0 0 0 0 0 dessert')).rejects.toThrow(
    'has the biome minecraft:dessert',
  );
});

it('exports them, into new chunks and into imported ones', async () => {
  let project = await newProject();
  for (const line of ['fillbiome 0 0 0 3 0 0 desert', 'fillbiome 4 0 0 7 0 0 swamp']) {
    const target = join(scratch(), 'world');
    await project.run(line);
    await project.request('files.export', { target });
    project = await importedProject(target);
  }
  expect(await biomesAlong(project, [0, 4, 8])).toEqual([DESERT, SWAMP, PLAINS]);
  expect(await project.run('biome 0 -60 0')).toBe(PLAINS);
});

it("masks by the game's tags", async () => {
  const project = await newProject();
  await project.run('setblock 0 0 0 granite', 'setblock 1 0 0 dirt');
  expect(await project.run('fill 0 0 0 2 0 0 glass replace #minecraft:base_stone_overworld')).toBe(1);
});

it('pastes biomes only when asked to, cell for cell, wherever the copy began', async () => {
  const project = await newProject();
  await project.run('fillbiome 0 0 0 3 3 3 desert', 'fillbiome 4 0 0 7 3 3 swamp');
  await project.run('select 1 0 0 10 3 3', 'copy', 'paste 101 0 0');
  expect(await biomesAlong(project, [101, 104])).toEqual([PLAINS, PLAINS]);
  await project.run('fillbiome 96 0 0 115 0 0 jungle');
  await project.reopen({ userFolder: scratch() });
  await project.run('select 1 0 0 10 3 3', 'copy');
  await project.reopen();
  await project.run('paste 101 0 0 biomes');
  const JUNGLE = 'minecraft:jungle';
  expect(await biomesAlong(project, [99, 103, 104, 108, 112])).toEqual([
    JUNGLE,
    DESERT,
    SWAMP,
    PLAINS,
    JUNGLE,
  ]);
  await project.reopen();
  expect(await project.run('undo', 'biome 104 0 0')).toBe(JUNGLE);
  expect(await project.run('redo', 'resimulate', 'biome 104 0 0')).toBe(SWAMP);
});

it('turns and flips them with the clipboard, and keeps to what was selected', async () => {
  const project = await newProject();
  await project.run('fillbiome 0 0 0 11 3 3 desert', 'fillbiome 8 0 0 11 3 3 swamp');
  await project.run(
    'select 0 0 0 11 3 3',
    'select subtract 4 0 0 7 3 3',
    'copy',
    'flip x',
    'paste 100 0 0 biomes',
  );
  expect(await biomesAlong(project, [100, 104, 108])).toEqual([SWAMP, PLAINS, DESERT]);
  await project.run('rotate 90', 'paste 200 0 0 biomes');
  expect([await project.run('biome 200 0 0'), await project.run('biome 200 0 8')]).toEqual([SWAMP, DESERT]);
});

it.each(['schem', 'schem2'])('keeps them through a %s file and into an exported world', async (format) => {
  const [first, second] = [await newProject(), await newProject()];
  const [file, world] = [join(scratch(), 'a.schem'), join(scratch(), 'world')];
  await first.run('fill 0 0 0 7 3 3 stone', 'fillbiome 0 0 0 3 3 3 desert', 'fillbiome 4 0 0 7 3 3 swamp');
  await first.request('files.export', { target: file, format, box: { min: [0, 0, 0], max: [7, 3, 3] } });
  await second.request('clipboard.load', { path: file });
  await second.run('paste 16 0 0 biomes');
  await second.request('files.export', { target: world });
  expect(await biomesAlong(await importedProject(world), [16, 20, 24])).toEqual([DESERT, SWAMP, PLAINS]);
});

it('says when a copy has none, or the project is too old for them', async () => {
  const [project, old] = [await newProject(), await newProject({ gameVersion: '1.16.5' })];
  const lines = ['setblock 0 0 0 stone', 'select all', 'copy', 'paste 5 0 0 biomes'];
  await project.run(...lines);
  expect(project.notices).toEqual(['This copy holds no biomes, so none were pasted.']);
  await expect(old.run(...lines)).rejects.toThrow('from Minecraft 1.18 on');
  expect(await old.run('count')).toEqual({ 'minecraft:stone': 1 });
});

it.each([
  ['move 0 0 0 3 0 0 by 8 0 0', [DESERT, SWAMP, SWAMP, SWAMP]],
  ['move 0 0 0 3 0 0 by 8 0 0 biomes', [DESERT, SWAMP, DESERT, SWAMP]],
  ['stack 0 0 0 3 0 0 2 by 4 0 0', [DESERT, SWAMP, SWAMP, SWAMP]],
  ['stack 0 0 0 3 0 0 2 by 4 0 0 masked biomes', [DESERT, DESERT, DESERT, SWAMP]],
])('go along only when asked: %s', async (line, biomes) => {
  const project = await newProject();
  await project.run(
    'fillbiome 0 0 0 15 0 0 swamp',
    'fillbiome 0 0 0 3 0 0 desert',
    'setblock 0 0 0 sand',
    line,
  );
  expect(await biomesAlong(project, [0, 4, 8, 12])).toEqual(biomes);
});

it('are not moved in a version whose biomes cannot be changed', async () => {
  const project = await newProject({ gameVersion: '1.17.1' });
  await expect(project.run('move 0 0 0 3 0 0 by 8 0 0 biomes')).rejects.toThrow('from Minecraft 1.18 on');
});
