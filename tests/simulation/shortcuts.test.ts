// Dust's cached graph, skipped inert blocks, sleeping hoppers and steady blocks must make the very records that the plain rules do.
import fc from 'fast-check';
import { expect, it } from 'vitest';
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
      records.push(`${kind.name} ${kind.placed ? record.pos : ''} ${state} from ${cause}`);
    }
  }
  return records;
}

/** `afterEach` sees the mechanics that take shortcuts. */
async function expectAlike(scripts, afterEach) {
  await fc.assert(
    fc.asyncProperty(scripts, async (script) => {
      const [quick, plain] = await rigs();
      for (const rig of [quick, plain]) await runAll(rig, script);
      afterEach(quick.project.workspace.world);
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
  await expectAlike(scripts, ({ levels: [level] }) => {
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
  await expectAlike(scripts, ({ mechanics }) => (asleep += mechanics.tickingBlockEntities.sleepers.size));
  expect(asleep).toBeGreaterThan(RUNS.numRuns);
}, 600_000);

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
