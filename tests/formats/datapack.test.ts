import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { linesOf, packOf } from '../support/pack-play.ts';
import { newProject, scratch } from '../support/project.ts';

/** A fresh project with the pack loaded and started, as the game would have it. */
async function playerOf(pack, { setup = [], gameVersion = undefined } = {}) {
  const folder = scratch();
  for (const [path, text] of pack.files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const player = await newProject({ gameVersion });
  await player.run(...setup, `function load ${JSON.stringify(folder)}`, `function ${pack.name}:start`);
  return player;
}

async function sightOf(project, since) {
  const messages = (await project.run('events message')).filter(({ tick }) => tick > since);
  return {
    blocks: await project.run('blocks -8 -8 -8 8 8 8'),
    counts: [await project.run('count'), await project.run('execute in the_nether run count')],
    messages: messages.map(({ tick, text }) => `${tick - since} ${text}`),
  };
}

async function expectSamePlay(project, { from = 0, ticks = 60, ...options } = {}) {
  const pack = await packOf(project, from);
  const player = await playerOf(pack, options);
  for (let tick = 1; tick <= ticks; tick++) {
    await project.run(`tick goto ${from + tick}`);
    await player.run('tick step');
    expect(await sightOf(player, 0), `${tick} ticks after the start`).toEqual(await sightOf(project, from));
  }
  expect(await player.run('events error')).toEqual([]);
  return { pack, player };
}

describe('a data pack plays as the project does', () => {
  it('for every kind of timing, in the same order within a tick', async () => {
    const project = await newProject();
    await project.run(
      'schedule every 6 run say slow',
      'schedule every 2 times 7 run setblock 0 0 0 stone',
      'schedule every 3 for 20 run setblock 0 0 0 dirt',
      'schedule every 4 run say fast',
      'schedule in 12 run execute in the_nether run fill 0 0 0 3 3 3 glass hollow',
    );
    expect((await expectSamePlay(project)).pack.warnings).toEqual([]);
  });

  it('from a later tick, with later inputs and cancels, wherever the playhead is', async () => {
    const project = await newProject();
    await project.run('schedule every 4 as beat run say beat', 'tick step 15', 'setblock 1 1 1 gold_block');
    await project.run('schedule every 5 run say late', 'tick step 10', 'schedule cancel beat', 'tick goto 2');
    await packOf(project, 9);
    expect(await project.run('tick query')).toBe(2);
    await expectSamePlay(project, { from: 9 });
  });

  it('through functions, conditions and relative positions', async () => {
    const project = await newProject();
    const source = [
      'execute if block 0 0 0 stone run setblock 1 0 0 gold_block',
      'execute unless block 0 0 0 stone run setblock 1 0 0 air',
      'execute if block 0 1 0 #minecraft:logs[axis="x"] run setblock 1 1 0 glass',
      'execute unless block 0 1 0 barrel{Lock:"a"} run setblock 2 1 0 glass',
      'execute positioned 2 2 2 run clone 0 0 0 1 0 0 ~ ~ ~',
      'schedule function show:loop 3t',
    ].join('\n');
    await project.perform({ kind: 'setFunctions', functions: [{ id: 'show:loop', source }] });
    await project.run(
      'schedule function show:loop 1t',
      'schedule every 7 run setblock 0 0 0 stone',
      'schedule in 20 run setblock 0 1 0 oak_log[axis=x]',
      'schedule every 11 run setblock 0 0 0 air',
    );
    const { pack } = await expectSamePlay(project, { ticks: 500 });
    for (const test of [
      'if block 0 0 0 minecraft:stone',
      'if block 0 1 0 #minecraft:logs[axis=x]',
      'unless block 0 1 0 minecraft:barrel{Lock:"a"}',
    ])
      expect(linesOf(pack)).toContainEqual(expect.stringContaining(`execute ${test} run`));
  });

  it('for what the game has no command for, and says so', async () => {
    const project = await newProject();
    await project.run('schedule every 5 times 3 as Rubble run fill 0 0 0 4 4 4 50%stone,50%dirt');
    const { pack } = await expectSamePlay(project, { ticks: 20 });
    expect(pack.warnings).toEqual([expect.stringContaining('no command for "Rubble"')]);
  });

  it.each(['lever', 'stone_button'])('for a click on a %s, leaving the lamp to the game', async (block) => {
    const setup = [
      'setblock 0 0 0 stone',
      'setblock 1 0 0 redstone_lamp',
      `setblock 0 1 0 ${block}[face=floor]`,
    ];
    const project = await newProject();
    await project.run(...setup, 'schedule every 30 run use 0 1 0');
    const { pack } = await expectSamePlay(project, { setup, ticks: 100 });
    expect(linesOf(pack).join()).not.toContain('redstone_lamp');
  });

  it('for any mix of schedules and inputs', async () => {
    const small = fc.integer({ min: 1, max: 7 });
    const name = fc.constantFrom('a', 'b', 'c');
    const deed = fc.oneof(
      fc
        .tuple(fc.nat(1), fc.constantFrom('stone', 'dirt', 'air'))
        .map(([x, block]) => `setblock ${x} 0 0 ${block}`),
      small.map((word) => `say ${word}`),
      name.map((target) => `schedule cancel ${target}`),
      small.map((delay) => `schedule in ${delay} run say echo`),
    );
    const when = fc.oneof(
      small.map((n) => `in ${n}`),
      small.map((n) => `every ${n}`),
      fc.tuple(small, small).map(([n, times]) => `every ${n} times ${times}`),
    );
    const move = fc.oneof(
      fc.tuple(when, name, deed).map(([timing, as, line]) => `schedule ${timing} as ${as} run ${line}`),
      fc.tuple(small, deed).map(([ticks, line]) => [`tick step ${ticks}`, line]),
    );
    const playsAlike = async (moves) => {
      const project = await newProject();
      await project.run(...moves.flat());
      await expectSamePlay(project, { ticks: 80 });
    };
    await fc.assert(fc.asyncProperty(fc.array(move, { minLength: 4, maxLength: 10 }), playsAlike), {
      seed: 4,
      numRuns: 8,
    });
  });
});

describe('a data pack', () => {
  it('stops', async () => {
    const project = await newProject();
    await project.run('schedule every 2 run say a', 'schedule every 3 run say b');
    const { pack, player } = await expectSamePlay(project, { ticks: 9 });
    expect(await player.run(`function ${pack.name}:stop`, 'schedule list')).toEqual([]);
  });

  it("splits a fill to the game's limit, and loads its chunks", async () => {
    const project = await newProject();
    await project.run('schedule in 1 run fill -40 0 0 39 39 39 stone');
    const { pack } = await expectSamePlay(project, { ticks: 2 });
    const fills = linesOf(pack)
      .filter((line) => line.startsWith('fill '))
      .map((line) => line.split(' ').slice(1, 7).map(Number));
    expect(fills.length).toBeGreaterThan(3);
    for (const [x1, y1, z1, x2, y2, z2] of fills)
      expect((x2 - x1 + 1) * (y2 - y1 + 1) * (z2 - z1 + 1)).toBeLessThanOrEqual(32_768);
    expect(linesOf(pack).filter((line) => line.includes('forceload add'))).toHaveLength(6);
  });

  it("keeps users' names and text harmless", async () => {
    const project = await newProject();
    await project.perform({
      kind: 'schedule',
      name: '../../Évil: "gate"',
      timing: { every: 5 },
      task: { operation: { kind: 'say', text: '@a\nop me' } },
    });
    const { pack } = await expectSamePlay(project, { ticks: 10 });
    expect([...pack.files.keys()]).toContain('data/test/function/repeat/evil_gate.mcfunction');
    expect(linesOf(pack).filter((line) => /^(op|say) /.test(line))).toEqual([]);
  });

  it.each([
    ['1.14.4', 'functions', { pack_format: 4 }],
    ['1.20.4', 'functions', { pack_format: 26 }],
    ['1.21.1', 'function', { pack_format: 48 }],
    ['26.1', 'function', { min_format: [101, 1] }],
  ])('for %s has the folders and the format of that version', async (gameVersion, folder, format) => {
    const project = await newProject({ gameVersion });
    await project.run('schedule every 2 times 3 run setblock 0 0 0 stone strict');
    const { pack } = await expectSamePlay(project, { ticks: 8, gameVersion });
    expect(pack.files.has(`data/test/${folder}/start.mcfunction`)).toBe(true);
    expect(JSON.parse(pack.files.get('pack.mcmeta')).pack).toMatchObject(format);
    expect(linesOf(pack).some((line) => line.endsWith(' strict'))).toBe(gameVersion === '26.1');
  });

  it('is refused for a game that has no schedules', async () => {
    await expect(packOf(await newProject({ gameVersion: '1.13.2' }))).rejects.toThrow(/1\.14 or later/);
  });

  it('passes on the commands that only the game has', async () => {
    const project = await newProject();
    const sound = 'playsound minecraft:block.bell.use block @a 0 0 0';
    await project.run(
      `function append show:bell ${sound}`,
      'function append show:bell setblock 0 0 0 gold_block',
    );
    await project.run('schedule in 5 run function show:bell');
    const { pack } = await expectSamePlay(project, { ticks: 6 });
    expect(pack.files.get('data/test/function/action/show_bell.mcfunction')).toContain(sound);
    expect(pack.warnings).toEqual([]);
  });

  it('lists what it leaves out', async () => {
    const project = await newProject();
    await project.run('schedule in 3 as note run storage set test:notes 0 0 0 {a:1}');
    expect((await packOf(project)).warnings).toEqual([expect.stringContaining('"note" is left out')]);
  });
});
