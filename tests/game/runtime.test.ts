import { describe, expect, test } from 'vitest';
import { Cancelled } from '#shared/errors.ts';
import { packFolder } from '../support/data-packs.ts';
import { functionFiles, projectWithData, projectWithFunctions, resultOf } from '../support/game.ts';
import { newProject } from '../support/project.ts';

const textsOf = async (project, type) => (await project.run(`events ${type}`)).map(({ text }) => text);

test.each([
  ['game summon marker', [40, 70, 8]],
  ['execute positioned 0 0 0 run game summon marker', [0, 0, 0]],
  ['execute positioned 0 0 0 in overworld run game function t:mark', [0, 0, 0]],
  ['schedule in 1 run game summon marker', [40, 70, 8]],
  ['schedule in 1 run execute positioned 0 0 0 run game summon marker', [0, 0, 0]],
])('%s runs at %j', async (line, pos) => {
  const project = await projectWithFunctions({ 't:mark': ['summon marker'] });
  await project.run('setworldspawn 40 70 8', line, 'tick step 2');
  for (const axis of [0, 1, 2])
    expect(await resultOf(project, `data get entity @n Pos[${axis}]`)).toBe(pos[axis]);
});

describe('limits', () => {
  test('a raycast of 10,000 steps arrives', async () => {
    const project = await projectWithFunctions({
      't:ray': [
        'execute if score n v matches 10000 run return run summon marker',
        'scoreboard players add n v 1',
        'execute positioned ^ ^ ^0.5 run function t:ray',
      ],
    });
    await project.run('game execute positioned 0.0 64 0.0 run function t:ray');
    expect(await resultOf(project, 'data get entity @n Pos[2]')).toBe(5000);
  });

  test('a runaway stops at the limit, and says so once', async () => {
    const project = await projectWithFunctions({ '#minecraft:tick': ['t:f'], 't:f': ['function t:f'] });
    await project.run('gamerule max_command_sequence_length 100', 'tick step 3');
    expect(await textsOf(project, 'error')).toEqual([
      "t:f, line 1: Stopped at the game's limit of 100 commands in one run",
    ]);
  });

  test('with the limit raised, endless calls meet our own', async () => {
    const project = await projectWithFunctions({ 't:f': ['function t:f', 'say never'] });
    await project.run('gamerule max_command_sequence_length 2147483647', 'game function t:f');
    expect(await textsOf(project, 'error')).toEqual([expect.stringContaining('1000000 calls under way')]);
  });

  test('with the limit raised, an endless loop can be cancelled', async () => {
    const project = await projectWithFunctions({
      't:f': ['scoreboard players add n v 1', 'return run function t:f'],
    });
    await project.run('gamerule max_command_sequence_length 2147483647');
    const { jobs } = project.workspace;
    jobs.yieldToQueries = () => project.workspace.world.scores.get('v', 'n') && jobs.cancel();
    await expect(project.run('function t:f')).rejects.toThrow(Cancelled);
    expect(await project.run('score n v')).toBe(null);
  });

  test('a storage that doubles meets the cap', async () => {
    const project = await projectWithFunctions({
      't:f': [
        'data modify storage t:s a set from storage t:s {}',
        'data modify storage t:s b set from storage t:s a',
      ],
      't:grow': Array(12).fill('function t:f'),
    });
    await project.run(
      `data modify storage t:s text set value "${'x'.repeat(40_000)}"`,
      'game function t:grow',
    );
    expect(await textsOf(project, 'error')).toContainEqual(
      expect.stringContaining('more than 4194304 values'),
    );
  });

  test('a line that forks too much is cancelled', async () => {
    const project = await projectWithFunctions({});
    await project.run('gamerule max_command_forks 4', 'summon marker', 'summon marker');
    expect(await resultOf(project, 'execute as @e run scoreboard players add n v 1')).toBe(2);
    expect(await resultOf(project, 'execute as @e as @e run scoreboard players add n v 1')).toBe(null);
  });
});

describe('the tick', () => {
  const functions = {
    '#minecraft:load': ['t:load'],
    '#minecraft:tick': ['t:tick'],
    't:load': ['scoreboard players add loads v 1', 'schedule function t:later 5t'],
    't:tick': [
      '# Counts',
      'scoreboard players add n v 1',
      'execute store result score time v run time query gametime',
      'data modify storage t:s seen append value 1',
      'execute store result storage t:s roll int 1 run random value 1..1000',
    ],
    't:later': ['team add red', 'team join red n', 'bossbar add t:bar "Bar"', 'weather rain 100'],
  };

  test('runs #load once, and #tick before the time advances', async () => {
    const project = await projectWithFunctions(functions);
    await project.run('tick step 3');
    const scores = await Promise.all(['loads', 'n', 'time'].map((name) => project.run(`score ${name} v`)));
    expect(scores).toEqual([1, 3, 2]);
    expect(await project.run('schedule list')).toMatchObject([{ name: 't:later', due: 5 }]);
    expect(await project.run('schedule cancel t:later')).toBe(1);
  });

  test('rewinds, reopens and simulates again to the same hashes', async () => {
    const project = await projectWithFunctions(functions);
    const hashes = [];
    for (let tick = 0; tick < 8; tick++) hashes.push(await project.run(`tick goto ${tick}`, 'hash'));
    expect(new Set(hashes).size).toBe(8);
    await project.reopen();
    for (const tick of [3, 6, 0, 7])
      expect(await project.run(`tick goto ${tick}`, 'hash')).toBe(hashes[tick]);
    expect(await project.run('tick goto 2', 'resimulate', 'tick goto 7', 'hash')).toBe(hashes[7]);
    expect((await project.request('project.check')).problems).toEqual([]);
  });

  test('"why" names the line that set a score or a path', async () => {
    const project = await projectWithFunctions(functions);
    await project.run('tick step 3');
    expect((await project.run('why score n v'))[0]).toMatchObject({ tick: 3, function: 't:tick', line: 2 });
    expect((await project.run('why score loads v'))[0]).toMatchObject({
      tick: 1,
      function: 't:load',
      line: 1,
    });
    expect((await project.run('why data t:s roll'))[0]).toMatchObject({
      tick: 3,
      function: 't:tick',
      line: 5,
    });
    expect((await project.run('why data t:s seen'))[0]).toMatchObject({
      tick: 3,
      function: 't:tick',
      line: 4,
    });
    expect(await project.run('why score nobody v')).toMatchObject([{ kind: 'start' }]);
  });
});

describe('the console', () => {
  test("gives a line's result, and takes back one that fails", async () => {
    const project = await projectWithFunctions({});
    expect(await project.run('/scoreboard players set a v 7')).toBe(7);
    await expect(project.run('scoreboard players operation b v /= c v')).rejects.toThrow('divide by zero');
    expect(await project.run('score b v')).toBe(null);
    expect(await project.run('game scoreboard players get b v')).toEqual({ success: false, result: 0 });
    await expect(project.run('game scoreboard players set a v x')).rejects.toMatchObject({ cursor: 32 });
  });

  test("mixes the two grammars in schedules and in the project's functions", async () => {
    const project = await projectWithFunctions({
      't:pack': ['function t:own', 'scoreboard players add n v 10'],
    });
    await project.run(
      'function define t:own scoreboard players add n missing 1',
      'function append t:own execute if score n v matches 11.. run return 0',
      'function append t:own scoreboard players add n v 1',
      'schedule every 1 times 2 run function t:pack',
      'schedule in 2 run execute in the_nether run scoreboard players add n v 100',
      'tick step 2',
    );
    expect(await project.run('score n v')).toBe(121);
  });

  test('completes objectives and functions', async () => {
    const project = await projectWithFunctions({ 't:go': ['say a'] });
    const offered = async (line) =>
      (await project.request('console.advise', { line, cursor: line.length })).completions.map(
        ({ text }) => text,
      );
    expect(await offered('scoreboard players get a ')).toEqual(['v']);
    expect(await offered('execute as @a run function t:')).toEqual(['t:go']);
  });

  test('"datapack check" tells errors from what is not simulated, which is logged once', async () => {
    const project = await projectWithFunctions({
      't:bad': ['say a', '  kill @q'],
      't:far': ['', 'locate biome plains'],
    });
    expect(await project.run('datapack check')).toMatchObject({
      functions: 2,
      lines: 3,
      errors: [{ function: 't:bad', line: 2, text: 'kill @q' }],
      unsimulated: [{ function: 't:far', line: 2, text: 'locate biome plains' }],
    });
    await project.run('game function t:far', 'game function t:far');
    expect(await textsOf(project, 'unsupported')).toEqual([expect.stringContaining('t:far, line 2')]);
    await expect(project.run('function t:bad')).rejects.toThrow(/t:bad does not load: line 2, column/);
  });
});

test('a command block counts from its centre, counts its branches and keeps its output', async () => {
  const project = await projectWithFunctions({});
  const put = (pos, line) => `setblock ${pos} command_block{auto:1b,Command:"${line}"}`;
  await project.run('summon marker', 'summon marker');
  await project.run(
    put('5 64 5', 'setblock ~0.6 ~2 ~-0.4 glass'),
    put('0 64 0', 'execute as @e run tag @s add a'),
    put('2 64 0', 'team remove x'),
  );
  await project.run('tick step');
  expect(await project.run('block 6 66 5')).toMatchObject({ state: 'minecraft:glass' });
  expect(await resultOf(project, 'data get block 0 64 0 SuccessCount')).toBe(2);
  expect((await project.run('block 2 64 0')).nbt).toMatch(/LastOutput:.*\[00:00:00\] .*Unknown team x/);
});

test('text is resolved as it is shown', async () => {
  const project = await projectWithFunctions({});
  await project.run(
    'dummy Ann spawn',
    'dummy Bob spawn',
    'scoreboard players set Ann v 1',
    'scoreboard players set Bob v 2',
  );
  await project.run(
    'team add red',
    'team modify red prefix "<R> "',
    'team join red Bob',
    'data merge storage t:s {l:[1b],s:{text:"hi"}}',
  );
  await project.run(
    'game tellraw @a [{score:{name:"*",objective:"v"}}," ",{selector:"@a"}," ",{storage:"t:s",nbt:"l"},{storage:"t:s",nbt:"s",interpret:true}]',
    'title Bob actionbar {translate:"x",fallback:"%s!",with:["Go"]}',
  );
  expect((await project.run('events message')).slice(-2)).toMatchObject([
    { text: '1 Ann, <R> Bob [1b]hi', to: ['Ann'] },
    { text: '2 Ann, <R> Bob [1b]hi', to: ['Bob'] },
  ]);
  expect(await project.run('events title')).toMatchObject([{ text: 'Go!', place: 'actionbar', to: ['Bob'] }]);
});

test('time, the border and triggers follow the clock and the rules', async () => {
  const project = await newProject({ gameVersion: '1.21.4' });
  await project.run(
    'time set noon',
    'worldborder set 100',
    'worldborder set 200 1',
    'tick step 10',
    'gamerule doDaylightCycle false',
  );
  expect(await project.run('worldborder get')).toBe(150);
  expect(await project.run('tick step 20', 'time query daytime')).toBe(6010);
  expect(await project.run('gamerule doDaylightCycle true', 'tick step 5', 'time query daytime')).toBe(6015);

  await project.run(
    'dummy Ann spawn',
    'scoreboard objectives add go trigger',
    'scoreboard players enable Ann go',
  );
  expect(await resultOf(project, 'execute as Ann run trigger go set 4')).toBe(4);
  expect(await resultOf(project, 'execute as Ann run trigger go')).toBe(null);
});

test('`return run` returns the failure of a call that cannot be made', async () => {
  const project = await projectWithFunctions({ 't:f': ['return run function #t:missing', 'return 5'] });
  await project.run('scoreboard players set n v 9', 'game execute store result score n v run function t:f');
  expect(await project.run('score n v')).toBe(0);
});

test('a named random sequence depends on its seed alone', async () => {
  const project = await newProject();
  const draw = () => Promise.all([1, 2, 3].map(() => project.run('random value 0..999999 t:s')));
  await project.run('random reset t:s 5');
  const first = await draw();
  expect(new Set(first).size).toBe(3);
  await project.run('random value 1..6', 'random reset t:s 5');
  expect(await draw()).toEqual(first);
});

test('before 1.20.3 a function gives the number of its commands', async () => {
  const project = await newProject({ gameVersion: '1.20.1' });
  const [[path, text]] = Object.entries(functionFiles({ 't:f': ['say a', 'say b'] }));
  await project.run(
    `datapack add ${JSON.stringify(packFolder('old', { [path.replace('/function/', '/functions/')]: text, 'pack.mcmeta': { pack: { pack_format: 15, description: '' } } }))}`,
  );
  expect(await resultOf(project, 'function t:f')).toBe(2);
});

test("a text's own style outranks that of what it names, and names are joined by grey commas", async () => {
  const project = await projectWithFunctions({});
  await project.run(
    'data merge storage t:s {text:{text:"a",color:"blue",bold:true}}',
    'summon text_display 0 0 0 {Tags:[a],text:{storage:"t:s",nbt:"text",interpret:true,color:"red"}}',
    'summon text_display 0 0 0 {Tags:[b],text:{selector:"@e"}}',
  );
  for (const nbt of ['{text:{text:"a",color:"red",bold:1b}}', '{text:{extra:[{text:", ",color:"gray"}]}}'])
    expect(await resultOf(project, `execute if entity @e[nbt=${nbt}]`)).toBe(1);
});

test.each([
  ['26.1', { '../minecraft/tags/damage_type/is_fire.json': { replace: true, values: [] } }, 1],
  ['26.1', {}, null],
  ['1.19.4', {}, null],
])('in %s, damage follows the tags of the packs %j', async (gameVersion, files, burns) => {
  const project = await projectWithData(files, { gameVersion });
  await project.run('summon blaze 0 0 0', 'summon pig 0 0 0 {Invulnerable:1b}', 'kill @e[type=pig]');
  expect(await resultOf(project, 'execute if entity @e[type=pig]')).toBeNull();
  expect(await resultOf(project, 'damage @e[type=blaze,limit=1] 1 lava')).toBe(burns);
});
