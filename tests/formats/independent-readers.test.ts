// Other people's readers must find in our exports what we put there.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Schematic } from 'nucleation';
import { expect, it } from 'vitest';
import { printState, splitState } from '#shared/blocks/states.ts';
import { dataPath, describeWithData } from '../support/data.ts';
import { levelDat } from '../support/game-files.ts';
import { importedProject, newProject, scratch } from '../support/project.ts';

const require = createRequire(import.meta.url);
const { Vec3 } = require('vec3');

const BOX = { min: [0, 60, 0], max: [15, 66, 15] };

/** Enough states that indices take six bits, which do not divide a long. */
async function build(project, [x, z] = [0, 0]) {
  const dust = Array.from(
    { length: 16 },
    (_, power) => `setblock ${x + power} 61 ${z + 1} redstone_wire[power=${power}] strict`,
  );
  const notes = Array.from(
    { length: 25 },
    (_, note) => `setblock ${x + (note % 16)} 62 ${z + (note >> 4)} note_block[note=${note}] strict`,
  );
  await project.run(
    `fill ${x} 60 ${z} ${x + 15} 66 ${z + 15} air strict`,
    `fill ${x} 60 ${z} ${x + 15} 60 ${z + 15} stone strict`,
    ...dust,
    ...notes,
    `setblock ${x + 3} 65 ${z + 9} chest[facing=west]{Lock:"key"} strict`,
    `entity add armor_stand ${x + 5}.5 61 ${z + 5}.5`,
  );
  return project.run(`blocks ${x} 60 ${z} ${x + 15} 66 ${z + 15}`);
}

async function exported(project, name, params = {}) {
  const target = join(scratch(), name);
  await project.request('files.export', { target, ...params });
  return target;
}

/** What a prismarine reader finds in the box, in the form of the `blocks` command. */
function listWith(getBlock, [left, north] = [0, 0]) {
  const found = [];
  for (let cell = 0; cell < 7 * 256; cell++) {
    const [x, y, z] = [cell & 15, 60 + (cell >> 8), (cell >> 4) & 15];
    const block = getBlock(x, y, z);
    const properties = Object.entries(block.getProperties()).map(([key, value]) => [key, String(value)]);
    if (block.name !== 'air')
      found.push([
        left + x,
        y,
        north + z,
        printState(`minecraft:${block.name}`, Object.fromEntries(properties)),
      ]);
  }
  return found;
}

async function readColumn(world, gameVersion, cx, cz) {
  const anvil = new (require('prismarine-provider-anvil').Anvil(gameVersion))(join(world, 'region'));
  const column = await anvil.load(cx, cz);
  await anvil.close();
  return (x, y, z) => column.getBlock(new Vec3(x, y, z));
}

it.each(['1.15.2', '1.16.5', '1.18.2', '1.21.4'])(
  'prismarine-provider-anvil reads a new world of %s',
  async (gameVersion) => {
    const project = await newProject({ gameVersion });
    const blocks = await build(project);
    expect(listWith(await readColumn(await exported(project, 'world'), gameVersion, 0, 0))).toEqual(blocks);
  },
);

it('prismarine-schematic reads a Sponge schematic', async () => {
  const project = await newProject({ gameVersion: '1.16.5' });
  const blocks = await build(project);
  const file = readFileSync(await exported(project, 'a.schem', { format: 'schem2', box: BOX }));
  const schematic = await require('prismarine-schematic').Schematic.read(file, '1.16.5');
  expect(listWith((x, y, z) => schematic.getBlock(new Vec3(x, y - 60, z)))).toEqual(blocks);
});

// It has no reader for binary structures.
it.each(['schem', 'schem2', 'litematic', 'snbt'])('nucleation reads %s', async (format) => {
  const project = await newProject({ gameVersion: '1.21.4' });
  const blocks = await build(project);
  const schematic = Schematic.fromData([...readFileSync(await exported(project, 'a', { format, box: BOX }))]);
  const found = blocks.map(([x, y, z]) => {
    const { name, properties } = splitState(schematic.getBlockString(x, y - 60, z));
    return [x, y, z, printState(name, properties)];
  });
  expect([found, schematic.blockCount(), schematic.entityCount()]).toEqual([blocks, blocks.length, 1]);
  expect(schematic.getBlockEntitySnbt(3, 5, 9)).toContain('key');
});

it('finds old names in an old chunk of a newer world, and new ones in its schematic', async () => {
  const old = await newProject({ gameVersion: '1.18.2' });
  await old.run('setblock 0 60 0 chest{Items:[{Slot:0b,id:"minecraft:grass",Count:5b}]}');
  const world = await exported(old, 'world');
  writeFileSync(join(world, 'level.dat'), levelDat(4189));
  const project = await importedProject(world);
  await project.run('setblock 1 60 0 short_grass strict');

  const getBlock = await readColumn(await exported(project, 'world'), '1.18.2', 0, 0);
  expect(getBlock(1, 60, 0).name).toBe('grass');
  const schematic = Schematic.fromData([...readFileSync(await exported(project, 'a.schem', { box: BOX }))]);
  expect(schematic.getBlockString(1, 0, 0)).toBe('minecraft:short_grass');
  expect(schematic.getBlockEntitySnbt(0, 0, 0)).toMatch(/^(?=.*short_grass)(?=.*count: ?5)/s);
});

describeWithData('prismarine-provider-anvil on edited real chunks', () => {
  it.each([
    ['regions/1.13.2', '1.13.2'],
    ['regions/1.20.4-small', '1.20.4'],
    ['regions/derived-1.17.1-unicode', '1.17.1'],
  ])('reads %s', async (path, gameVersion) => {
    const project = await importedProject(dataPath('corpus', path));
    const { source } = project.workspace.world;
    const [cx, cz] = source.list(0).find((at) => !source.read(0, ...at).unfinished);
    const blocks = await build(project, [cx * 16, cz * 16]);
    const getBlock = await readColumn(await exported(project, 'world'), gameVersion, cx, cz);
    expect(listWith(getBlock, [cx * 16, cz * 16])).toEqual(blocks);
  });
});
