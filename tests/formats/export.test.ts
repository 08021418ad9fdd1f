import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { parseNbtFile } from '#main/formats/nbt/nbt-file.ts';
import { readSchematic } from '#main/formats/schematics/read-schematic.ts';
import { Cancelled } from '#shared/errors.ts';
import { printCompound } from '#shared/nbt/snbt.ts';
import { compound, tag } from '#shared/nbt/tag.ts';
import { contentsOf, filesIn } from '../support/exports.ts';
import {
  chunk,
  fileOf,
  folderOf,
  gzipped,
  levelDat,
  record,
  region,
  storedChunk,
} from '../support/game-files.ts';
import { importedProject, newProject, scratch } from '../support/project.ts';

const worldOf = (text, version = 4189, more = {}) =>
  folderOf({ 'level.dat': levelDat(version), 'region/r.0.0.mca': region({ 0: record(text) }), ...more });
const textOf = (path) => printCompound(parseNbtFile(readFileSync(path)).root);

async function exported(project, params = {}, name = 'out') {
  const target = join(scratch(), name);
  const report = await project.request('files.export', { target, ...params });
  return {
    target,
    ...report,
    stored: (layer = 'region') => printCompound(storedChunk(join(target, layer, 'r.0.0.mca'))),
  };
}

describe('an edited chunk', () => {
  it('keeps every other tag and section, and loses its light, heights and portals', async () => {
    const records = 'Records:[{pos:[I;1,2,3],type:"nether_portal"},{pos:[I;4,4,4],type:"home"}]';
    const source = worldOf(
      chunk({
        more: 'isLightOn:1b,Heightmaps:{A:[L;1L]},Mod:{__proto__:"😀"},',
        sections:
          '{Y:-5b,SkyLight:[B;1b],Mod:7},{Y:40b,BlockLight:[B;1b],block_states:{palette:[{Name:"mod:sky"}]}}',
      }),
      4189,
      { 'poi/r.0.0.mca': region({ 0: record(`{Sections:{"0":{Valid:1b,${records}},"3":{Valid:1b}}}`) }) },
    );
    const project = await importedProject(source);
    await project.run('setblock 1 2 3 dirt strict');
    const { stored, changes } = await exported(project);

    expect(changes).toEqual([
      { dimension: 'minecraft:overworld', chunks: 1, blocks: 1, blockEntities: 0, entities: 0 },
    ]);
    expect(stored()).not.toMatch(/isLightOn|Heightmaps|SkyLight|BlockLight/);
    for (const kept of [
      'Mod:{__proto__:"😀"}',
      '{Y:-5b,Mod:7}',
      '{Y:40b,block_states:{palette:[{Name:"mod:sky"}]}}',
      'desert',
    ]) {
      expect(stored()).toContain(kept);
    }
    expect(stored('poi')).toMatch(/Valid:0b,Records:\[\{pos:\[I;4,4,4\],type:"home"\}\]\},"?3"?:\{Valid:1b/);
  });

  it('leaves byte for byte once the edit is undone or written over', async () => {
    const source = worldOf(chunk({ more: 'isLightOn:1b,' }));
    const project = await importedProject(source);
    await project.run(
      'setblock 1 2 3 chest',
      'setblock 1 2 3 stone',
      'setblock 99 0 0 dirt',
      'undo',
      'tick step 5',
    );
    expect(filesIn((await exported(project)).target)).toEqual(filesIn(source));
  });

  it("is written in its own version's form, not its world's", async () => {
    const project = await importedProject(worldOf(chunk({ version: 4903 }), 5023));
    await project.run('setblock 0 0 0 lever[face=floor] strict', 'setblock 16 0 0 lever[face=floor] strict');
    const { target, stored } = await exported(project);
    expect(stored()).toContain('{Name:"minecraft:lever",Properties:{');
    const fresh = printCompound(storedChunk(join(target, 'region/r.0.0.mca'), 1));
    expect(fresh).toContain('palette:["minecraft:air",{id:"minecraft:lever",properties:{');
  });

  it('gives each pending tick as the time left', async () => {
    const tick = 'block_ticks:[{i:"minecraft:stone",x:1,y:2,z:3,t:30,p:-1}],';
    const project = await importedProject(worldOf(chunk({ more: tick })));
    await project.run('tick step 100', 'forceload add 0 0', 'tick step 12');
    expect((await exported(project)).stored()).toContain(
      'block_ticks:[{i:"minecraft:stone",p:-1,t:18,x:1,y:2,z:3}]',
    );
  });

  it('grows past 1 MiB into a file of its own, and shrinks back', async () => {
    const first = await importedProject(worldOf(chunk()));
    const noise = compound({
      id: tag.string('minecraft:chest'),
      noise: tag.byteArray(new Int8Array(randomBytes(1_200_000))),
    });
    await first.run('setblock 0 0 0 chest');
    first.workspace.world.levels[0].blockEntities.set(0, 0, 0, noise);
    const grown = (await exported(first)).target;
    expect(readdirSync(join(grown, 'region'))).toEqual(['c.0.0.mcc', 'r.0.0.mca']);

    const second = await importedProject(grown);
    expect(second.workspace.world.levels[0].data(0, 0, 0).get('noise').value.length).toBe(1_200_000);
    await second.run('setblock 0 0 0 stone');
    const shrunk = (await exported(second)).target;
    expect(readdirSync(join(shrunk, 'region'))).toEqual(['r.0.0.mca']);
    expect(await (await importedProject(shrunk)).run('count')).toEqual({ 'minecraft:stone': 4096 });
  });

  describe('from before 1.13', () => {
    const bytes = (length, ...first) => `[B;${Array.from({ length }, (_, at) => `${first[at] ?? 0}b`)}]`;
    const old = `{DataVersion:1343,Level:{xPos:0,zPos:0,Sections:[{Y:0b,Blocks:${bytes(4096, 8, 44)},Data:${bytes(2048)},Add:${bytes(2048, 16)}}]}}`;

    it('goes back as numbers, with those that were not edited as they were', async () => {
      const project = await importedProject(worldOf(old, 1343));
      expect(await project.run('count')).toEqual({ 'minecraft:water': 1, 'legacy:block_300': 1 });
      await project.run('setblock 2 0 0 red_wool strict', 'setblock 3 0 0 blue_bed strict');
      await expect(project.run('setblock 4 0 0 kelp')).rejects.toThrow(
        'minecraft:kelp does not exist in Minecraft 1.12.2',
      );
      const { stored, target } = await exported(project);
      expect(stored()).toMatch(/Blocks:\[B;8b,44b,35b,26b,0b.*Data:\[B;0b,46b,0b.*Add:\[B;16b,0b.*SkyLight/i);
      expect((await (await importedProject(target)).run('block 3 0 0')).state).toContain('blue_bed');
    });

    it('in a newer world names a block that it cannot hold', async () => {
      const project = await importedProject(worldOf(old));
      await project.run('setblock 4 0 0 tuff strict');
      await expect(exported(project)).rejects.toThrow(/chunk 0, 0 .* minecraft:tuff has none/);
    });
  });

  it('is warned of if the game has not finished it, or does not have its blocks', async () => {
    const project = await importedProject(worldOf(chunk().replace('minecraft:full', 'minecraft:features')));
    await project.run('setblock 0 0 0 mod:lamp');
    expect(await project.request('files.preview')).toMatchObject({
      extensionBlocks: ['mod:lamp'],
      warnings: [expect.stringMatching(/not finished generating 1 edited chunk .*\(0, 0\)/)],
    });
  });
});

describe('a new project', () => {
  it.each([
    ['1.13.2', 'region', /generatorName:"flat"/],
    ['1.15.2', 'region', /generatorOptions:\{biome:"minecraft:the_void"/],
    ['1.16.5', 'region', /WorldGenSettings.*structures:\{structures/],
    ['1.17.1', 'region', /SpawnY:7[12]/],
    ['1.21.4', 'region', /structure_overrides/],
    ['26.1', 'dimensions/minecraft/overworld/region', /spawn:\{pos:\[I;-?1,7[12],-?1\]/],
    ['26.3', 'dimensions/minecraft/overworld/region', /difficulty_settings/],
  ])('for %s exports as a whole void world', async (gameVersion, regions, settings) => {
    const project = await newProject({ gameVersion });
    await project.run(
      'fill -20 60 -20 20 70 20 stone',
      'setblock 0 71 0 hopper{CustomName:"é😀\\u0000\\ud800"}',
      'setblock 1 71 1 stone_button[face=floor]',
      'use 1 71 1',
      'entity add armor_stand 3.5 71 3.5',
      'execute in the_end run setblock 600 5 0 glass',
    );
    const { target } = await exported(project);
    expect(readdirSync(join(target, regions))).toHaveLength(4);
    expect(textOf(join(target, 'level.dat'))).toMatch(settings);
    expect(existsSync(join(target, 'data/minecraft/world_gen_settings.dat'))).toBe(
      gameVersion.startsWith('26'),
    );

    const reread = await importedProject(target);
    expect((await reread.request('project.details')).gameVersion).toBe(gameVersion);
    const [before, after] = [project, reread].map(({ workspace: { world } }) => [
      contentsOf(world.levels[0], [
        [0, 0],
        [-2, 1],
      ]),
      contentsOf(world.levels[2], [[37, 0]]),
    ]);
    expect(after).toEqual(before);
    expect(after[0][0].ticks).toHaveLength(1);
  });
});

describe('the tick', () => {
  async function gate() {
    const project = await newProject();
    await project.run('setblock 0 0 0 stone', 'schedule in 10 run setblock 0 0 0 glass', 'tick step 5');
    return project;
  }
  const countIn = async ({ target }) => Object.keys(await (await importedProject(target)).run('count'));

  it('is the playhead unless given, and the project is left as it was', async () => {
    const project = await gate();
    const before = [await project.run('hash'), await project.request('project.status')];
    expect(await countIn(await exported(project))).toEqual(['minecraft:stone']);
    expect(await countIn(await exported(project, { at: 500 }, 'a.schem'))).toEqual(['minecraft:glass']);
    expect([await project.run('hash'), await project.request('project.status')]).toEqual(before);
  });

  it('is 0 for a pack, which can be a folder, a zip, or inside the world', async () => {
    const project = await gate();
    await project.run('tick step 20');
    const folder = await exported(project, { format: 'datapack' });
    expect(folder).toMatchObject({ tick: 0, pack: { namespace: 'test' } });
    expect([...filesIn(folder.target).keys()]).toContain('data/test/function/start.mcfunction');

    const zip = unzipSync(readFileSync((await exported(project, {}, 'pack.zip')).target));
    expect(filesIn(folderOf(zip))).toEqual(filesIn(folder.target));

    const world = await exported(project, { withPack: true });
    expect(filesIn(join(world.target, 'datapacks/test'))).toEqual(filesIn(folder.target));
    expect(await countIn(world)).toEqual(['minecraft:stone']);
    expect(await countIn(await exported(project, { format: 'world' }, 'world.zip'))).toEqual([
      'minecraft:glass',
    ]);
  });
});

describe('a schematic', () => {
  const file = `{Version:2,DataVersion:3700,Width:2s,Height:1s,Length:1s,Palette:{stone:0},BlockData:[B;0b,0b],
    Metadata:{WEOffsetX:-1,WEOffsetY:0,WEOffsetZ:5},BiomePalette:{"minecraft:desert":0},BiomeData:[B;0b,0b]}`;

  it("has the imported one's box, grown to hold edits, and keeps its biomes and where it is pasted from", async () => {
    const project = await importedProject(fileOf('a.schem', gzipped(file)));
    await project.run('setblock -3 4 0 dirt');
    const { target, contents, warnings } = await exported(project, {}, 'b.SCHEM');
    expect([contents.box, contents.blocks, warnings]).toEqual([{ min: [-3, 0, 0], max: [1, 4, 0] }, 3, []]);
    expect(textOf(target)).toMatch(/Version:3.*Offset:\[I;-4,0,5\]/);
    expect(readSchematic(target).biomes.get(0).palette).toContain('minecraft:desert');
    expect((await exported(project, {}, 'b.litematic')).warnings).toEqual([
      expect.stringMatching(/cannot hold biomes/),
    ]);
    expect((await exported(project)).stored()).toContain('minecraft:desert');
  });

  it('of a world needs a box, or some edits', async () => {
    const project = await importedProject(worldOf(chunk()));
    await expect(exported(project, {}, 'a.nbt')).rejects.toThrow(/say which box/);
    const target = join(scratch(), 'a b');
    expect(await project.run(`export "${target}" snbt at 3 box 15 15 15 17 15 15`)).toMatchObject({
      tick: 3,
    });
    expect(readFileSync(target, 'utf8')).toContain('{pos:[0,0,0],state:"minecraft:stone"},\n');
  });

  it('that is too large to list its air says so', async () => {
    const project = await importedProject(worldOf(chunk()));
    const { target, warnings } = await exported(
      project,
      { box: { min: [0, 0, 0], max: [100, 99, 99] } },
      'a.nbt',
    );
    expect(warnings).toContainEqual(expect.stringMatching(/its air is left out/));
    expect(readSchematic(target).states).toEqual(['', 'minecraft:stone']);
  });
});

describe('the target', () => {
  it('is replaced only by force, and then wholly', async () => {
    const project = await newProject();
    const target = folderOf({ 'old.txt': 'old' });
    await expect(project.run(`export "${target}"`)).rejects.toThrow(/already exists/);
    await project.run(`export "${target}" force`);
    expect([readdirSync(target), readdirSync(dirname(target))]).toEqual([['data', 'level.dat'], ['source']]);
  });

  it('is never the source, the project, or a folder of worlds', async () => {
    const source = worldOf(chunk());
    const project = await importedProject(source);
    const link = join(scratch(), 'link');
    symlinkSync(source, link, 'junction');
    const saves = folderOf({ 'One/level.dat': levelDat() });
    const refusals = [
      ...[source, link, dirname(source), join(link, 'datapacks/new')].map((target) => [
        target,
        /imported source/,
      ]),
      ...[project.options.path, dirname(project.options.path)].map((target) => [
        target,
        /the project itself/,
      ]),
      [saves, /other worlds/],
    ];
    for (const [target, message] of refusals) {
      await expect(project.request('files.export', { target, format: 'world', force: true })).rejects.toThrow(
        message,
      );
    }
    await expect(exported(project, {}, 'a.schematic')).rejects.toThrow(/No format goes with ".schematic"/);
  });

  it('is as it was if the export is cancelled or cannot be written', async () => {
    const project = await importedProject(worldOf(chunk()));
    const target = folderOf({ 'old.txt': 'old' });
    await expect(project.run(`export "${target}/old.txt/out"`)).rejects.toThrow(
      /Cannot export to .* is a file/,
    );
    project.workspace.world.reportProgress = (done) => {
      if (done > 0) throw new Cancelled();
    };
    await expect(project.request('files.export', { target, force: true })).rejects.toThrow(Cancelled);
    expect([readdirSync(target), readdirSync(dirname(target))]).toEqual([['old.txt'], ['source']]);
  });

  it('is out of reach of stored commands', async () => {
    const project = await newProject();
    await expect(project.run(`schedule in 1 run export "${scratch()}/out"`)).rejects.toThrow(
      /only at the console/,
    );
  });
});
