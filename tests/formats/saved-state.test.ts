import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { describe, expect, it } from 'vitest';
import { VERSION } from '#main/formats/versions.ts';
import { printCompound } from '#shared/nbt/snbt.ts';
import { Importer } from '#main/formats/importer.ts';
import { parseNbtFile } from '#main/formats/nbt/nbt-file.ts';
import { snapshotOf } from '#main/formats/saved-state/saved-state.ts';
import { importProject } from '#main/host/import-project.ts';
import { ProjectFile } from '#main/store/project-file.ts';
import { packFolder, writeFiles, zippedPack } from '../support/data-packs.ts';
import { dataPath, describeWithData } from '../support/data.ts';
import { filesIn } from '../support/exports.ts';
import { functionFiles, resultOf } from '../support/game.ts';
import { gzipped, levelDat } from '../support/game-files.ts';
import { importedProject, newProject, scratch, TestProject } from '../support/project.ts';

async function exported(project) {
  const target = join(scratch(), 'world');
  await project.request('files.export', { target });
  return target;
}

const textOf = (folder, path) => printCompound(parseNbtFile(readFileSync(join(folder, path))).root);

function changedFiles(before, after) {
  const [old, now] = [before, after].map(filesIn);
  return [...new Set([...old.keys(), ...now.keys()])]
    .filter((path) => old.get(path) !== now.get(path))
    .map((path) => path.replaceAll(sep, '/'))
    .sort();
}

const results = (project, lines) => Promise.all(lines.map((line) => resultOf(project, line)));

/** A world of 1.21.4, as the game saves one. */
function savedWorld() {
  const counting = (name) => functionFiles({ 't:count': [`scoreboard players add ${name} v 1`] });
  const world = writeFiles(scratch(), {
    'level.dat': levelDat(
      4189,
      `Time:1000L,DayTime:18000L,GameRules:{doDaylightCycle:"false",disableRaids:"true",modded:"7"},BorderSize:64d,
      SpawnX:1,SpawnY:2,SpawnZ:3,raining:1b,rainTime:50,CustomBossEvents:{"t:bar":{Name:'""',Value:3}},
      DataPacks:{Enabled:["vanilla","file/z.zip","file/a","file/gone"],Disabled:["file/off"]},
      ScheduledEvents:[{Name:"t:count",TriggerTime:1005L,Callback:{Type:"minecraft:function",Name:"t:count"}}]`.replace(
        /\n */g,
        '',
      ),
    ),
    'data/scoreboard.dat': gzipped(
      `{data:{Objectives:[{Name:"v",CriteriaName:"dummy"}],DisplaySlots:{sidebar:"v"},Teams:[{Name:"red",Players:["Ann"]}],
      PlayerScores:[{Name:"Ann",Objective:"v",Score:7,Locked:1b,modded:1b}]}}`,
    ),
    'data/command_storage_t.dat': gzipped('{data:{contents:{"a/b":{n:5}}}}'),
    'data/chunks.dat': gzipped('{data:{Forced:[L;12884901887L]}}'),
    'datapacks/z.zip': zippedPack(counting('z')),
    'datapacks/a/notes.txt': 'kept',
  });
  for (const name of ['a', 'off']) packFolder(name, counting(name), join(world, 'datapacks'));
  packFolder('new', {}, join(world, 'datapacks'));
  return world;
}

describe('an imported world', () => {
  it('starts with its packs and its state, which are no event and cannot be undone', async () => {
    const project = await importedProject(savedWorld());
    expect(await project.run('events')).toEqual([]);
    await expect(project.run('undo')).rejects.toThrow('nothing to undo');
    expect((await project.run('datapack list')).map(({ name, enabled }) => `${name} ${enabled}`)).toEqual([
      'z.zip true',
      'a true',
      'new true',
      'off false',
    ]);
    expect(
      await results(project, [
        'scoreboard players get Ann v',
        'team list red',
        'data get storage t:a/b n',
        'bossbar get t:bar value',
        'bossbar get t:bar max',
        'gamerule disableRaids',
        'worldborder get',
        'forceload query -16 32',
      ]),
    ).toEqual([7, 1, 5, 3, 100, 1, 64, 1]);
    await project.run('tick step 4');
    expect(
      await results(project, ['scoreboard players get a v', 'time query gametime', 'time query daytime']),
    ).toEqual([null, 1004, 18000]);
    await project.run('tick step');
    expect(await resultOf(project, 'scoreboard players get a v')).toBe(1);
    expect((await project.request('project.check')).problems).toEqual([]);
  });

  it('leaves byte for byte, but for what changed', async () => {
    const world = savedWorld();
    const project = await importedProject(world);
    expect(changedFiles(world, await exported(project))).toEqual([]);

    await project.run('scoreboard players set Bob v 2', 'data modify storage u:c n set value 1');
    const target = await exported(project);
    expect(changedFiles(world, target)).toEqual(['data/command_storage_u.dat', 'data/scoreboard.dat']);
    expect(textOf(target, 'data/scoreboard.dat')).toContain('Score:7,Locked:1b,modded:1b');

    await project.run('gamerule disableRaids false', 'tick step 2');
    const level = textOf(await exported(project), 'level.dat');
    for (const part of ['Time:1002L', 'disableRaids:"false",modded:"7"', 'TriggerTime:1005L', 'rainTime:48'])
      expect(level).toContain(part);
  });

  it('takes changes to its packs along', async () => {
    const world = savedWorld();
    const project = await importedProject(world);
    const packs = [packFolder('a', functionFiles({ 't:other': [] })), packFolder('added', {})];
    await project.run(...packs.map((pack) => `datapack add "${pack}"`), 'datapack disable z.zip');
    const target = await exported(project);
    expect(changedFiles(world, target)).toEqual([
      'datapacks/a/data/t/function/count.mcfunction',
      'datapacks/a/data/t/function/other.mcfunction',
      'datapacks/added/pack.mcmeta',
      'level.dat',
    ]);
    expect(textOf(target, 'level.dat')).toContain(
      'Enabled:["vanilla","file/gone","file/a","file/new","file/added"],Disabled:["file/z.zip","file/off"]',
    );
  });

  it('names the files that it cannot read, and takes the rest', async () => {
    const world = writeFiles(savedWorld(), {
      'data/scoreboard.dat': gzipped('{data:{}}').subarray(0, 12),
      'datapacks/z.zip': 'PK',
    });
    const path = join(scratch(), 'a.tickstone');
    expect(importProject(world, path).slice(1)).toEqual([
      expect.stringContaining('The data pack z.zip does not load'),
      expect.stringContaining('The state in data/scoreboard.dat is left out'),
    ]);
    const project = await TestProject.open({ path });
    expect(await resultOf(project, 'data get storage t:a/b n')).toBe(5);
    expect(changedFiles(world, await exported(project))).toEqual([]);
  });
});

describe('a world that was imported without its state', () => {
  function importedByRelease(world) {
    const path = join(scratch(), 'old.tickstone');
    ProjectFile.create(path, {}, new Importer(world, () => {}).recognise());
    return TestProject.open({ path });
  }

  it('has its packs off until one is enabled, which brings the state', async () => {
    const project = await importedByRelease(savedWorld());
    expect((await project.run('datapack list')).map(({ enabled }) => enabled)).toEqual([
      false,
      false,
      false,
      false,
    ]);
    expect((await project.run('datapack enable a')).filter(({ enabled }) => enabled)).toEqual([
      { name: 'a', enabled: true },
    ]);
    expect(await resultOf(project, 'scoreboard players get Ann v')).toBe(7);
  });

  it("adds to the world's state on export, and loses none of it", async () => {
    const project = await importedByRelease(savedWorld());
    await project.run('scoreboard objectives add w dummy', 'scoreboard players set Bob w 2', 'tick step 3');
    const again = await importedProject(await exported(project));
    const queries = [
      'scoreboard players get Ann v',
      'scoreboard players get Bob w',
      'time query gametime',
      'time query daytime',
      'worldborder get',
    ];
    expect(await results(again, queries)).toEqual([7, 2, 1003, 18000, 64]);
  });
});

const CHANGES = [
  'scoreboard objectives add t trigger',
  'scoreboard players enable Ann t',
  'scoreboard players set Bob t -4',
  'scoreboard objectives setdisplay sidebar.team.red t',
  'team add blue',
  'team join blue Ann',
  'data modify storage t:deep/path list set value [1,2]',
  'bossbar add t:bar "Bar"',
  'time set 777',
  'weather thunder 100',
  'difficulty hard',
  'setworldspawn 5 6 7',
  'worldborder set 100',
  'worldborder set 50 30',
  'worldborder warning time 3',
  'execute in the_nether run forceload add -16 16',
  'schedule function t:later 50',
  'schedule function #t:tag 60',
].map((line) => `game ${line}`);

/** What is due is counted from the project's start, and older worlds save one clock, so those are compared by themselves. */
function stateOf({ workspace: { game } }) {
  const parts = [...snapshotOf(game)].filter(
    ([key]) =>
      ![
        'settings',
        'scheduledFunctions',
        ...(game.version < VERSION.dimensionFolders ? ['clocks'] : []),
      ].includes(key),
  );
  const pending = game.scheduled.pending().map(({ name, due }) => [name, due - game.time.elapsed]);
  return { ...Object.fromEntries(parts), pending, dayTime: game.time.dayTime };
}

it.each([
  ['1.16.5', 'data/command_storage_t.dat', 'DIM-1/data/chunks.dat', 'gamerule keepInventory true'],
  ['1.21.4', 'data/random_sequences.dat', 'data/scoreboard.dat', 'random value 1..6 t:die'],
  ['1.21.11', 'data/stopwatches.dat', 'data/world_border.dat', 'stopwatch create t:watch'],
  [
    '26.1',
    'data/t/command_storage.dat',
    'dimensions/minecraft/the_nether/data/minecraft/chunk_tickets.dat',
    'gamerule raids false',
  ],
])('writes the state in the form of %s, and reads it back', async (gameVersion, file, otherFile, more) => {
  const project = await newProject({ gameVersion });
  const files = Object.entries(functionFiles({ 't:later': [], '#t:tag': ['t:later'] }));
  const folder = gameVersion === '1.16.5' ? '/functions/' : '/function/';
  const pack = packFolder(
    'pack',
    Object.fromEntries(files.map(([path, text]) => [path.replace('/function/', folder), text])),
  );
  await project.run(
    `datapack add "${pack}"`,
    'game defaultgamemode adventure',
    ...CHANGES,
    more,
    'tick step 10',
  );
  const target = await exported(project);
  expect([...filesIn(target).keys()]).toEqual(expect.arrayContaining([join(file), join(otherFile)]));
  expect(stateOf(await importedProject(target))).toEqual(stateOf(project));
});

describeWithData('real worlds', () => {
  it.each([
    'corpus/worlds/1.21.4-three-dimensions',
    'more-corpus/worlds/1.21.11-terrain',
    'more-corpus/worlds/26.2-nether',
  ])('%s keeps its state, changed, through an export', async (world) => {
    const project = await importedProject(dataPath(world));
    expect(project.workspace.game.time.gameTime).toBeGreaterThan(0);
    await project.run(...CHANGES.slice(0, -2), 'tick step 3');
    expect(stateOf(await importedProject(await exported(project)))).toEqual(stateOf(project));
  });
});
