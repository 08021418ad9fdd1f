import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { importProject } from '#main/host/import-project.ts';
import { summarizeWorld } from '#main/formats/worlds/level-dat.ts';
import { Cancelled } from '#shared/errors.ts';
import { corpusFiles, dataPath, describeWithData } from '../support/data.ts';
import { chunksIn, filesIn } from '../support/exports.ts';
import { chunk, fileOf, folderOf, gzipped, levelDat, nbt, record, region } from '../support/game-files.ts';
import { importedProject, scratch, TestProject } from '../support/project.ts';

const STONE = { 'minecraft:stone': 4096 };
const REGION = region({ 0: record(chunk()) });
const WORLD = { 'level.dat': levelDat(), 'region/r.0.0.mca': REGION, 'data/map_0.dat': Buffer.from('map') };
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, bytes]) => [folder + path, bytes]));

async function imported(source) {
  const path = join(scratch(), 'test.tickstone');
  const warnings = importProject(source, path).join('\n');
  return { warnings, project: await TestProject.open({ path }) };
}

function expectRefusal(source, message) {
  const folder = scratch();
  expect(() => importProject(source, join(folder, 'test.tickstone'))).toThrow(message);
  expect(readdirSync(folder)).toEqual([]);
}

describe('a world', () => {
  it.each([
    ['its folder', () => folderOf({ ...WORLD, 'session.lock': '☃' })],
    ['its level.dat', () => join(folderOf(WORLD), 'level.dat')],
    ['a zip', () => fileOf('w.ZIP', zipSync(WORLD))],
    [
      'deep in a zip of any name',
      () => fileOf('w.schem', zipSync({ 'readme.txt': new Uint8Array(1), ...under('a/b ü/', WORLD) })),
    ],
    ['a zip made on Windows', () => fileOf('w.zip', zipSync(under('a\\', WORLD), { level: 0 }))],
  ])('comes from %s', async (_, make) => {
    const project = await importedProject(make());
    expect(await project.run('count')).toEqual(STONE);
    expect(await project.request('project.details')).toMatchObject({ name: 'Test', gameVersion: '1.21.4' });
    const target = join(scratch(), 'out');
    await project.request('files.export', { target });
    expect(filesIn(target)).toEqual(filesIn(folderOf(WORLD)));
  });

  it.each([
    [4189, 'DIM-1/', 'minecraft:the_nether'],
    [4189, 'DIM1/', 'minecraft:the_end'],
    [4189, 'DIM7/', 'legacy:dim7'],
    [4189, 'dimensions/pack/deep/caves/', 'pack:deep/caves'],
    [4903, 'dimensions/minecraft/overworld/', 'minecraft:overworld'],
    [4903, 'dimensions/minecraft/the_end/', 'minecraft:the_end'],
  ])('of version %i has in %s the dimension %s', async (version, folder, id) => {
    const project = await importedProject(
      folderOf({ 'level.dat': levelDat(version), [`${folder}region/r.0.0.mca`]: REGION }),
    );
    expect(await project.run(`execute in ${id} run count`)).toEqual(STONE);
  });

  it('takes its heights from its settings and data packs', async () => {
    const type = (min_y, height) => Buffer.from(JSON.stringify({ min_y, height }));
    const settings = 'WorldGenSettings:{dimensions:{"minecraft:the_end":{type:{min_y:-16,height:512}}}}';
    const project = await importedProject(
      folderOf({
        ...WORLD,
        'level.dat': levelDat(4189, settings),
        'datapacks/tall/data/minecraft/dimension_type/overworld.json': type(-256, 1024),
        'datapacks/deep.zip': zipSync({ 'data/minecraft/dimension_type/the_nether.json': type(-128, 384) }),
        'datapacks/broken/data/a/dimension/b.json': '{',
      }),
    );
    const heights = project.workspace.world.levels.map(({ minY, maxY }) => `${minY}..${maxY}`);
    expect(heights).toEqual(['-256..767', '-128..255', '-16..495']);
  });

  it('follows links, but not in circles', async () => {
    const folder = folderOf({ 'level.dat': levelDat() });
    symlinkSync(folderOf({ 'r.0.0.mca': REGION }), join(folder, 'region'), 'junction');
    symlinkSync(join(folder, '..'), join(folder, 'up'), 'junction');
    writeFileSync(join(folder, '..', 'neighbour.txt'), '');
    expect((await importedProject(folder)).workspace.file.source.paths()).toEqual([
      'level.dat',
      'region/r.0.0.mca',
    ]);
  });

  it('falls back on level.dat_old', async () => {
    const { warnings } = await imported(folderOf({ ...WORLD, 'level.dat': '', 'level.dat_old': levelDat() }));
    expect(warnings).toMatch(/level.dat_old, because its level.dat cannot be read: it is empty/);
  });

  it('is summarized for a list', () => {
    const folder = folderOf({ 'level.dat': levelDat(4189, 'LastPlayed:5L') });
    expect(summarizeWorld(folder)).toEqual({ name: 'Test', gameVersion: '1.21.4', lastPlayed: 5 });
    expect(summarizeWorld(scratch())).toBeUndefined();
  });

  it('leaves nothing when cancelled, and never replaces what is being imported', () => {
    const folder = folderOf(WORLD);
    const reportProgress = () => {
      throw new Cancelled();
    };
    expect(() => importProject(folder, join(folder, 'a.tickstone'), { reportProgress })).toThrow(Cancelled);
    expect(() => importProject(folder, join(folder, 'level.dat'), { force: true })).toThrow(
      /never overwritten/,
    );
    expect(filesIn(folder)).toEqual(filesIn(folderOf(WORLD)));
  });
});

describe('a region', () => {
  it('lies where its chunks say, whatever its name', async () => {
    const bytes = region({ 1: record(chunk({ x: -31 })) });
    for (const name of ['backup', 'r.5.5.mca']) {
      expect(await (await importedProject(fileOf(name, bytes))).run('count -496 0 0 -481 15 15')).toEqual(
        STONE,
      );
    }
  });

  it.each([
    ['a bare id', '"minecraft:lever"', 'face=wall,facing=north,powered=false'],
    ['a wrapped id', '{"":"minecraft:lever"}', 'face=wall,facing=north,powered=false'],
    [
      'the form of 26.3',
      '{id:"minecraft:lever",properties:{powered:"true"}}',
      'face=wall,facing=north,powered=true',
    ],
    ['a name without properties', '{Name:"lever"}', 'face=wall,facing=north,powered=false'],
  ])('reads %s in a palette', async (_, entry, properties) => {
    const project = await importedProject(
      fileOf('r.0.0.mca', region({ 0: record(chunk({ version: 5023, entry })) })),
    );
    expect((await project.run('block 0 0 0')).state).toBe(`minecraft:lever[${properties}]`);
  });

  it('is read-only if it is newer than can be written', async () => {
    const { project, warnings } = await imported(
      fileOf('r.0.0.mca', region({ 0: record(chunk({ version: 5100 })) })),
    );
    expect(warnings).toMatch(/newer than 26.3 .* read-only/);
    expect(await project.run('count')).toEqual(STONE);
    await expect(project.run('setblock 0 0 0 dirt')).rejects.toThrow(/read-only.*newer than 26.3/);
  });

  const sound = record(chunk({ x: 1 }));
  const twoStates = (data) =>
    chunk({ entry: '{Name:"stone"},{Name:"dirt"}' }).replace(
      'block_states:{',
      `block_states:{data:[L;${data}],`,
    );
  it.each([
    ['scrambled data', Buffer.from(sound).fill(7, 20, 40), /compressed data is damaged/],
    ['cut-off data', sound.subarray(0, 50), /cut off/],
    ['an unknown compression', Buffer.of(9, 1, 2), /compression type, 9/],
    ['a missing file of its own', Buffer.of(130), /c\.1\.0\.mcc, is missing/],
    ['bad LZ4', Buffer.from('\x04LZ4Block nonsense that is long enough'), /LZ4|too large/],
    [
      'an unknown form of palette',
      record(chunk({ entry: '{block:"stone"}' })),
      /unknown form: \{block:"stone"\}/,
    ],
    ['an unknown form of chunk', record('{DataVersion:4189,Status:"full",layers:[]}'), /not in a known form/],
    ['too few indices', record(twoStates('1L')), /1 longs of data/],
    ['an index beyond its palette', record(twoStates(Array(256).fill('2L'))), /its palette lacks/],
  ])('names a chunk with %s, opens the rest, and exports it as it was', async (_, bad, reason) => {
    const source = folderOf({ ...WORLD, 'region/r.0.0.mca': region({ 0: record(chunk()), 1: bad }) });
    const { project, warnings } = await imported(source);
    expect(warnings).toMatch(/^Chunk 1, 0 in region\/r.0.0.mca cannot be read/);
    expect(warnings).toMatch(reason);
    expect(await project.run('count')).toEqual(STONE);
    expect(project.notices).toEqual([expect.stringMatching(reason)]);
    await expect(project.run('setblock 16 0 0 dirt')).rejects.toThrow('Chunk 1, 0 cannot be edited');
    const { warnings: leftOut } = await project.request('files.preview', {
      format: 'schem',
      box: { min: [15, 0, 0], max: [16, 0, 0] },
    });
    expect(leftOut).toEqual([expect.stringMatching(/damaged chunks .*\(1, 0\)/)]);

    const target = join(scratch(), 'out');
    await project.run('setblock 0 0 0 dirt strict', `export "${target}"`);
    expect(chunksIn(target).get('region 1,0')).toBe(chunksIn(source).get('region 1,0'));
  });

  it('never lets a chunk that was cut away come to point at an edited one', async () => {
    const project = await importedProject(
      fileOf('r.0.0.mca', region({ 0: record(chunk()), 1: sound }).subarray(0, 3 * 4096)),
    );
    const target = join(scratch(), 'out');
    await project.run('setblock 40 0 0 dirt', `export "${target}"`);
    const { project: reread, warnings } = await imported(target);
    expect(warnings).toMatch(/^Chunk 1, 0 /);
    expect(await reread.run('count')).toEqual({ ...STONE, 'minecraft:dirt': 1 });
  });
});

describe('a schematic', () => {
  const sponge = (size, more) =>
    `{Version:2,DataVersion:3700,Width:${size[0]}s,Height:${size[1]}s,Length:${size[2]}s,${more}}`;

  it('makes the project as tall as it needs', async () => {
    const tower =
      '{DataVersion:3700,size:[1,3000,1],palette:[{Name:"stone"}],blocks:[{pos:[0,2999,0],state:0}]}';
    const project = await importedProject(fileOf('tower.txt', tower));
    expect((await project.run('block 0 2999 0')).state).toBe('minecraft:stone');
    expect((await project.request('files.preview')).warnings).toEqual([
      expect.stringMatching(/outside y -64 to 319/),
    ]);
  });

  it.each([
    ['WorldEdit', '1b,0b'],
    ['MCEdit', '16b,0b'],
  ])('finds the extra bits of ids in the order of %s', async (_, nibbles) => {
    const file = `{Width:4s,Height:1s,Length:1s,Blocks:[B;9b,1b,1b,1b],Data:[B;0b,0b,0b,0b],AddBlocks:[B;${nibbles}]}`;
    const project = await importedProject(fileOf('a.schematic', gzipped(file)));
    expect(await project.run('count')).toEqual({ 'minecraft:stone': 3, 'legacy:block_265': 1 });
  });

  it('of numbered blocks has its connections worked out, as has a world of them, across chunks', async () => {
    const row = (...last) => [...Array(14).fill(0), ...last].map((id) => `${id}b`);
    const blocks = [...row(85, 85, 85, 1), ...row(53, 54, 54, 0), ...row(53, 55, 55, 69)];
    const data = [...row(0, 0, 0, 0), ...row(2, 2, 2, 0), ...row(0, 0, 0, 5)];
    const file = `{Width:18s,Height:1s,Length:3s,Blocks:[B;${blocks}],Data:[B;${data}]}`;
    const project = await importedProject(fileOf('a.schematic', gzipped(file)));
    const found = await project.run('blocks 0 0 0 17 0 2');
    expect(
      found.map(([, , , state]) => state.match(/\w+=(true|side|left|right|\w+_left|\w+_right)/g)?.join()),
    ).toEqual([
      ...['east=true', 'east=true,west=true', 'east=true,west=true', undefined],
      ...['shape=outer_left', 'type=left', 'type=right'],
      ...[undefined, 'east=side', 'east=side,west=side', undefined],
    ]);
    const target = join(scratch(), 'out');
    await project.request('files.export', { target });
    expect(await (await importedProject(target)).run('blocks 0 0 0 17 0 2')).toEqual(found);
  });

  it('gives overlapping cells to the later region, unless it has air there', async () => {
    const part = (name, longs, item) => `{Position:{x:0,y:0,z:0},Size:{x:2,y:1,z:1},BlockStates:[L;${longs}L],
      BlockStatePalette:[{Name:"air"},{Name:"${name}"}],TileEntities:[{x:0,y:0,z:0,a:${item}},{x:1,y:0,z:0,a:${item}}]}`;
    const file = `{Version:6,MinecraftDataVersion:3700,Regions:{z:${part('barrel', 5, 1)},a:${part('furnace', 4, 2)}}}`;
    const project = await importedProject(fileOf('a.litematic', gzipped(file)));
    expect((await project.run('block 0 0 0')).nbt).toBe('{a:1,id:"minecraft:barrel"}');
    expect((await project.run('block 1 0 0')).nbt).toBe('{a:2,id:"minecraft:furnace"}');
  });

  it.each([
    [
      'too few blocks',
      sponge([999, 999, 9], 'Palette:{stone:0},BlockData:[B;0b]'),
      /fewer blocks than its size/,
    ],
    ['a huge size', sponge([-1, 4000, -1], 'Palette:{stone:0},BlockData:[B;0b]'), /limit of 131072 sections/],
    ['no size', sponge([0, 1, 1], 'Palette:{},BlockData:[B;]'), /holds no blocks/],
    [
      'a gap in its palette',
      sponge([1, 1, 1], 'Palette:{stone:1},BlockData:[B;0b]'),
      /number 0, which its palette lacks/,
    ],
    ['a newer version', '{Schematic:{Version:4,Width:1s}}', /version 4/],
    ['other tags', '{Health:20f}', /NBT, but not a schematic \(its tags are: Health\)/],
  ])('is refused with %s', (_, text, message) => expectRefusal(fileOf('a.schem', gzipped(text)), message));
});

describe('bad input', () => {
  const zeros = gzipSync(Buffer.alloc(2 ** 24));
  it.each([
    ['nothing there', () => join(scratch(), 'gone'), /no such file or folder/],
    ['an empty file', () => fileOf('a.schem', ''), /it is empty/],
    [
      'a picture',
      () => fileOf('a.schem', Buffer.from('\x89PNG\r\n', 'latin1')),
      /not a Minecraft world, region or schematic/,
    ],
    [
      'text named as a region',
      () => fileOf('r.0.0.mca', 'not a region '.repeat(2000)),
      /none of its chunks can be read/,
    ],
    ['a cut-off schematic', () => fileOf('a.schem', gzipped(chunk()).subarray(0, 60)), /cut off/],
    ['cut-off tags', () => fileOf('a.nbt', nbt(chunk()).subarray(0, 60)), /cut off/],
    ['cut-off text', () => fileOf('a.snbt', '{size:[1,'), /the text ends at line 1, column 10/],
    ['a cut-off region', () => fileOf('r.0.0.mca', REGION.subarray(0, 5000)), /cut off/],
    [
      'a cut-off level.dat',
      () => folderOf({ ...WORLD, 'level.dat': levelDat().subarray(0, 30) }),
      /level.dat cannot be read: it is cut off/,
    ],
    ['a cut-off zip', () => fileOf('w.zip', zipSync(WORLD).subarray(0, 200)), /zip that is cut off/],
    [
      'a zip of something else',
      () => fileOf('w.zip', zipSync({ 'pack.mcmeta': new Uint8Array(1) })),
      /no Minecraft world in it/,
    ],
    [
      'a world of an unknown layout',
      () => folderOf({ 'level.dat': levelDat(), 'realms/one/r.0.0.mca': REGION }),
      /not known: realms\/one\//,
    ],
    ['the saves folder', () => folderOf(under('One/', WORLD)), /Choose one of the worlds in it: One/],
    [
      'a world from before Anvil',
      () => folderOf({ 'level.dat': levelDat(), 'region/r.0.0.mcr': REGION }),
      /before Minecraft 1.2/,
    ],
    [
      'a Bedrock world in a zip',
      () => fileOf('w.mcworld', zipSync({ 'level.dat': zeros, 'db/CURRENT': zeros })),
      /Bedrock/,
    ],
    [
      'a file that unpacks without end',
      () => fileOf('a.schem', Buffer.concat(Array(64).fill(zeros))),
      /limit of 256 MiB/,
    ],
  ])('%s is refused, and leaves no project', (_, make, message) => expectRefusal(make(), message));

  it('leaves out zip entries that point outside', async () => {
    const outside = { '../up': zeros, '/root': zeros, 'a/../../up': zeros, 'C:\\up': zeros };
    const { project, warnings } = await imported(fileOf('w.zip', zipSync({ ...WORLD, ...outside })));
    expect(warnings).toMatch(/point outside the zip/);
    expect(project.workspace.file.source.paths()).toEqual(Object.keys(WORLD).sort());
  });

  it('does not export a stored name that points outside', async () => {
    const project = await importedProject(folderOf(WORLD));
    project.workspace.file.source.write('../escaped', zeros);
    const folder = scratch();
    await expect(project.request('files.export', { target: join(folder, 'out') })).rejects.toThrow(
      /points outside/,
    );
    expect(readdirSync(folder)).toEqual([]);
  });
});

describeWithData('Bedrock files', () => {
  const paths = corpusFiles(/^bedrock\//).map(([path]) => path);

  it.each([...paths, 'corpus/bedrock/world-1.18.30/level.dat'])('%s is named as one', (path) => {
    expectRefusal(dataPath(path), /Bedrock Edition/);
  });

  it('so is a level.dat away from its world', () => {
    expectRefusal(
      fileOf('level.dat', readFileSync(dataPath('corpus/bedrock/world-1.18.30/level.dat'))),
      /Bedrock Edition/,
    );
  });
});
