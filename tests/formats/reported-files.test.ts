// Files that reproduce what users have reported of other editors. The neighbouring tests make their own of each kind.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parseNbtFile } from '#main/formats/nbt/nbt-file.ts';
import { decodeText } from '#main/formats/text.ts';
import { printCompound } from '#shared/nbt/snbt.ts';
import { dataPath, describeWithData } from '../support/data.ts';
import { importedProject, newProject, scratch } from '../support/project.ts';

const fileOf = (name) => dataPath('cases/files', name);
const quotedFile = (name) => JSON.stringify(fileOf(name));

function dataIn(project, cx = 0) {
  const { blockEntities, entities } = project.workspace.world.levels[0].chunk(cx, 0);
  return [...blockEntities.map(({ nbt }) => nbt), ...entities].map((nbt) => printCompound(nbt)).join();
}

async function exportedSchematic(project, choices = {}) {
  const target = join(scratch(), 'out.schem');
  await project.request('files.export', { target, ...choices });
  return printCompound(parseNbtFile(readFileSync(target)).root);
}

describeWithData('a reported file', () => {
  it.each([
    ['sign-1.19.4', '1.21.8', 'front_text:{messages:['],
    ['chest-1.20.4', '1.21.1', 'count:64'],
    ['spawner-1.17.1', '1.19.4', 'SpawnData:{entity:{id:'],
    ['display-26.1', '26.3', 'block_state:{id:'],
  ])('%s is placed in %s with %s', async (name, gameVersion, expected) => {
    const project = await newProject({ gameVersion });
    await project.run(`place file ${quotedFile(`paste-across-versions/${name}.snbt`)} 0 64 0`);
    expect(dataIn(project)).toContain(expected);
    expect(project.notices).toEqual([]);
  });

  it('of WorldEdit keeps its frame and its painting on their walls', async () => {
    const project = await importedProject(fileOf('worldedit-hanging/frame.schem'));
    expect(await exportedSchematic(project)).toMatch(/TileX:-5,TileY:0,TileZ:-6/);
    const empty = await newProject({ gameVersion: '1.20.4' });
    await empty.run(
      `clipboard load ${quotedFile('worldedit-hanging/frame.schem')}`,
      'rotate 180',
      'paste 0 0 0',
    );
    expect(dataIn(empty)).toContain('TileX:2,TileY:1,TileZ:0');
    const painting = await importedProject(fileOf('worldedit-hanging/painting.schem'));
    expect(dataIn(painting)).toContain('TileX:1,TileY:1,TileZ:1');
  });

  it('from before 1.13 turns its frame by the four old directions', async () => {
    const project = await importedProject(fileOf('frames-before-1.13/frame.schematic'));
    await project.run('select 0 0 0 0 0 1', 'cut', 'rotate 90', 'paste 5 0 0');
    expect(dataIn(project)).toContain('Facing:3b');
  });

  it("of mixed ages gives a clone and a schematic the world's forms", async () => {
    const project = await importedProject(fileOf('mixed-chunk-versions/world'));
    await project.run('clone 0 63 0 1 64 0 16 63 0 strict');
    expect(dataIn(project, 1)).toMatch(/count:64.*minecraft:enchantments/);
    const schematic = await exportedSchematic(project, { box: { min: [0, 63, 0], max: [1, 64, 0] } });
    expect(schematic).toContain('short_grass');
    expect(schematic).not.toMatch(/Count:|Enchantments/);
  });

  it('of a server has its Nether', async () => {
    const project = await importedProject(fileOf('bukkit-folders/server/world'));
    expect(await project.run('execute in the_nether run count')).toHaveProperty('minecraft:dirt');
  });

  it.each([
    ['stray-byte', /café/, 'windows-1252'],
    ['gbk', /\p{Script=Han}{2}/u, 'gb18030'],
  ])('%s.mcfunction is read rightly, and the guess is told', (name, words, encoding) => {
    const guesses = [];
    const bytes = readFileSync(fileOf(`script-encodings/${name}.mcfunction`));
    expect(decodeText(bytes, (guess) => guesses.push(guess))).toMatch(words);
    expect(guesses).toEqual([encoding]);
  });
});
