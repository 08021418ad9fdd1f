import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { legacyRandom } from '#main/game/server/legacy-random.ts';
import { packFolder } from '../support/data-packs.ts';
import { functionFiles, projectWithFunctions, resultOf } from '../support/game.ts';
import { importedProject, newProject, scratch } from '../support/project.ts';

/** Each step is a line of the game's and its result, with null for a failure. */
async function expectResults(project, steps) {
  const results = [];
  for (const [line] of steps) results.push([line, await resultOf(project, line)]);
  expect(results).toEqual(steps);
}

const stateAt = async (project, pos) => (await project.run(`block ${pos}`)).state.replace('minecraft:', '');

describe('setblock and fill', () => {
  it('count what changed, and fail if that is nothing', async () => {
    await expectResults(await newProject(), [
      ['setblock 0 0 0 stone', 1],
      ['setblock 0 0 0 stone', null],
      ['setblock 0 0 0 dirt keep', null],
      ['setblock 0 0 0 stone destroy', 1],
      ['setblock 0 320 0 stone', null],
      ['setblock 9 0 0 stone{ignored:1}', 1],
      ['fill 0 0 0 2 2 2 stone', 26],
      ['fill 0 0 0 2 2 2 stone', null],
      ['fill 0 0 0 2 2 2 stone destroy', 27],
      ['fill 0 0 0 2 2 2 stone hollow', 1],
      ['fill 0 0 0 2 2 2 oak_log outline', 26],
      ['fill 0 0 0 2 2 2 dirt keep', 1],
      ['fill 0 0 0 2 2 2 glass replace #logs[axis=x]', null],
      ['fill 0 0 0 2 2 2 glass replace #logs[axis=y]', 26],
      ['fill 0 0 0 32 31 31 air', null],
      ['gamerule max_block_modifications 40000', 40000],
      ['fill 0 0 0 32 31 31 air', 28],
    ]);
  });

  it('fit a block to its neighbours, unless strict or told otherwise', async () => {
    const project = await newProject();
    await expectResults(project, [
      ['fill 0 0 0 2 0 0 oak_fence', 3],
      ['fill 0 0 0 2 0 0 oak_fence', null],
      ['execute if block 2 0 0 oak_fence[west=true]', 1],
      ['setblock 6 0 0 stone', 1],
      ['setblock 7 0 0 oak_fence[west=false]', 1],
      ['setblock -1 0 0 oak_fence strict', 1],
      ['execute if block 7 0 0 oak_fence[west=false] if block -1 0 0 oak_fence[east=false]', 1],
      ['setblock 0 9 0 torch', 1],
      ['execute if block 0 9 0 torch', 1],
    ]);
  });

  it.each([
    ['1.21.4', null, null],
    ['1.21.5', 1, 1],
  ])('treat a chest that is set again as %s does', async (gameVersion, result, items) => {
    await expectResults(await newProject({ gameVersion }), [
      ['setblock 0 0 0 chest{Items:[{Slot:0b,id:"stone"}]}', 1],
      ['setblock 0 0 0 chest{Items:[{Slot:0b,id:"dirt"}]}', result],
      ['execute if data block 0 0 0 Items[0]', items],
    ]);
  });

  it('leave the water of a block that is destroyed', async () => {
    await expectResults(await newProject(), [
      ['setblock 0 0 0 oak_slab[waterlogged=true]', 1],
      ['setblock 0 0 0 water destroy', null],
      ['execute if block 0 0 0 water', 1],
    ]);
  });

  it('drop what they destroy, and what it held', async () => {
    await expectResults(await newProject(), [
      ['setblock 0 0 0 chest{Items:[{Slot:3b,id:"stone",count:5}]}', 1],
      ['setblock 0 0 0 air destroy', 1],
      ['execute if entity @e[nbt={Item:{id:"minecraft:stone",count:5}}] if entity @e[type=item]', 2],
      ['gamerule block_drops false', 0],
      ['setblock 0 0 0 dirt', 1],
      ['fill 0 0 0 0 0 0 air destroy', 1],
      ['execute if entity @e[type=item]', 2],
    ]);
  });

  it('fail in a chunk that is not loaded', async () => {
    const [built, target] = [await newProject(), join(scratch(), 'world')];
    await built.run('setblock 100 0 100 stone');
    await built.request('files.export', { target });
    await expectResults(await importedProject(target), [
      ['setblock 100 0 100 dirt', null],
      ['execute unless block 100 0 100 dirt', null],
      ['forceload add 100 100', 1],
      ['setblock 100 0 100 dirt', 1],
    ]);
  });
});

describe('block entities', () => {
  it('read back whole, as the game saves them', async () => {
    await expectResults(await newProject(), [
      ['setblock 1 2 3 hopper', 1],
      ['execute if block 1 2 3 hopper{id:"minecraft:hopper",x:1,y:2,z:3,Items:[]}', 1],
      ['execute if block 1 9 3 #air{}', null],
      ['setblock 0 0 0 barrel{Items:[{Slot:5,id:"stone"},{Slot:1b,id:"dirt",count:3}]}', 1],
      ['data get block 0 0 0 Items[0].count', 3],
      ['execute if block 0 0 0 barrel{Items:[{Slot:5b,id:"minecraft:stone",count:1}]}', 1],
      ['setblock 5 0 0 command_block{TrackOutput:0}', 1],
      ['execute if block 5 0 0 command_block{TrackOutput:0b,Command:""}', 1],
    ]);
  });

  it("resolve a sign's text as it is loaded", async () => {
    const project = await projectWithFunctions({});
    await expectResults(project, [
      ['scoreboard players set a v 42', 42],
      ['setblock 0 0 0 oak_sign{front_text:{messages:[{score:{name:"a",objective:"v"}},"","",""]}}', 1],
      ['execute if block 0 0 0 oak_sign{front_text:{messages:["42"],color:"black"}}', 1],
      ['data modify block 0 0 0 back_text.messages[1] set value {score:{name:"a",objective:"v"}}', 1],
      ['execute if block 0 0 0 oak_sign{back_text:{messages:["42"]}}', 1],
    ]);
  });
});

it('clones by the modes of the game, and compares boxes', async () => {
  await expectResults(await newProject(), [
    ['setblock 0 0 0 chest{Items:[{Slot:0b,id:"stone"}]}', 1],
    ['setblock 1 0 0 oak_log', 1],
    ['clone 0 0 0 2 0 0 1 0 0', null],
    ['clone 0 0 0 2 0 0 0 5 0', 3],
    ['clone 0 0 0 2 0 0 0 5 0', 3],
    ['execute if blocks 0 0 0 2 0 0 0 5 0 all', 3],
    ['setblock 2 5 0 dirt', 1],
    ['execute if blocks 0 0 0 2 0 0 0 5 0 all', null],
    ['execute if blocks 0 0 0 2 0 0 0 5 0 masked', 2],
    ['data modify block 0 5 0 Items[0].count set value 2', 1],
    ['execute if blocks 0 0 0 2 0 0 0 5 0 masked', null],
    ['clone 0 0 0 2 0 0 0 5 0 masked', 2],
    ['execute if block 2 5 0 dirt', 1],
    ['clone 0 0 0 2 0 0 to the_nether 0 0 0 filtered #logs move', 1],
    [
      'execute if block 1 0 0 air if block 0 0 0 chest in the_nether if block 1 0 0 oak_log if block 0 0 0 air',
      1,
    ],
    ['clone 0 9 0 2 9 0 0 12 0 masked', null],
  ]);
});

it('fills and tests biomes, and finds the ground', async () => {
  await expectResults(await newProject(), [
    ['fillbiome 0 0 0 7 3 3 jungle', 2],
    ['fillbiome 0 0 0 15 3 3 desert replace #is_jungle', 2],
    ['execute if biome 5 1 1 desert if biome 9 1 1 #is_overworld unless biome 9 1 1 desert', 1],
    ['fill 0 10 0 0 11 0 stone', 2],
    ['setblock 0 12 0 oak_leaves', 1],
    ['setblock 0 13 0 torch', 1],
    ['execute positioned 0 0 0 positioned over world_surface if block ~ ~-1 ~ torch', 1],
    ['execute positioned 0 0 0 positioned over motion_blocking if block ~ ~ ~ torch', 1],
    ['execute positioned 0 0 0 positioned over motion_blocking_no_leaves if block ~ ~ ~ oak_leaves', 1],
  ]);
});

describe('place template', () => {
  async function withTemplate() {
    const [project, target] = [await newProject(), join(scratch(), 'a.nbt')];
    await project.run(
      'fill 0 0 0 2 0 1 stone',
      'setblock 2 0 1 furnace[facing=east]',
      'game summon marker 2.5 0 1.5',
    );
    await project.request('files.export', { target, box: { min: [0, 0, 0], max: [2, 0, 1] } });
    await project.run(
      `datapack add "${packFolder('pack', { 'data/t/structure/a.nbt': readFileSync(target) })}"`,
    );
    return project;
  }

  it.each([
    ['none none', '102 0 101', 'east'],
    ['clockwise_90 none', '99 0 102', 'south'],
    ['180 none', '98 0 99', 'west'],
    ['none left_right', '102 0 99', 'east'],
    ['counterclockwise_90 front_back', '101 0 102', 'south'],
  ])('turns "%s" about its first block, with its entities', async (turns, pos, facing) => {
    const project = await withTemplate();
    expect(await resultOf(project, `place template t:a 100 0 100 ${turns}`)).toBe(1);
    expect(await stateAt(project, pos)).toBe(`furnace[facing=${facing},lit=false]`);
    expect(await stateAt(project, '100 0 100')).toBe('stone');
    expect(
      await resultOf(project, `execute positioned ${pos} if entity @e[type=marker,distance=..0.1]`),
    ).toBe(1);
  });

  it('leaves out blocks by its seed, and fails for an unknown template', async () => {
    const project = await withTemplate();
    const { below } = legacyRandom(42n);
    expect([10, 10, 10, 10, 10].map(below)).toEqual([0, 3, 8, 4, 0]);
    expect(legacyRandom(42n).float()).toBe(Math.fround(0.7275637));
    // The seed's first six floats are .73, .05, .68, .05, .31 and .94.
    await project.run('game place template t:a 100 0 100 none none 0.5 42');
    expect((await project.run('blocks 100 0 100 102 0 101')).map(([x, , z]) => `${x} ${z}`).sort()).toEqual([
      '100 101',
      '101 101',
      '102 100',
    ]);
    expect(await resultOf(project, 'place template t:b')).toBeNull();
  });
});

it('switches packs once the running command is over, and loads them in the next tick', async () => {
  const project = await projectWithFunctions({
    '#minecraft:load': ['t:load'],
    't:load': ['scoreboard players add loads v 1'],
    't:off': ['datapack disable "file/other"', 'function u:count'],
  });
  const other = packFolder('other', functionFiles({ 'u:count': ['scoreboard players add calls v 1'] }));
  await project.run(`datapack add "${other}"`, 'tick step 2', 'game function t:off', 'tick step 2');
  await expectResults(project, [
    ['scoreboard players get calls v', 1],
    ['scoreboard players get loads v', 2],
    ['function u:count', null],
    ['datapack list available', 1],
    ['datapack enable "file/other" before "file/test"', 3],
    ['datapack enable "file/other"', null],
  ]);
  expect((await project.run('datapack list')).map(({ name }) => name)).toEqual(['other', 'test']);
});
