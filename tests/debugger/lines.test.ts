import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { packFolder } from '../support/data-packs.ts';
import { functionFiles, projectWithData, projectWithFunctions } from '../support/game.ts';
import { newProject, scratch, TestProject } from '../support/project.ts';

const COUNTER = {
  '#minecraft:tick': ['t:tick'],
  '#minecraft:load': ['t:load'],
  't:load': ['scoreboard players set n v 0'],
  't:tick': ['# Counts', 'scoreboard players add n v 1', 'function t:inner', '', 'setblock 0 64 0 air'],
  't:inner': ['setblock 0 64 0 stone', 'scoreboard players add n v 10'],
};
const INNER = { pack: 'test', path: 'data/t/function/inner.mcfunction' };

const short = (stack) => stack.map((each) => `${each.function.slice(2)}:${each.line}`).join(' ');

/** The stack after each command. */
async function stacks(project, ...commands) {
  const seen = [];
  for (const command of commands) seen.push(short(await project.run(command, 'step stack')));
  return seen;
}

async function stoppedInInner(line = 2) {
  const project = await projectWithFunctions(COUNTER);
  await project.run(
    'tick goto 5',
    `breakpoint on line t:inner ${line}`,
    'breakpoint back',
    'breakpoint back',
  );
  return project;
}

describe('stepping', () => {
  test('goes into, over, out and back, and on to the next tick', async () => {
    const project = await projectWithFunctions(COUNTER);
    await project.run('tick step', 'breakpoint on line t:tick 2');
    const moves = 'into into out over into back back back back over over'.split(' ');
    expect(await stacks(project, 'breakpoint next', ...moves.map((move) => `step line ${move}`))).toEqual([
      'tick:2',
      'tick:3',
      'inner:1 tick:3',
      'tick:5',
      '',
      'tick:2',
      'tick:5',
      'inner:2 tick:3',
      'inner:1 tick:3',
      'tick:3',
      'tick:5',
      '',
    ]);
    expect(await project.run('tick query')).toBe(2);
    await expect(project.run('step line out')).rejects.toThrow('No function is under way');
  });

  test('shows the world as it is before the line, to every command that only reads', async () => {
    const project = await stoppedInInner();
    expect(await project.run('tick query')).toBe(4);
    expect(await project.run('score n v')).toBe(34);
    expect(await project.run('scoreboard players get n v')).toBe(34);
    expect((await project.run('block 0 64 0')).state).toBe('minecraft:stone');
    expect((await project.run('why score n v'))[0]).toMatchObject({ tick: 4, function: 't:tick', line: 2 });
    expect((await project.run('events block')).at(-1)).toMatchObject({ tick: 4, function: 't:inner' });
    await expect(project.run('scoreboard players get nobody v')).rejects.toThrow();
    expect(short(await project.run('step stack'))).toBe('inner:2 tick:3');

    await project.run('scoreboard players add n v 100');
    expect([await project.run('step stack'), await project.run('score n v')]).toEqual([[], 144]);
  });

  test('keeps the events of a later moment that a list is held at', async () => {
    const project = await stoppedInInner();
    const until = project.workspace.history.recording.length;
    const lastTick = async (params) =>
      (await project.request('events.list', { filter: {}, limit: 1, ...params })).events[0].tick;
    expect([await lastTick({}), await lastTick({ until })]).toEqual([4, 5]);
  });

  test('leaves no record', async () => {
    const project = await projectWithFunctions(COUNTER);
    const state = async () => [
      await project.run('hash'),
      await project.run('events'),
      await project.request('project.status'),
    ];
    await project.run('tick goto 5');
    const before = await state();
    await project.run('breakpoint on line t:inner 2', 'breakpoint back', 'breakpoint back', 'step line back');
    expect((await project.request('project.check')).problems).toEqual([]);
    await project.run('tick goto 5');
    expect(await state()).toEqual(before);
  });

  test('is where it was after a reopen or a kill, with its future', async () => {
    const project = await stoppedInInner();
    const path = join(scratch(), 'killed.tickstone');
    for (const suffix of ['', '-wal'])
      if (existsSync(project.options.path + suffix))
        copyFileSync(project.options.path + suffix, path + suffix);
    await project.reopen();
    for (const each of [project, await TestProject.open({ path })]) {
      expect(await stacks(each, 'tick query', 'step line over')).toEqual(['inner:2 tick:3', 'tick:5']);
      expect(await each.run('tick goto 5', 'score n v')).toBe(55);
      expect((await each.request('project.check')).problems).toEqual([]);
    }
  });

  test('follows forks branch by branch, with executors, arguments and results', async () => {
    const project = await projectWithFunctions({
      't:main': [
        'execute as @e[type=marker] run scoreboard players add @s v 1',
        'execute if score none v matches 1',
        'execute as @e[type=marker] at @s run function t:each {by:5}',
      ],
      't:each': ['$scoreboard players add @s v $(by)', 'return 7'],
    });
    await project.run('summon marker 1.5 64 1.5 {Tags:[a]}', 'summon marker 2.5 64 2.5 {Tags:[b]}');
    await project.run('function t:main', 'breakpoint on line t:main 1', 'breakpoint back');
    const next = async (command) => (await project.run(command, 'step frames'))[0];

    expect(await next('step branch next')).toMatchObject({ line: 1, branch: { number: 1, count: 2 } });
    expect((await next('step branch next')).source.executor.name).toBe('marker b');
    await project.run('step line over', 'step line over', 'step line into');
    expect(await next('step branch next')).toMatchObject({
      function: 't:each',
      args: { by: '5' },
      branch: { number: 2 },
      source: { pos: [2.5, 64, 2.5] },
    });
    expect((await next('step line over')).results).toEqual([{ line: 1, result: 6 }]);
    expect((await next('step branch back')).line).toBe(1);
    await project.run('step line out');
    expect((await project.request('lines.stop')).ended.results.map(({ result }) => result)).toEqual([
      1,
      'The test failed',
      7,
    ]);
  });

  test.each([
    ['a scheduled function', ['schedule function t:f 3t'], 3, 'f:1'],
    ['a repeating schedule', ['schedule every 4 run function t:f'], 4, 'f:1'],
    [
      'a command block',
      ['setblock 0 64 0 repeating_command_block{auto:1b,Command:"function t:f"}'],
      1,
      'f:1',
    ],
    [
      "the project's own function",
      ['function define t:own function t:f', 'schedule in 2 run function t:own'],
      2,
      'f:1 own:1',
    ],
    ['a condition', ['schedule function t:asks 1t'], 1, 'f:1 asks:1'],
    ['a reward', ['dummy a spawn', 'schedule function t:grant 2t'], 2, 'f:1 grant:1'],
  ])('stops in %s', async (_, commands, tick, stack) => {
    const project = await projectWithData({
      'function/f.mcfunction': 'say hello',
      'function/asks.mcfunction': 'execute if function t:f run say yes',
      'function/grant.mcfunction': 'advancement grant a only t:won',
      'advancement/won.json': { criteria: { x: { trigger: 'impossible' } }, rewards: { function: 't:f' } },
    });
    expect(await project.run(...commands, 'breakpoint on line t:f 1', 'breakpoint next')).toMatchObject({
      tick,
      line: 1,
    });
    expect(short(await project.run('step stack'))).toBe(stack);
  });

  test('stops in a firing that later fails and is taken back', async () => {
    const project = await newProject();
    await project.run(
      'function define t:f setblock 0 64 0 stone',
      'function append t:f say done',
      'function append t:f assert block 9 64 9 stone',
    );
    await project.run('schedule in 1 run function t:f', 'breakpoint on line t:f 2', 'breakpoint next');
    expect((await project.run('block 0 64 0')).state).toBe('minecraft:stone');
    expect((await project.run('tick goto 1', 'block 0 64 0')).state).toBe('minecraft:air');
  });

  test('lands on the run of a line that made a record, and on the line at which a test failed', async () => {
    const project = await projectWithData({
      'function/all.mcfunction': ['a', 'b', 'c'].map((who) => `function t:one {who:${who}}`).join('\n'),
      'function/one.mcfunction': '$scoreboard players set $(who) v 1',
      'test/bad.mcfunction': 'function t:all\nawait delay 2\nassert score a v matches 2',
    });
    const goTo = async ({ record, function: id, line }) =>
      short(await project.request('lines.goTo', { record, function: id, line }));
    expect(await goTo((await project.run('function t:all', 'why score b v'))[0])).toBe('one:1 all:2');

    await project.request('tests.prepare');
    const { failure, tick } = await project.request('tests.run', { id: 't:bad', first: true, last: true });
    expect([await goTo(failure), await project.run('tick query')]).toEqual(['bad:3', tick]);
  });

  test('is refused where other rules made the recording', async () => {
    const project = await projectWithFunctions(COUNTER);
    await project.run('tick goto 5', 'breakpoint on line t:inner 1');
    await project.workspace.act(() => project.workspace.history.useCode('other'));
    await expect(project.run('breakpoint back')).rejects.toThrow(
      /Go to tick 4 or earlier, and use "resimulate"/,
    );
    expect(await project.run('tick query')).toBe(5);
    expect(await project.run('tick goto 2', 'resimulate', 'breakpoint next')).toMatchObject({ tick: 3 });
  });
});

describe('breakpoints', () => {
  test.each([
    ['line t:inner 2 if score n v matches 23', { tick: 3, function: 't:inner', line: 2 }],
    ['score late v', { tick: 7, function: 't:late', line: 2 }],
    ['data t:s a.b', { tick: 7, function: 't:late', line: 4 }],
    ['limit', { tick: 7, function: 't:loop', line: 1 }],
    ['score typed v', { tick: 8, text: 'typed v: unset → 1' }],
  ])('on %s are hit in both directions', async (condition, hit) => {
    const project = await projectWithFunctions({
      ...COUNTER,
      't:late': [
        'say hi',
        'scoreboard players set late v 1',
        'data modify storage t:s c set value 1',
        'data modify storage t:s a.b set value 1',
        'function t:loop',
      ],
      't:loop': ['function t:loop'],
    });
    await project.run('gamerule max_command_sequence_length 50', 'schedule function t:late 7t');
    await project.run('schedule in 8 run scoreboard players set typed v 1', `breakpoint on ${condition}`);
    expect(await project.run('breakpoint next')).toMatchObject(hit);
    expect(await project.run('tick goto 12', 'breakpoint back')).toMatchObject(hit);
    const stack = await project.run('step stack');
    await expect(project.run('breakpoint back')).rejects.toThrow('There is no time before');
    expect(await project.run('step stack')).toEqual(stack);
    expect(await project.run('tick goto 0', 'breakpoint next')).toMatchObject(hit);
  });

  test.each([
    ['if predicate t:third', 3],
    ['if entity @e[sort=random,limit=1,predicate=t:third]', 3],
    ['if predicate t:lucky if score n v matches 2', 2],
    ['unless predicate t:broken if score n v matches 2', 2],
    ['unless items block 0 64 0 container.* bedrock if score n v matches 2', 2],
  ])('with the condition %s leave the run as it would have been', async (condition, tick) => {
    const score = { type: 'score', target: { type: 'fixed', name: 'n' }, score: 'v' };
    const project = await projectWithData({
      'function/f.mcfunction': 'scoreboard players add n v 1\nschedule function t:f 1t',
      'predicate/third.json': { condition: 'value_check', value: score, range: 3 },
      'predicate/lucky.json': { condition: 'random_chance', chance: 0.9999 },
      'predicate/broken.json': { condition: 'reference', name: 't:missing' },
    });
    await project.run(
      'setblock 0 64 0 chest{LootTable:"t:none"}',
      'summon marker 0 64 0',
      'summon marker 1 64 0',
      'schedule function t:f 1t',
    );
    const outcome = async () => [await project.run('tick goto 5', 'hash'), project.workspace.status.position];
    const plain = await outcome();

    await project.run('tick goto 0', 'resimulate', `breakpoint on line t:f 2 ${condition}`);
    expect(await project.run('breakpoint next')).toMatchObject({ tick, line: 2 });
    expect(await outcome()).toEqual(plain);
  });

  test('take turns with those on blocks', async () => {
    const project = await projectWithFunctions(COUNTER);
    await project.run('breakpoint on line t:inner 2', 'breakpoint on change 0 64 0');
    const hits = [];
    for (const way of ['next', 'next', 'next', 'next', 'back']) {
      const { id, tick } = await project.run(`breakpoint ${way}`);
      hits.push(`${id}@${tick}`);
    }
    expect(hits).toEqual(['1@1', '2@1', '1@2', '2@2', '1@2']);
  });

  test.each([1000, -1000])('pause play at rate %i', async (rate) => {
    const project = await projectWithFunctions(COUNTER);
    await project.run(
      `tick goto ${rate < 0 ? 6 : 0}`,
      'breakpoint on line t:inner 2 if score n v matches 23',
    );
    await project.request('clock.set', { rate });
    await project.request('clock.play');
    await vi.waitFor(
      () => expect(project.workspace.status).toMatchObject({ playing: false, tick: 3, inFunction: true }),
      20_000,
    );
  });

  test.each([
    ['t:none 1', 'Unknown function t:none'],
    ['t:tick 4', 'One begins on line 5'],
    ['t:tick 2 if nonsense', 'does not parse'],
    ['t:tick 2 if function t:inner if entity @s', 'cannot use "function"'],
    ['t:tick 2 run say hi', 'cannot use "run"'],
  ])('on line %s are refused', async (rest, message) => {
    const project = await projectWithFunctions(COUNTER);
    await expect(project.run(`breakpoint on line ${rest}`)).rejects.toThrow(message);
  });
});

describe('a fix', () => {
  const text = 'scoreboard players add n v 100';

  test('made while stopped plays the same ticks again, later inputs included, and can be undone', async () => {
    const project = await projectWithFunctions(COUNTER);
    await project.run(
      'tick goto 5',
      'scoreboard players add n v 1000',
      'breakpoint on line t:inner 2',
      'breakpoint back',
      'breakpoint back',
    );
    await project.request('code.save', { ...INNER, text, base: null });
    expect(await project.run('tick query')).toBe(3);
    expect(await project.run('tick goto 5', 'score n v')).toBe(33 + 2 * 101 + 1000);
    expect(await project.run('undo', 'undo', 'tick goto 4', 'score n v')).toBe(44);
  });

  test('goes in before the input that is under way', async () => {
    const project = await projectWithFunctions({ 't:inner': COUNTER['t:inner'] });
    await project.run('tick goto 2', 'function t:inner', 'step line back');
    await project.request('code.save', { ...INNER, text, base: null });
    expect(await project.run('tick goto 2', 'score n v')).toBe(100);
  });

  test('to a linked pack goes to its folder, but not over a newer file', async () => {
    vi.stubEnv('TICKSTONE_HOME', scratch());
    const project = await newProject();
    const folder = packFolder('test', { ...functionFiles(COUNTER), [INNER.path]: 'say a\r\nsay b\r\n' });
    const path = join(folder, INNER.path);
    await project.run(`datapack add ${JSON.stringify(folder)} linked`);
    const save = async (changes) =>
      project.request('code.save', {
        ...INNER,
        base: (await project.request('code.read', INNER)).digest,
        ...changes,
      });
    const { digest: base } = await project.request('code.read', INNER);

    expect(await save({ text: 'say c\nsay d' })).toBe(true);
    expect(readFileSync(path, 'utf8')).toBe('say c\r\nsay d');
    writeFileSync(path, 'say theirs');
    expect(await save({ text: 'say mine', base })).toBe(false);
    expect(readFileSync(path, 'utf8')).toBe('say theirs');
    expect(await save({ text: 'say mine', base, overwrite: true })).toBe(true);
    expect(await project.request('code.find', { text: 'MINE' })).toEqual([
      { ...INNER, line: 1, text: 'say mine' },
    ]);
    await expect(save({ path: 'data/../../out.txt', text: '' })).rejects.toThrow('no place');
  });
});

test('a profile counts commands by tick, and lines by function', async () => {
  const project = await projectWithFunctions(COUNTER);
  await project.run('tick goto 4');
  const costs = () => project.request('profile.ticks', { from: 2, to: 9, resolution: 1 });
  expect((await costs()).map(({ commands }) => commands)).toEqual([6, 6, 6]);
  await project.reopen();
  const { functions, ticks } = await project.run('profile 2 9');
  expect(ticks).toEqual(await costs());
  expect(functions).toMatchObject([
    { function: 't:tick', calls: 3, own: 9, total: 15, lines: [{ line: 3, runs: 3, total: 9 }, {}, {}] },
    { function: 't:inner', calls: 3, own: 6, total: 6 },
  ]);
  expect(await project.run('score n v')).toBe(44);
});
