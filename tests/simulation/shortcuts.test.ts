// Cached dust and flows, skipped inert blocks, steady blocks, and sleeping hoppers and entities must make the very
// records that the plain rules do.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MOTION, moveIn } from '#main/game/entities/table/motion-record.ts';
import { holding, newRig } from '../support/rig.ts';

const LEVEL = ['north', 'south', 'east', 'west'];
const RUNS = {
  seed: Number(process.env.TICKSTONE_SEED ?? 1),
  numRuns: Number(process.env.TICKSTONE_RUNS ?? 6),
};

const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const facing = (sides, ...names) =>
  fc
    .tuple(fc.constantFrom(...names), fc.constantFrom(...sides))
    .map(([name, side]) => name.replace(/\{|$/, `[facing=${side}]$&`));
/** Across a corner of four chunks. */
const pos = (reach, height) =>
  fc.tuple(
    ...[
      [-reach, reach - 1],
      [0, height],
      [-reach, reach - 1],
    ].map(([min, max]) => fc.noBias(fc.integer({ min, max }))),
  );
const edit = (place, block) =>
  fc.tuple(place, block).map(([at, state]) => `setblock ${at.join(' ')} ${state}`);
const wait = (max) => fc.integer({ min: 1, max }).map((ticks) => `tick step ${ticks}`);
const lines = (line, length) => fc.array(line, { minLength: length, maxLength: length });

async function rigs() {
  const [quick, plain] = [await newRig(), await newRig()];
  plain.project.workspace.world.mechanics.takesShortcuts = false;
  return [quick, plain];
}

/** Goes on past a line that fails, as one does that fills a slot where there is no container. */
async function runAll({ project }, script) {
  for (let done = 0; done < script.length;)
    done += (await project.request('console.run', { lines: script.slice(done) })).length;
}

function recordsOf({ project }) {
  const { history, world } = project.workspace;
  const records = [];
  for (const record of history.recording.cursors(0, history.recording.length)) {
    while (record.next()) {
      const { kind, cause } = record;
      const state = kind.name === 'block' ? world.states.get(record.value(1)).text : '';
      const motion = kind === MOTION ? moveIn(record).after : '';
      records.push(`${kind.name} ${kind.placed ? record.pos : ''} ${state}${motion} from ${cause}`);
    }
  }
  return records;
}

/** `afterEach` sees the workspace that takes shortcuts. */
async function expectAlike(scripts, afterEach) {
  await fc.assert(
    fc.asyncProperty(scripts, async (script) => {
      const [quick, plain] = await rigs();
      for (const rig of [quick, plain]) await runAll(rig, script);
      afterEach(quick.project.workspace);
      expect(recordsOf(quick)).toEqual(recordsOf(plain));
      expect(await quick.run('hash')).toBe(await plain.run('hash'));
      expect(await quick.run('events error')).toEqual([]);
    }),
    { ...RUNS, endOnFailure: true },
  );
}

const REWIND = ['tick step 3', 'tick back 2', 'resimulate'];

it('runs random dust as the plain rules do', async () => {
  const part = weighted(
    [6, fc.constant('redstone_wire')],
    [3, fc.constantFrom('stone', 'glass', 'oak_slab[type=top]', 'target', 'slime_block', 'air')],
    [3, fc.constantFrom('redstone_block', 'redstone_torch', 'redstone_lamp', 'oak_trapdoor[half=top]')],
    [3, facing(LEVEL, 'repeater', 'comparator', 'redstone_wall_torch')],
    [2, facing([...LEVEL, 'up', 'down'], 'sticky_piston', 'observer')],
  );
  const source = edit(pos(4, 1), fc.constantFrom('redstone_block', 'redstone_wire'));
  const bulk = fc
    .tuple(pos(4, 2), part)
    .map(([[x, y, z], state]) => `fill ${x} ${y} ${z} ${x + 1} ${y} ${z} ${state}`);
  const action = weighted([4, edit(pos(4, 2), part)], [4, source], [4, wait(4)], [1, bulk]);
  const scripts = fc
    .tuple(lines(edit(pos(4, 2), part), 50), lines(action, 50), lines(action, 30))
    .map(([parts, first, second]) => [
      'fill -4 0 -4 3 0 3 redstone_wire',
      ...parts,
      ...first,
      ...REWIND,
      ...second,
    ]);
  let cached = 0;
  await expectAlike(scripts, ({ world }) => {
    const [level] = world.levels;
    for (let x = -4; x < 4; x++) for (let z = -4; z < 4; z++) if (level.at(x, 0, z).layoutCache) cached++;
  });
  expect(cached).toBeGreaterThan(RUNS.numRuns);
}, 600_000);

it('runs random hoppers as the plain rules do', async () => {
  const hopper = facing([...LEVEL, 'down'], 'hopper', 'hopper', `hopper${holding('3 stone')}`);
  const part = weighted(
    [5, hopper],
    [2, facing(LEVEL, 'comparator', 'furnace', `dropper${holding('2 egg')}`)],
    [1, fc.constantFrom('chest[type=left]', `chest[type=right]${holding('2 kelp')}`)],
    [2, fc.constantFrom('air', 'redstone_block', 'composter[level=7]', 'rail')],
  );
  const at = (command) => pos(3, 3).map((place) => command.replace('@', place.join(' ')));
  const action = weighted(
    [3, wait(40)],
    [2, edit(pos(3, 2), part)],
    [1, at('item replace block @ container.0 with kelp 2')],
    [1, at('summon item @ {Item:{id:"kelp",count:2},Motion:[0.2d,0d,0.1d]}')],
    [1, at(`summon chest_minecart @ ${holding('2 dirt')}`)],
  );
  const scripts = fc
    .tuple(lines(edit(pos(3, 2), part), 40), lines(action, 30), lines(action, 20))
    .map(([parts, first, second]) => [...parts, ...first, ...REWIND, ...second, 'tick step 32']);
  let asleep = 0;
  await expectAlike(scripts, ({ world }) => (asleep += world.mechanics.tickingBlockEntities.sleepers.size));
  expect(asleep).toBeGreaterThan(RUNS.numRuns);
}, 600_000);

it('runs random entities as the plain rules do', async () => {
  const part = weighted(
    [4, fc.constantFrom('air', 'stone', 'oak_slab', 'oak_fence', 'sand', 'redstone_block')],
    [3, fc.constantFrom('water', 'water', 'oak_sign[waterlogged=true]', 'lava', 'soul_sand', 'blue_ice')],
    [2, fc.constantFrom('rail', 'powered_rail', 'detector_rail', 'activator_rail', 'hopper')],
    [2, fc.constantFrom('slime_block', 'cobweb', 'oak_pressure_plate', 'tripwire', 'big_dripleaf')],
    [1, facing([...LEVEL, 'up'], 'sticky_piston')],
  );
  const types = [
    'minecart',
    'tnt_minecart',
    'oak_boat',
    'pig',
    'shulker',
    'mannequin',
    'armor_stand',
    'arrow',
  ];
  const kind = fc.constantFrom(...types, 'item', 'item', 'experience_orb', 'item_display');
  const summon = fc
    .tuple(kind, pos(30, 30))
    .map(([type, at]) => `summon ${type} ${at.map((n) => (n / 10).toFixed(1)).join(' ')} {Item:{id:"kelp"}}`);
  const one = fc
    .tuple(kind, pos(3, 1))
    .map(([type, [x, y, z]]) => `@e[type=${type},x=${x},y=${y},z=${z},sort=nearest,limit=1]`);
  const data = fc.constantFrom('NoGravity:1b', 'NoGravity:0b', 'Motion:[0.2d,0.3d,0d]', 'Pos:[0d,2d,0d]');
  const action = weighted(
    [5, wait(25)],
    [4, edit(pos(3, 1), part)],
    [3, summon],
    [1, one.map((it) => `kill ${it}`)],
    [1, fc.tuple(one, one).map(([rider, vehicle]) => `ride ${rider} mount ${vehicle}`)],
    [1, fc.tuple(one, data).map(([it, tags]) => `data merge entity ${it} {${tags}}`)],
  );
  const scripts = fc
    .tuple(lines(summon, 10), lines(action, 30), lines(action, 15))
    .map(([crowd, first, second]) => [
      'fill -4 -1 -4 3 4 3 glass hollow',
      ...crowd,
      ...first,
      ...REWIND,
      ...second,
    ]);
  let asleep = 0;
  await expectAlike(scripts, ({ game: { entities } }) => {
    asleep += entities.roster.begin().filter((member) => member.asleep).length;
  });
  expect(asleep).toBeGreaterThan(RUNS.numRuns);
}, 600_000);

it.each([
  [
    'the mannequin under it goes',
    ['summon mannequin 0 0 0', 'summon minecart 0 3 0', 'tick step 40', 'tp @e[type=mannequin] 7 0 7'],
  ],
  [
    'its floor goes as it is falling asleep',
    // Each item's rest cycle starts a tick later than the last one's.
    Array.from({ length: 16 }, (_, at) => [
      'summon item 0 0 0 {Item:{id:"kelp"},OnGround:1b}',
      `tick step ${3 + (at >> 2)}`,
      'setblock 0 -1 0 air',
      'tick step 8',
      'kill @e',
      'setblock 0 -1 0 stone',
    ]).flat(),
  ],
  [
    'its quiet ticks are run again',
    [
      ...[-6, 6].map((z) => `summon item 0 0 ${z} {Item:{id:"kelp"},Motion:[0.002d,0d,0d]}`),
      'tick step 9',
      ...Array(8).fill(['tick step 1', 'tick back 1', 'resimulate']).flat(),
    ],
  ],
])('keeps an entity moving when %s', async (_, lines) => {
  const [quick, plain] = await rigs();
  for (const rig of [quick, plain]) await rig.run('fill -8 -1 -8 8 -1 8 stone', ...lines, 'tick step 8');
  expect(recordsOf(quick)).toEqual(recordsOf(plain));
});

it('updates a block that arrives while dust is sending its updates', async () => {
  const heard = [];
  for (const rig of await rigs()) {
    const { behaviours } = rig.project.workspace.world.mechanics;
    let count = 0;
    behaviours.register('minecraft:gold_block', { neighbourChanged: () => count++ });
    behaviours.register('minecraft:iron_block', {
      neighbourChanged(ref) {
        if (ref.level.at(1, 0, 0).block.power > 0)
          ref.level.at(1, 1, 0).set(behaviours.plain('minecraft:gold_block'));
      },
    });
    await rig.set('1 0 0 redstone_wire', '0 0 0 redstone_block', '0 0 0 air', '2 0 0 iron_block');
    await rig.set('0 0 0 redstone_block');
    heard.push(count);
  }
  expect(heard[0]).toBeGreaterThan(0);
  expect(heard[0]).toBe(heard[1]);
});

it.each([
  ['is set', 'setblock 7 4 5 redstone_lamp strict'],
  ['is filled in', 'fill 7 0 0 15 15 15 redstone_lamp strict'],
])('updates a lamp that %s where dust had found only air', async (_, line) => {
  const rig = await newRig();
  await rig.set('5 3 5 stone', '6 4 5 stone', '5 4 5 redstone_wire');
  await rig.set('4 4 5 redstone_block', '4 4 5 air');
  await rig.run(line);
  await rig.set('4 4 5 redstone_block');
  expect((await rig.run('block 7 4 5')).state).toBe('minecraft:redstone_lamp[lit=true]');
});

it('wakes a hopper for the far half of a double chest', async () => {
  const rig = await newRig();
  await rig.set('3 1 0 hopper[facing=down]', '3 2 0 chest[type=left]', '4 2 0 chest[type=right]');
  await rig.step(32);
  expect(rig.project.workspace.world.mechanics.tickingBlockEntities.sleepers.size).toBe(1);
  await rig.run('item replace block 4 2 0 container.0 with kelp', 'tick step');
  expect(await rig.items('3 1 0')).toEqual(['0:1 kelp']);
});

it.each([
  ['leaves', ['tp @e[type=chest_minecart] 9 0 9']],
  ['is killed', ['kill @e[type=chest_minecart]']],
  ['is loaded', ['item replace entity @e[type=chest_minecart] container.0 with kelp']],
  [
    'comes back by a rewind',
    ['tp @e[type=chest_minecart] 9 0 9', 'tick step 40', 'tick back 50', 'kill @e[type=chest_minecart]'],
  ],
])('wakes a hopper when the minecart on it %s', async (_, lines) => {
  const script = [
    'setblock 0 0 0 hopper',
    'summon chest_minecart 0 1 0',
    'summon item 0.5 1.5 0.5 {Item:{id:"kelp",count:2},NoGravity:1b}',
    'tick step 64',
    ...lines,
    'tick step 20',
  ];
  const [quick, plain] = await rigs();
  for (const rig of [quick, plain]) await runAll(rig, script);
  expect(await quick.items('0 0 0')).not.toEqual([]);
  expect(recordsOf(quick)).toEqual(recordsOf(plain));
});
