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
