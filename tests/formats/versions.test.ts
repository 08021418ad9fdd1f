import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parseNbtFile } from '#main/formats/nbt/nbt-file.ts';
import { importProject } from '#main/host/import-project.ts';
import { printCompound } from '#shared/nbt/snbt.ts';
import { getCompounds } from '#shared/nbt/tag.ts';
import { chunksIn, filesIn } from '../support/exports.ts';
import { chunk, fileOf, folderOf, levelDat, record, region, storedChunk } from '../support/game-files.ts';
import { importedProject, newProject, scratch } from '../support/project.ts';

const printFile = (path) => printCompound(parseNbtFile(readFileSync(path)).root);

async function exported(project, name = 'out', choices = {}) {
  const target = join(scratch(), name);
  return { target, ...(await project.request('files.export', { target, ...choices })) };
}

const OLD_CHEST =
  '{id:"minecraft:chest",x:1,y:1,z:1,Items:[{Slot:0b,id:"minecraft:grass",Count:64b,tag:{Damage:0}}]}';

const mixedWorld = () =>
  folderOf({
    'level.dat': levelDat(4189),
    'region/r.0.0.mca': region({
      0: record(
        chunk({ version: 3337, entry: '{Name:"minecraft:grass"}', more: `block_entities:[${OLD_CHEST}],` }),
      ),
      1: record(chunk({ x: 1 })),
      2: record(chunk({ x: 2, version: 3337 })),
    }),
  });

it('reads a world of mixed ages as one version, and writes each chunk in its own', async () => {
  const source = mixedWorld();
  const project = await importedProject(source);
  expect(await project.run('count 0 0 0 15 15 15')).toEqual({ 'minecraft:short_grass': 4096 });
  await project.run(
    'clone 1 1 1 1 1 1 17 1 1 strict',
    `setblock 2 1 1 oak_sign{front_text:{messages:['"hi"','""','""','""']},is_waxed:1b} strict`,
    'setblock 3 1 1 barrel{Items:[{Slot:0b,id:"minecraft:bread",count:30}]} strict',
    'entity add birch_boat 4 20 4',
  );
  const { target, warnings } = await exported(project);
  expect(warnings).toEqual([expect.stringContaining('is_waxed (sign at 2 1 1)')]);

  const [old, current] = [0, 1].map((slot) =>
    printCompound(storedChunk(join(target, 'region/r.0.0.mca'), slot)),
  );
  for (const part of ['Name:"minecraft:grass"', 'Count:64b,tag:{Damage:0}', `Text1:'"hi"'`, 'Count:30b'])
    expect(old).toContain(part);
  expect(old).not.toMatch(/short_grass|front_text|count:/);
  expect(current).toMatch(/Name:"minecraft:short_grass".*id:"minecraft:short_grass",count:64/);
  expect(printCompound(storedChunk(join(target, 'entities/r.0.0.mca')))).toMatch(
    /"minecraft:boat".*Type:"birch"/,
  );
  expect(chunksIn(target).get('region 2,0')).toBe(chunksIn(source).get('region 2,0'));
});

it('converts a placed file, and says what the version lacks', async () => {
  const file = fileOf(
    'chest.snbt',
    `{DataVersion:4189,size:[1,1,1],entities:[],palette:["minecraft:chest"],data:[{pos:[0,0,0],state:"minecraft:chest",
      nbt:{id:"minecraft:chest",Items:[{Slot:0b,id:"minecraft:mace",count:1}]}}]}`,
  );
  const project = await newProject({ gameVersion: '1.20.4' });
  await project.run(`place file ${JSON.stringify(file)} 0 64 0`);
  expect(printCompound(project.workspace.world.levels[0].data(0, 64, 0))).toContain('Count:1b');
  expect(project.notices).toEqual([expect.stringContaining('minecraft:mace (chest at 0 0 0)')]);
});

it('names the commands that parsed in the source and do not in the target, and keeps them', async () => {
  const sign = `{id:"minecraft:sign",Text1:'{"text":"a","clickEvent":{"action":"run_command","value":"/give @s scute"}}'}`;
  const block = (x, command) => `{id:"minecraft:command_block",x:${x},y:0,z:0,Command:"${command}"}`;
  const held = [block(0, 'give @p grass'), block(1, 'say fine'), block(2, 'never parsed'), sign];
  const data = held.map(
    (nbt, x) => `{pos:[${x},0,0],state:"${x < 3 ? 'command_block' : 'oak_sign'}",nbt:${nbt}}`,
  );
  const file = fileOf('old.snbt', `{DataVersion:3337,size:[4,1,1],data:[${data}]}`);
  const project = await newProject({ gameVersion: '1.21.4' });
  await project.run(`place file ${JSON.stringify(file)} 0 64 0`);
  const fault = 'parse in Minecraft 1.19.4 but not in 1.21.4. As in the game, they are not converted:';
  expect(project.notices).toEqual([
    `These commands, at places counted from the schematic's corner, ${fault} "give @p grass" (command_block at 0 0 0), "/give @s scute" (sign at 3 0 0)`,
  ]);
  expect(printCompound(project.workspace.world.levels[0].data(0, 64, 0))).toContain('give @p grass');

  const old = chunk({ version: 3337, more: `block_entities:[${block(5, 'give @p grass')}],` });
  const world = folderOf({ 'level.dat': levelDat(4189), 'region/r.0.0.mca': region({ 0: record(old) }) });
  expect(importProject(world, join(scratch(), 'mixed.tickstone'))).toEqual([
    `These commands, in the older chunks of minecraft:overworld, ${fault} "give @p grass" (command_block at 5 0 0)`,
  ]);
});

it.each([
  ['1.21.11', ['banner', 'bed', 'bed', 'chest', 'hopper']],
  ['26.2', ['banner', 'chest', 'hopper']],
])('gives each block of %s the block entity that it needs', async (gameVersion, ids) => {
  const project = await newProject({ gameVersion });
  await project.run(
    'setblock 0 64 0 chest',
    'place block 4 64 4 red_bed',
    'setblock 2 64 0 hopper',
    'setblock 0 66 0 white_banner strict',
  );
  const { target } = await exported(project);
  const stored = storedChunk(
    join(
      target,
      existsSync(join(target, 'region')) ? '' : 'dimensions/minecraft/overworld',
      'region/r.0.0.mca',
    ),
  );
  const found = getCompounds(stored, 'block_entities').map((each) => each.get('id').value);
  expect(found.sort()).toEqual(ids.map((id) => `minecraft:${id}`));
});

it('writes compounds in the palettes of 26.3, a rotation for each entity, and both halves of a new door', async () => {
  const project = await newProject({ gameVersion: '26.3' });
  await project.run(
    'setblock 0 64 0 stone',
    'entity add armor_stand 0.5 65 0.5',
    'place block 0 65 0 poplar_door',
  );
  for (const name of ['out.nbt', 'out.litematic'])
    expect(printFile((await exported(project, name)).target)).toContain('{id:"minecraft:stone"}');
  const schem = printFile((await exported(project, 'out.schem')).target);
  expect(schem).toContain('Rotation:[0.0f,0.0f]');
  expect(schem).toMatch(/poplar_door\[[^\]]*half=upper/);
});

it('makes a level.dat that keeps hostile mobs, with the usual Nether and End', async () => {
  const project = await newProject({ gameVersion: '1.18.2' });
  const level = printFile(join((await exported(project)).target, 'level.dat'));
  expect(level).toContain('Difficulty:2b');
  expect(level).toContain(
    'settings:"minecraft:nether",seed:0L,biome_source:{type:"minecraft:multi_noise",preset:"minecraft:nether"',
  );
  expect(level).toContain('settings:"minecraft:end"');
});

it("warns of an edit in land that was never generated, and gives it its dimension's biome", async () => {
  const project = await importedProject(mixedWorld());
  await project.run('execute in minecraft:the_nether run setblock 0 70 0 stone');
  expect(project.notices).toEqual([expect.stringContaining('has not generated')]);
  const { target, warnings } = await exported(project);
  expect(warnings).toEqual([expect.stringMatching(/minecraft:the_nether.*hole to the void.*\(0, 0\)/)]);
  expect(printCompound(storedChunk(join(target, 'DIM-1/region/r.0.0.mca')))).toMatch(
    /^(?!.*plains).*nether_wastes/,
  );
});

it("opens a server's folders as one world, and writes each back to its own", async () => {
  const terrain = (name) => region({ 0: record(chunk({ entry: `{Name:"minecraft:${name}"}` })) });
  const server = folderOf({
    'world/level.dat': levelDat(),
    'world/region/r.0.0.mca': terrain('stone'),
    'world_nether/level.dat': levelDat(),
    'world_nether/DIM-1/region/r.0.0.mca': terrain('dirt'),
  });
  const project = await importedProject(join(server, 'world'));
  const count = 'execute in minecraft:the_nether run count';
  expect(await project.run(count)).toEqual({ 'minecraft:dirt': 4096 });
  const copy = scratch();
  await project.request('files.export', { target: join(copy, 'world') });
  expect(filesIn(copy)).toEqual(filesIn(server));
  await expect(
    project.request('files.export', { target: join(server, 'world_nether'), force: true }),
  ).rejects.toThrow('imported source');

  await project.run('execute in minecraft:the_nether run setblock 0 0 0 air');
  const zipped = await importedProject((await exported(project, 'out.zip', { format: 'world' })).target);
  expect(await zipped.run(count)).toEqual({ 'minecraft:dirt': 4095 });
});
