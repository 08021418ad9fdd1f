import { renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { packProblems } from '#main/game/packs/check-packs.ts';
import { importProject } from '#main/host/import-project.ts';
import { packFolder, writeFiles, zippedPack } from '../support/data-packs.ts';
import { importedProject, newProject, scratch, TestProject } from '../support/project.ts';

const MAIN = 'data/t/function/main.mcfunction';
const add = (path, mode = '') => `datapack add "${path}" ${mode}`.trim();
const packsOf = (project) => project.workspace.game.packs;
const mainOf = (project) => packsOf(project).text('function', 't:main');
const problemsOf = (project) => packProblems(packsOf(project)).map(({ text }) => text);

async function projectWith(packs, options = {}) {
  const project = await newProject(options);
  for (const [name, files] of Object.entries(packs)) await project.run(add(packFolder(name, files)));
  return project;
}

describe('the merged view', () => {
  it('gives the last word to the pack that was enabled last, and rewinds', async () => {
    const project = await projectWith({ a: { [MAIN]: 'say a' }, b: { [MAIN]: 'say b' } });
    const hash = await project.run('hash');
    expect(mainOf(project)).toBe('say b');
    await project.run('tick step 2', 'datapack disable a');
    expect(await project.run('datapack enable file/a')).toEqual([
      { name: 'b', enabled: true },
      { name: 'a', enabled: true },
    ]);
    await project.reopen();
    expect(mainOf(project)).toBe('say a');
    await project.run('tick goto 0');
    expect(mainOf(project)).toBe('say b');
    expect(await project.run('hash')).toBe(hash);
    await project.run('undo', 'undo');
    expect(await project.run('datapack list')).toEqual([]);
  });

  it('merges tags in order, and drops one that lacks a required member', async () => {
    const tag = (name, json) => ({ [`data/t/tags/block/${name}.json`]: json });
    const project = await projectWith({
      a: {
        ...tag('merged', { values: ['dirt', '#t:inner'] }),
        ...tag('inner', { values: ['sand'] }),
        ...tag('replaced', { values: ['dirt'] }),
        ...tag('broken', { values: ['dirt', 'no_such_block'] }),
        ...tag('circle', { values: ['#t:circle'] }),
        ...tag('hopeful', { values: ['#minecraft:from_the_future', '#anvil'] }),
      },
      b: {
        ...tag('merged', { values: ['stone', 'dirt', { id: '#t:broken', required: false }] }),
        ...tag('replaced', { replace: true, values: ['stone'] }),
        'data/minecraft/tags/block/anvil.json': { values: ['stone'] },
      },
    });
    const members = (id) =>
      packsOf(project).tag('block', id)?.values().toArray().join().replaceAll('minecraft:', '');
    expect(members('t:merged')).toBe('dirt,sand,stone');
    expect(members('t:replaced')).toBe('stone');
    expect(members('t:hopeful')).toBe('anvil,chipped_anvil,damaged_anvil,stone');
    expect([members('t:broken'), members('t:circle')]).toEqual([undefined, undefined]);
    expect(problemsOf(project)).toEqual([
      'a/data/t/tags/block/broken.json: no_such_block is missing, so the tag does not load',
      'a/data/t/tags/block/circle.json: #t:circle is missing, so the tag does not load',
      'a/data/t/tags/block/hopeful.json: #minecraft:from_the_future is not built in, and counts as empty',
    ]);
  });

  it.each([
    ['1.21.4', 'say old'],
    ['1.21.5', 'say base'],
    ['1.21.11', 'say minor'],
    ['26.1', 'say new'],
  ])('applies the overlays for %s', async (gameVersion, text) => {
    const entries = [
      { directory: 'old', formats: { min_inclusive: 48, max_inclusive: 61 } },
      { directory: 'new', min_format: 88, max_format: 101 },
      { directory: 'minor', min_format: [94, 1], max_format: [101, 0] },
    ];
    const files = Object.fromEntries(
      entries.map(({ directory }) => [`${directory}/${MAIN}`, `say ${directory}`]),
    );
    const pack = { 'pack.mcmeta': { pack: {}, overlays: { entries } }, [MAIN]: 'say base', ...files };
    expect(mainOf(await projectWith({ pack }, { gameVersion }))).toBe(text);
  });

  it('filters out the files of the packs below, and built-in tags too', async () => {
    const filter = { block: [{ path: '^(function/|tags/block/logs)' }] };
    const project = await projectWith({
      a: { [MAIN]: 'say a', 'data/t/predicate/kept.json': [] },
      b: { 'pack.mcmeta': { pack: {}, filter }, 'data/t/function/own.mcfunction': '' },
    });
    expect(packsOf(project).ids('function')).toEqual(['t:own']);
    expect(packsOf(project).json('predicate', 't:kept')).toEqual([]);
    expect(packsOf(project).tag('block', 'logs')).toBeUndefined();
  });

  it('reads only the folders of its version, and says so', async () => {
    const pack = { [MAIN]: '', 'data/u/functions/old.mcfunction': '' };
    const project = await projectWith({ pack }, { gameVersion: '1.20.4' });
    expect(packsOf(project).ids('function')).toEqual(['u:old']);
    expect(project.notices).toEqual([
      'pack/data/t/function/: This version of the game reads functions, and passes over function',
    ]);
  });

  it("keeps what it read from the game's jar", async () => {
    const home = scratch();
    const jar = zippedPack({ 'data/minecraft/tags/item/logs.json': { values: ['stick'] } });
    for (const game of ['.minecraft', 'Library/Application Support/minecraft'])
      writeFiles(home, { [`${game}/versions/26.1/26.1.jar`]: jar });
    for (const name of ['HOME', 'APPDATA']) vi.stubEnv(name, home);
    const project = await newProject().finally(() => vi.unstubAllEnvs());
    expect([...packsOf(project).tag('item', 'logs')]).toEqual(['minecraft:stick']);
    await project.reopen();
    expect([...packsOf(project).tag('item', 'logs')]).toEqual(['minecraft:stick']);
  });
});

describe('damage', () => {
  it('names bad JSON by file and position, and loads the rest', async () => {
    const project = await projectWith({
      pack: { [MAIN]: 'say hi', 'data/t/predicate/a.json': '[\n  1,\n]', 'data/t/recipe/b.json': '{"a" 1}' },
    });
    expect(project.notices).toEqual([
      "pack/data/t/predicate/a.json, line 3, column 1: Unexpected token ']'",
      expect.stringContaining('pack/data/t/recipe/b.json, line 1, column 6: Expected'),
    ]);
    expect(mainOf(project)).toBe('say hi');
  });

  it('excuses comments and a stray brace where the game does', async () => {
    const pack = { 'data/t/predicate/a.json': '{ // why\n "a": "//" }}' };
    expect(packsOf(await projectWith({ pack }, { gameVersion: '1.21.4' })).json('predicate', 't:a')).toEqual({
      a: '//',
    });
    expect(packsOf(await projectWith({ pack })).json('predicate', 't:a')).toBeUndefined();
  });

  it("names a zip's damaged entry, and refuses what is no pack", async () => {
    const zip = zippedPack({ [MAIN]: 'say hi', 'data/t/function/bad.mcfunction': 'say rotten' }, 'top/');
    zip[zip.indexOf('rotten')] ^= 1;
    const folder = writeFiles(scratch(), {
      'a.zip': zip,
      'cut.zip': zip.subarray(0, 200),
      'bad/pack.mcmeta': '{"pack":',
    });
    const project = await newProject();
    expect(await project.run(add(join(folder, 'a.zip')))).toBe('a.zip');
    expect(project.notices).toEqual([
      expect.stringMatching(/^a.zip\/data\/t\/function\/bad.mcfunction: .*checksum/),
    ]);
    expect(mainOf(project)).toBe('say hi');
    await expect(project.run(add(join(folder, 'cut.zip')))).rejects.toThrow(
      /cut.zip: it is a zip that is cut off/,
    );
    await expect(project.run(add(join(folder, 'bad')))).rejects.toThrow('bad/pack.mcmeta, line 1, column 9');
    await expect(project.run(add(folder))).rejects.toThrow('it has no pack.mcmeta');
    await expect(project.run(add(join(folder, 'a.zip'), 'linked'))).rejects.toThrow('Only a folder');
    await expect(project.run(add(packFolder('art', { 'assets/t/a.json': {} })))).rejects.toThrow(
      'a resource pack',
    );
    await expect(project.run('datapack enable b')).rejects.toThrow(
      'Unknown data pack b. This project has: a.zip.',
    );
  });
});

describe('a linked folder', () => {
  async function linked(files = {}) {
    vi.stubEnv('TICKSTONE_HOME', scratch());
    const folder = packFolder('pack', { [MAIN]: 'say 1', ...files });
    const project = await newProject();
    await project.run(add(folder, 'linked'));
    return { folder, project };
  }
  const untilMain = (project, text) => expect.poll(() => mainOf(project), { timeout: 20_000 }).toBe(text);

  it('follows saves, also those made by renaming, and deletions', async () => {
    const { folder, project } = await linked();
    for (const text of ['say 2', 'say 3']) {
      writeFiles(folder, { [`${MAIN}~`]: text });
      renameSync(join(folder, `${MAIN}~`), join(folder, MAIN));
      await untilMain(project, text);
    }
    writeFiles(folder, { [MAIN]: 'say 4' });
    await untilMain(project, 'say 4');
    rmSync(join(folder, MAIN));
    await untilMain(project, undefined);
  });

  it('catches up on opening, but leaves an undone change undone until a reload', async () => {
    const { folder, project } = await linked();
    await project.close();
    writeFiles(folder, { [MAIN]: 'say 2' });
    await project.reopen();
    expect(mainOf(project)).toBe('say 2');
    await project.run('undo');
    await project.reopen();
    expect(mainOf(project)).toBe('say 1');
    await project.run('reload');
    expect(mainOf(project)).toBe('say 2');
  });

  it('does not let an older change, carried along, undo a fix made at an earlier tick', async () => {
    const { folder, project } = await linked();
    await project.run('tick step 10');
    writeFiles(folder, { [MAIN]: 'say 2' });
    await project.run('reload', 'tick goto 5');
    writeFiles(folder, { [MAIN]: 'say 3' });
    await project.run('reload', 'tick goto 20');
    expect(mainOf(project)).toBe('say 3');
  });

  it('stores little more than the file that changed', async () => {
    const many = Array.from({ length: 1000 }, (_, at) => [
      `data/t/function/f${at}.mcfunction`,
      `say ${at}\n`.repeat(100),
    ]);
    const { folder, project } = await linked(Object.fromEntries(many));
    await project.close();
    const before = statSync(project.options.path).size;
    writeFiles(folder, { [MAIN]: 'say 2' });
    await project.reopen();
    expect(mainOf(project)).toBe('say 2');
    await project.close();
    expect(statSync(project.options.path).size - before).toBeLessThan(before / 20);
  });
});

describe('dimensions', () => {
  const files = {
    'data/t/dimension/sky.json': { type: 't:low' },
    'data/t/dimension_type/low.json': { min_y: -16, height: 48 },
  };

  it('are added empty, and outlast a rewind and a reopen', async () => {
    const project = await projectWith({ pack: files });
    await project.run('tick step', 'execute in t:sky run setblock 0 -16 0 stone', 'undo', 'undo');
    await project.reopen();
    await project.run('redo', 'redo');
    expect(await project.run('execute in t:sky run count')).toEqual({ 'minecraft:stone': 1 });
    expect((await project.request('project.details')).dimensions[3]).toEqual({
      id: 't:sky',
      minY: -16,
      maxY: 31,
    });
    expect((await project.request('project.check')).problems).toEqual([]);
  });
});

describe('importing a pack', () => {
  const versionOf = async (project) => (await project.request('project.details')).gameVersion;

  it.each([
    [{ pack_format: 61 }, '1.21.4'],
    [{ pack_format: 60 }, '1.21.4'],
    [{ pack_format: 15, supported_formats: [15, 26] }, '1.20.4'],
    [{ min_format: 88, max_format: 999 }, '26.1'],
  ])('takes the version from %j', async (pack, version) => {
    expect(await versionOf(await importedProject(packFolder('pack', { 'pack.mcmeta': { pack } })))).toBe(
      version,
    );
  });

  it('takes a zip and a version, enables the pack for good, and never exports over it', async () => {
    const folder = writeFiles(scratch(), { 'a.zip': zippedPack({ [MAIN]: 'say hi' }) });
    const [source, path] = [join(folder, 'a.zip'), join(folder, 'a.tickstone')];
    expect(importProject(source, path, { gameVersion: '1.21.4' })).toEqual([]);
    const project = await TestProject.open({ path });
    expect([await versionOf(project), mainOf(project)]).toEqual(['1.21.4', 'say hi']);
    await expect(project.run('undo')).rejects.toThrow('nothing to undo');
    await expect(project.request('files.export', { target: source, force: true })).rejects.toThrow(
      'imported source',
    );
  });
});
