import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { unpackPoses } from '#shared/poses.ts';
import { packFolder } from '../support/data-packs.ts';
import { functionFiles, resultOf } from '../support/game.ts';
import { expectNoFaults, expectSamePlay, exportedMap, linesOf, packOf } from '../support/pack-play.ts';
import { newProject, scratch } from '../support/project.ts';
import { spyglassErrors } from '../support/spyglass.ts';

/** The spawn's chunks are loaded in any case, so the scene is far from them. */
const FAR = 'execute positioned 1008 64 1008 run';
const far = (...lines) => lines.map((line) => `${FAR} ${line}`);
const SCENE = [
  'setworldspawn 0 64 0',
  ...far(
    'fill ~-2 ~-1 ~-2 ~9 ~-1 ~2 stone',
    'fill ~-1 ~ ~ ~1 ~2 ~ 40%gold_block,30%glass,30%redstone_lamp',
    'setblock ~8 ~ ~ stone_button[face=floor]',
  ),
];
const GATE = '~-1 ~ ~ ~1 ~2 ~';
const PRESS = `${FAR} use ~8 ~ ~`;

async function projectOf(lines, options = {}) {
  const project = await newProject(options);
  await project.run(...lines);
  return project;
}

async function scene(project) {
  const area = { dimension: 'minecraft:overworld', centre: [63, 63], radius: 3 };
  const poses = new Map();
  for (let update = { serial: 0, more: true }; update.more;) {
    update = await project.request('view.figures', { ...area, known: update.serial });
    for (const [slot, pose] of unpackPoses(update.poses)) poses.set(slot, pose);
  }
  return {
    blocks: await project.run('blocks 1000 58 1000 1018 74 1016'),
    displays: [...poses.values()].map(String).sort(),
  };
}

describe('an exported world plays as the project does', () => {
  const small = fc.integer({ min: 1, max: 4 });
  const order = fc.constantFrom('up', 'west', 'outward', 'random');
  const animation = fc.oneof(
    fc
      .tuple(fc.constantFrom('up', 'down', 'north', 'west'), small)
      .map(([way, far]) => `slide ${GATE} ${way} ${far}`),
    fc
      .tuple(fc.constantFrom('reveal', 'remove', 'toggle'), order)
      .map(([verb, how]) => `${verb} ${GATE} ${how}`),
    small.map((times) => `blink ${GATE} ${times}`),
    small.map((pages) => `flipbook ~-1 ~ ~ ~-1 ~2 ~ ${pages} 1 0 0 ~4 ~ ~`),
    fc
      .tuple(small, fc.constantFrom('0 1', '90 1', '0 0.5', '60 1 in z'))
      .map(([frames, end]) => `glide ${GATE} ${frames} 0 2 -3 ${end}`),
  );
  const step = fc
    .tuple(fc.integer({ min: 1, max: 12 }), small, fc.constantFrom('', 'reverse '), animation)
    .map(
      ([delay, every, reverse, words]) =>
        `sequence add main step in ${delay} every ${every} ${reverse}${words}`,
    );
  const ending = fc.constantFrom(
    [],
    ['sequence loop main after 3'],
    ['schedule in 17 run sequence start main'],
  );

  it('for seeded random sequences, with loops, restarts and a button', async () => {
    const playsAlike = async (steps, lines, pressAt) => {
      const project = await projectOf(SCENE);
      for (const line of far(...steps))
        await project.run(line).catch((error) => expect(error.message).toMatch(/only air/));
      await project.run(`${FAR} sequence trigger main block ~8 ~ ~`, ...lines, `tick step ${pressAt}`, PRESS);
      expect((await expectSamePlay(project, { ticks: 50, sight: scene })).warnings).toEqual([]);
    };
    const steps = fc.array(step, { minLength: 2, maxLength: 5 });
    await fc.assert(fc.asyncProperty(steps, ending, fc.integer({ min: 5, max: 35 }), playsAlike), {
      seed: 17,
      numRuns: Number(process.env.TICKSTONE_RUNS ?? 3),
      endOnFailure: true,
    });
  });

  const OPEN_AND_CLOSE = far(
    `sequence add main Gate in 2 every 2 slide ${GATE} up 3`,
    `sequence add main Gate in 10 every 1 reverse slide ${GATE} up 3`,
  );

  it('from its loading, in a loop', async () => {
    const project = await projectOf([
      ...SCENE,
      ...OPEN_AND_CLOSE,
      'sequence trigger main load',
      'sequence loop main after 2',
    ]);
    await expectSamePlay(project, { ticks: 32, sight: scene, start: false });
  });

  it.each([[[]], [['sequence trigger main load']], [['sequence loop main after 8']]])(
    'for a blink that never ends, with %j',
    async (lines) => {
      const blink = `sequence add main Lamp in 2 every 3 blink ${GATE} forever dirt`;
      const project = await projectOf([
        ...SCENE,
        ...far(blink),
        'sequence add main Hi in 4 chat Hi',
        ...lines,
      ]);
      const start = !lines[0]?.endsWith('load');
      expect((await expectSamePlay(project, { ticks: 30, sight: scene, start })).warnings).toEqual([]);
    },
  );

  it.each([
    ['block ~8 ~ ~', [PRESS]],
    ['enter ~4 ~ ~ ~5 ~1 ~1', ['dummy Alex spawn', 'teleport Alex 1012 64 1008']],
    ['function map:open', ['game function map:open']],
  ])('by the trigger %s, with the scene put back as the dialog would export it', async (trigger, lines) => {
    const project = await projectOf([...SCENE, OPEN_AND_CLOSE[0]]);
    const closed = await project.run('blocks 1007 64 1008 1009 70 1008');
    expect(await project.request('files.defaults')).toEqual({ animated: true, from: 0 });
    await project.run('tick step 20', `${FAR} sequence trigger main ${trigger}`, 'setblock 0 0 0 dirt');
    expect(await project.request('files.defaults')).toEqual({ animated: true, from: 20 });

    const { map } = await exportedMap(project, 20);
    const gate = (each) => each.run('tick step', 'blocks 1007 64 1008 1009 70 1008');
    expect(await gate(map)).toEqual(closed);
    for (const each of [project, map]) await each.run(...lines);
    for (let tick = 0; tick < 9; tick++) expect(await gate(map)).toEqual(await gate(project));
    expect(await gate(map)).not.toEqual(closed);
    await project.run('sequence reset main', ...(lines[0] === PRESS ? ['tick step 20', PRESS] : []));
    expect(await project.request('files.defaults')).toEqual({ animated: true, from: 20 });
  });

  it('from the tick at which a step joined a later round', async () => {
    const project = await projectOf([
      ...SCENE,
      ...OPEN_AND_CLOSE,
      'sequence loop main after 2',
      'tick step 17',
      ...far('sequence add main Lamp in 1 every 2 blink ~5 ~ ~ ~5 ~ ~ 1 dirt'),
    ]);
    await expectSamePlay(project, { at: 17, ticks: 20, sight: scene });
  });

  it('for biomes, a replacement and a destroying fill that are too large for one command', async () => {
    const project = await projectOf([
      'fill 0 0 0 40 20 40 stone',
      'schedule in 1 run fillbiome 2 2 2 45 45 45 desert',
      'schedule in 1 run replace 0 0 0 40 20 40 stone glass',
      'schedule in 2 run fill 0 20 0 40 40 40 dirt destroy',
    ]);
    const sight = (each) =>
      Promise.all(['count', 'biome 0 0 0', 'biome 47 47 47', 'biome 48 0 0'].map((line) => each.run(line)));
    expect((await expectSamePlay(project, { ticks: 2, sight })).warnings).toEqual([]);
  });

  it('for a schedule that was placed at 0 0 0, and not at the spawn', async () => {
    const project = await projectOf([
      'execute positioned 0 0 0 run schedule in 1 run game setblock ~ ~1 ~ stone',
      'schedule in 1 run setblock 0 0 0 dirt',
      'schedule in 1 run say Hi',
    ]);
    await expectSamePlay(project, { ticks: 1, sight: (each) => each.run('block 0 1 0') });
    expect((await project.run('block 0 1 0')).state).toBe('minecraft:stone');
    const { tracks } = await project.request('timeline.view', { from: 0, to: 9, resolution: 1, limit: 9 });
    expect(tracks.map(({ hasPlace }) => hasPlace)).toEqual([true, true, false]);
  });

  it('for a click that moves a piston and starts a repeater', async () => {
    const project = await projectOf([
      ...SCENE,
      ...far(
        'setblock ~4 ~ ~ lever[face=floor]',
        'setblock ~5 ~ ~ piston[facing=east]',
        'setblock ~4 ~ ~1 repeater[facing=north]',
      ),
      ...['tick step 5', `${FAR} use ~4 ~ ~`],
    ]);
    // The click falls between ticks 5 and 6, so only the lever is yet to show it.
    const sight = (each, tick) => (tick === 5 ? each.run('block 1013 64 1008') : scene(each));
    await expectSamePlay(project, { ticks: 10, sight });
  });

  it("for more commands in a tick than the game's limit", async () => {
    const project = await projectOf([
      'schedule in 1 run fill 0 0 0 63 31 47 stone,dirt,glass,andesite,granite,diorite',
      'schedule in 2 run setblock 0 50 0 gold_block',
    ]);
    expect(linesOf(await packOf(project)).length).toBeGreaterThan(65_536);
    const { warnings } = await expectSamePlay(project, { ticks: 2, sight: (each) => each.run('count') });
    expect(warnings).toEqual([]);
  });

  it("for relative positions and far entities, whatever the world's spawn", async () => {
    const project = await projectOf([
      'function define a:f setblock ~5 ~64 ~5 gold_block',
      'function append a:f summon marker ~5 ~65 ~5',
      'function append a:f summon marker 5000 64 5000',
      'fill 40 90 40 50 90 50 stone',
      'schedule function a:f 2',
    ]);
    const sight = (each) => resultOf(each, 'execute if entity @e');
    const { map } = await expectSamePlay(project, { ticks: 3, sight });
    expect(await resultOf(map, 'execute if entity @e')).toBe(2);
    expect(
      await resultOf(map, 'execute positioned 5 65 5 if block ~ ~-1 ~ gold_block if entity @e[distance=..1]'),
    ).toBe(1);
  });

  it("for a step's command that counts from the world spawn", async () => {
    const project = await projectOf([
      'setworldspawn 20 70 20',
      'sequence add main a in 1 run setblock ~ ~ ~1 stone',
    ]);
    await expectSamePlay(project, { ticks: 1, sight: (each) => each.run('block 20 70 21') });
    expect((await project.run('block 20 70 21')).state).toBe('minecraft:stone');
  });

  it('for smooth motion that ends as displays', async () => {
    const project = await projectOf([
      ...SCENE,
      ...far(`sequence add main Gate in 1 every 1 glide ${GATE} 2 0 2 -3 90 2`),
    ]);
    const { map } = await expectSamePlay(project, { ticks: 3, sight: scene });
    expect((await scene(map)).displays).toHaveLength(9);
  });

  it('where functions schedule themselves, which then run once and not twice', async () => {
    const beat = (holder, id) => [`scoreboard players add ${holder} v 1`, `schedule function ${id} 3t`];
    const project = await projectOf([
      `datapack add ${JSON.stringify(packFolder('beat', functionFiles({ 'p:beat': beat('pack', 'p:beat') })))}`,
      'scoreboard objectives add v dummy',
      ...beat('own', 'o:beat').map((line) => `function append o:beat ${line}`),
      'schedule function p:beat 2t',
      'sequence add main Beat in 1 run function o:beat',
      'schedule every 2 times 5 run setblock 0 0 0 stone',
    ]);
    const sight = async (each) => [await each.run('score pack v'), await each.run('score own v')];
    await expectSamePlay(project, { ticks: 12, sight });
    expect(await sight(project)).toEqual([4, 4]);
  });

  it('through a guard that returns, and a merge that keeps what players put in', async () => {
    const project = await projectOf([
      'setblock 0 60 0 chest',
      'function define a:f execute if block 0 64 0 stone run return 0',
      'function append a:f setblock 0 70 0 glass',
      'function append a:f data merge block 0 60 0 {CustomName:"Loot"}',
      'schedule in 1 run data merge block 0 60 0 {CustomName:"Soon"}',
      'schedule every 2 times 2 run function a:f',
    ]);
    const { map } = await exportedMap(project);
    await map.run(
      'game function test:start',
      'setblock 0 64 0 stone',
      'item replace block 0 60 0 container.0 with apple',
    );
    expect((await map.run('tick step 2', 'block 0 70 0')).state).toBe('minecraft:air');
    expect((await map.run('setblock 0 64 0 air', 'tick step 2', 'block 0 60 0')).nbt).toMatch(
      /^(?=.*apple).*Loot/,
    );
    await expectNoFaults(map);
  });
});

describe('a data pack', () => {
  it('forces the chunks that redstone runs through, and leaves forced what the map had forced', async () => {
    const project = await projectOf([
      'fill 0 63 0 100 63 0 stone',
      'fill 1 64 0 99 64 0 repeater[facing=west]',
      'forceload add 32 0',
      'schedule in 5 run setblock 0 64 0 redstone_block',
    ]);
    const { map } = await exportedMap(project);
    const forced = async (verb) =>
      (await map.run(`game function test:${verb}`, 'game forceload query')).result;
    expect([await forced('start'), await forced('stop')]).toEqual([7, 1]);
  });

  it('draws a mix once for a function that is called anywhere, and says so', async () => {
    const project = await projectOf(['function define a:f fill ~ ~ ~ ~3 ~3 ~3 75%stone,25%dirt']);
    const { map, warnings } = await exportedMap(project);
    const counts = await map.run(
      'forceload add 0 0',
      'game execute positioned 2 9 2 run function a:f',
      'count 2 9 2 5 12 5',
    );
    expect(counts['minecraft:stone'] + counts['minecraft:dirt']).toBe(64);
    expect(counts['minecraft:stone']).toBeGreaterThan(counts['minecraft:dirt']);
    expect(warnings).toEqual([expect.stringContaining('the same way each time')]);
  });

  it('says that a camera cue is lost, and why', async () => {
    const project = await projectOf([
      'sequence add main view in 1 camera 0 80 0 facing 0 64 0',
      'schedule in 5 as look run cue camera 0 80 0 facing 0 64 0',
    ]);
    expect((await packOf(project, 3)).warnings).toEqual(
      ['look', 'view'].map((name) => expect.stringMatching(`"${name}" is left out.*camera`)),
    );
  });

  it("says that a world from before its sequence's button has none", async () => {
    const project = await projectOf([
      'sequence add main Hi in 1 chat Hi',
      'tick step 9',
      'setblock 0 0 0 lever strict',
      'sequence trigger main block 0 0 0',
    ]);
    expect((await exportedMap(project)).warnings).toEqual([
      expect.stringContaining('is not there at tick 0'),
    ]);
    expect((await exportedMap(project, 9)).warnings).toEqual([]);
  });

  it("does not take the name of one of the map's own packs", async () => {
    const folder = packFolder('test', functionFiles({ 'p:f': ['say Hi'] }));
    expect((await packOf(await projectOf([`datapack add ${JSON.stringify(folder)}`]))).name).toBe(
      'test_show',
    );
  });

  it("passes on a function's lines as they were typed", async () => {
    const lines = [
      'execute if block 0 64 0 stone run return 0',
      'data merge block 0 60 0 {Lock:"a"}',
      'forceload add 0 0',
      'say Hello @p',
      'tellraw @a ["Score: ",{"score":{"name":"x","objective":"y"},"color":"red"}]',
      'setblock ~ 71 0 air destroy',
      'return 7',
    ];
    const pack = await packOf(await projectOf(lines.map((line) => `function append a:f ${line}`)));
    expect([pack.files.get('data/a/function/f.mcfunction'), pack.warnings]).toEqual([
      `${lines.join('\n')}\n`,
      [],
    ]);
  });

  it("writes Tickstone's relative forms and newer NBT for an older game", async () => {
    const lines = [
      'setblock ~ ~-1 ~ stone strict',
      'fill ~ ~ ~ ~40 ~40 ~40 dirt',
      'fill ~ ~ ~ ~3 ~3 ~3 glass walls',
      'execute if block ~ ~-1 ~ stone,dirt run setblock ~ ~-2 ~ gold_block',
      'execute if block ~ ~-1 ~ stone run return fail',
      'setblock ~ ~-3 ~ tnt',
    ];
    const project = await projectOf(
      [
        ...lines.map((line) => `function append a:f ${line}`),
        'schedule in 1 run setblock 0 9 0 chest{x:[1,"a"],"":1,Lock:"a\\nb"}',
      ],
      { gameVersion: '1.20.1' },
    );
    const { map, warnings } = await exportedMap(project);
    expect(warnings.join()).toMatch(/mixed types.*empty key.*line break/);
    await map.run(
      'forceload add 0 0 63 63',
      'game function test:start',
      'game execute positioned 7 20 7 run function a:f',
      'tick step',
    );
    await project.run('execute positioned 7 20 7 run function a:f', 'tick step');
    for (const line of ['count', 'blocks 5 15 5 12 25 12'])
      expect(await map.run(line)).toEqual(await project.run(line));
    await expectNoFaults(map);
  });

  it.each(['1.20.3', '26.1'])('for %s has no line that Spyglass finds wrong', async (gameVersion) => {
    const steps = [
      `every 2 slide ${GATE} up 2`,
      `every 2 blink ${GATE} 1`,
      `every 1 reverse glide ~ ~-1 ~ ~ ~-1 ~ 2 1 0 0 45 0.5 out x`,
      'sound block.bell.use ~ ~ ~',
      'particles flame ~ ~ ~',
      'title "Quoted" \\ @a',
      'chat Hello',
    ];
    const project = await projectOf(
      [
        ...SCENE,
        ...far(...steps.map((words) => `sequence add "Évil ../name" step in 1 ${words}`)),
        ...far('sequence trigger "Évil ../name" block ~8 ~ ~', 'sequence trigger other enter ~ ~ ~ ~1 ~1 ~1'),
      ],
      { gameVersion },
    );
    const pack = await packOf(project);
    const lines = [...new Set(linesOf(pack))];
    const errors = await spyglassErrors(lines.join('\n'), gameVersion, scratch());
    expect([...errors].map(([line, message]) => `${lines[line - 1]}: ${message}`)).toEqual([]);
    expect(lines.join()).toMatch(/^(?=.*summon)(?=.*playsound)(?=.*particle)(?=.*title)(?=.*if entity)/);
    expect(pack.warnings).toEqual([]);
  });
});
