import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parseLevelDat } from '#main/formats/worlds/level-dat.ts';
import { chunksIn, filesIn } from '../support/exports.ts';
import { chunk, folderOf, levelDat, record, region } from '../support/game-files.ts';
import { importedProject, newProject, scratch } from '../support/project.ts';

const CHEST = 'block_entities:[{id:"minecraft:chest",x:1,y:1,z:1}],';
const pigs = (x) =>
  record(
    `{DataVersion:4189,Position:[I;${x},0],Entities:[{id:"minecraft:pig",UUID:[I;1,2,3,${x}],Pos:[${16 * x + 1}d,16d,1d]}]}`,
  );

/** Three chunks of stone, inhabited for 0, 100 and 5,000 ticks. */
async function openWorld() {
  const terrain = [0, 100, 5000].map((time, x) =>
    record(chunk({ x, more: `InhabitedTime:${time}L,${x ? '' : CHEST}` })),
  );
  const source = folderOf({
    'level.dat': levelDat(),
    'region/r.0.0.mca': region({ ...terrain }),
    'entities/r.0.0.mca': region({ 0: pigs(0), 2: pigs(2) }),
    'poi/r.0.0.mca': region({ 0: record('{Sections:{}}') }),
  });
  return { source, project: await importedProject(source) };
}

async function exported(project) {
  const target = join(scratch(), 'out');
  await project.request('files.export', { target });
  return target;
}

const stone = (chunks) => ({ 'minecraft:stone': 4096 * chunks });

it('deletes chunks with their entities and points of interest, and undoes it', async () => {
  const { source, project } = await openWorld();
  const countPigs = async () => (await project.run('game execute if entity @e[type=pig]')).result;
  await project.run('forceload add 0 0 47 0');
  expect(await countPigs()).toBe(2);
  const hash = await project.run('hash');
  expect(await project.run('chunks delete 20 0 -100 5')).toBe(2);
  expect(await project.run('count')).toEqual(stone(1));

  await project.reopen();
  const target = await exported(project);
  expect([...chunksIn(target)]).toEqual([...chunksIn(source)].filter(([key]) => key.endsWith(' 2,0')));
  expect(statSync(join(target, 'region/r.0.0.mca')).size).toBe(3 * 4096);

  await project.run('undo');
  expect(await project.run('hash')).toBe(hash);
  expect(await project.run('count')).toEqual(stone(3));
  expect(await countPigs()).toBe(2);
  expect(await project.run('chunks delete 0 0', 'chunks delete 0 0')).toBe(0);
  expect(await countPigs()).toBe(1);
});

it('prunes only what is unedited and was little inhabited', async () => {
  const { source, project } = await openWorld();
  expect(await project.run('chunks prune 100t')).toBe(1);
  await project.run('undo');
  expect(filesIn(await exported(project))).toEqual(filesIn(source));
  await project.run('setblock 0 20 0 dirt');
  expect(await project.run('chunks prune 10s')).toBe(1);
  expect(await project.run('chunks info 16 0')).toBeNull();
  expect(await project.run('chunks info 32 0')).toEqual({ inhabited: 5000, saved: 0, finished: true });
});

it('brings a deleted chunk back empty when it is edited, and rewinds through both', async () => {
  const { project } = await openWorld();
  await project.run(
    'setblock 2 2 2 hopper',
    'entity add cow 3 16 3',
    'chunks delete 0 0',
    'setblock 5 5 5 dirt',
  );
  const contents = async (opened) => [
    await opened.run('count 0 0 0 15 31 15'),
    opened.workspace.world.levels[0].chunk(0, 0),
  ];
  const justDirt = [{ 'minecraft:dirt': 1 }, { blockEntities: [], entities: [] }];
  expect(await contents(project)).toMatchObject(justDirt);
  expect(await contents(await importedProject(await exported(project)))).toMatchObject(justDirt);
  await project.run('undo');
  expect(await project.run('count')).toEqual(stone(2));
  await project.run('undo', 'undo', 'undo');
  expect(await project.run('count')).toEqual(stone(3));
});

it('renames the world', async () => {
  const project = await newProject({ gameVersion: '1.21.8' });
  await project.run('worldname "Dune"');
  expect(parseLevelDat(readFileSync(join(await exported(project), 'level.dat'))).name).toBe('Dune');
});

it("takes a deleted chunk's entities out of the view, and puts them back on undo", async () => {
  const { project } = await openWorld();
  async function countFigures() {
    const area = { dimension: 'minecraft:overworld', centre: [1, 0], radius: 2, known: 0 };
    const { changed, more } = await project.request('view.figures', area);
    return more ? countFigures() : changed.length;
  }
  expect(await countFigures()).toBe(2);
  await project.run('chunks delete 32 0');
  expect(await countFigures()).toBe(1);
  await project.run('undo');
  expect(await countFigures()).toBe(2);
});
