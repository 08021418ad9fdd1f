import { expect, it } from 'vitest';
import { activityAt } from '#main/features/simulation/views.ts';
import { packFolder } from '../support/data-packs.ts';
import { expectResults, projectWithData, resultOf } from '../support/game.ts';

const EGGS = {
  pools: [
    { rolls: 1, entries: [{ type: 'item', name: 'egg', functions: [{ function: 'set_count', count: 16 }] }] },
  ],
};
const LOOT = '{LootTable:"t:eggs"}';
const FULL = `{Items:[${[0, 1, 2, 3, 4].map((slot) => `{Slot:${slot}b,id:"dirt",count:64}`)}]}`;
const ONE = '{Items:[{Slot:0b,id:"dirt"}]}';
const rolled = (x, y) => `unless data block ${x} ${y} 0 LootTable if data block ${x} ${y} 0 Items[0]`;
const unrolled = (x, y) => `if data block ${x} ${y} 0 LootTable`;

/** What is built, and what holds five ticks later. */
const MACHINES = [
  [[`setblock 0 1 0 chest${LOOT}`, 'setblock 0 0 0 hopper'], 'if items block 0 0 0 container.0 egg'],
  [[`setblock 4 1 0 chest${LOOT}`, `setblock 4 0 0 hopper${FULL}`], unrolled(4, 1)],
  [[`setblock 8 0 0 barrel${LOOT}`, 'setblock 8 1 0 hopper'], unrolled(8, 0)],
  [[`setblock 12 0 0 barrel${LOOT}`, `setblock 12 1 0 hopper${ONE}`], rolled(12, 0)],
  [[`setblock 16 0 0 hopper${LOOT}`], rolled(16, 0)],
  [[`setblock 20 0 0 dropper${LOOT}`], unrolled(20, 0)],
  [
    [`setblock 24 0 0 dropper[facing=up]${LOOT}`, 'setblock 24 1 0 chest', 'setblock 25 0 0 redstone_block'],
    'if items block 24 1 0 container.0 egg',
  ],
  [[`setblock 28 0 0 dispenser${LOOT}`, 'setblock 29 0 0 redstone_block'], 'if entity @e[type=egg]'],
  [
    ['setblock 33 0 0 comparator[facing=west]', `setblock 32 0 0 chest${LOOT}`],
    'if block 33 0 0 comparator[powered=true]',
  ],
  [[`setblock 36 1 0 furnace${LOOT}`, 'setblock 36 0 0 hopper'], 'unless data block 36 0 0 Items[0]'],
  [
    ['setblock 40 0 0 hopper', `summon chest_minecart 40 1 0 ${LOOT}`],
    'if items block 40 0 0 container.0 egg',
  ],
  [
    [`setblock 44 1 0 chest${LOOT}`, 'setblock 44 0 0 rail', 'summon hopper_minecart 44 0 0'],
    'if items entity @e[type=hopper_minecart] container.0 egg',
  ],
  [['setblock 48 1 0 chest{LootTable:"t:later"}', 'setblock 48 0 0 hopper'], unrolled(48, 1)],
];

it('a machine rolls a loot table when it looks inside, and that replays', async () => {
  const project = await projectWithData({ 'loot_table/eggs.json': EGGS });
  const lines = ['fill 0 -1 -8 50 -1 1 stone', ...MACHINES.flatMap(([built]) => built)];
  await project.run(...lines.map((line) => `game ${line}`), 'tick step 5');
  const hash = await project.run('hash');
  await project.run('tick goto 0', 'resimulate', 'tick goto 5');
  expect(await project.run('hash')).toEqual(hash);
  await expectResults(
    project,
    Object.fromEntries(MACHINES.map(([, holds]) => [`execute ${holds}`, expect.any(Number)])),
  );

  // By now the last hopper is asleep.
  const pack = packFolder('later', { 'data/t/loot_table/later.json': EGGS });
  await project.run('tick step 40', `datapack add ${JSON.stringify(pack)}`, 'tick step');
  expect(await resultOf(project, 'execute if items block 48 0 0 container.0 egg')).toBe(1);
});

it('the editor shows a container without rolling it, and what is put in by hand stays', async () => {
  const project = await projectWithData({ 'loot_table/eggs.json': EGGS });
  const place = { dimension: 'minecraft:overworld', pos: [0, 0, 0] };
  await project.run(`setblock 0 0 0 chest${LOOT}`, 'setblock 1 0 0 comparator[facing=west] strict');
  expect(activityAt(project.workspace.world.levels[0], place.pos).reading).toBe(0);
  expect(await project.request('container.view', place)).toMatchObject({ reading: 0 });
  expect(await resultOf(project, `execute ${unrolled(0, 0)}`)).toBe(1);
  await project.run('container fill 0 0 0 1 dirt');
  expect(await resultOf(project, 'execute if items block 0 0 0 container.* dirt')).toBe(1);
});

it('loot takes the place of the items, is spread over the slots, and follows its seed', async () => {
  const project = await projectWithData({ 'loot_table/eggs.json': EGGS });
  const seeds = ['7L', '7', '8L'];
  for (const [x, seed] of seeds.entries()) {
    await project.run(
      `game setblock ${x} 0 0 barrel${ONE}`,
      `game data merge block ${x} 0 0 {LootTable:"t:eggs",LootTableSeed:${seed}}`,
    );
    expect(await resultOf(project, `execute if items block ${x} 0 0 container.* *`)).toBe(16);
  }
  await expectResults(project, {
    'execute if data block 0 0 0 Items[1]': 1,
    'execute if blocks 0 0 0 0 0 0 1 0 0 all': 1,
    'execute if blocks 0 0 0 0 0 0 2 0 0 all': null,
    [`summon chest_minecart 0 5 0 ${LOOT}`]: 1,
    'execute if items entity @e[type=chest_minecart] container.* egg': 16,
  });
});

it.each([
  ['block 0 0 0', 'setblock 0 0 0 barrel'],
  ['entity @e[type=chest_minecart]', 'summon chest_minecart 0 0 0 '],
])('what a hopper feeds to %s stays, though its table is missing', async (holder, make) => {
  const project = await projectWithData({ 'loot_table/eggs.json': EGGS });
  const lines = ['setblock 0 -1 0 stone', `${make}{LootTable:"t:none"}`, `setblock 0 1 0 hopper${ONE}`];
  await project.run(...lines.map((line) => `game ${line}`), 'tick step 5');
  expect(await resultOf(project, 'execute if items block 0 1 0 container.* dirt')).toBe(null);
  expect(await resultOf(project, `execute if items ${holder} container.* dirt`)).toBe(1);
});
