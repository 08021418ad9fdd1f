import { expect, it } from 'vitest';
import { item, newYard } from '../support/moving.ts';

const RAIL = 'rail[shape=east_west]';
const LIT_ACTIVATOR = 'activator_rail[shape=east_west,powered=true] strict';
const cargoOf = (cart) => cart.get('Items').value.map(({ value }) => value.get('count').value);

it('trade items with hoppers and chests, and gather them from the ground', async () => {
  const { set, summon, step, all, items } = await newYard();
  await set(
    '0 0 0 hopper',
    `0 1 0 ${RAIL}`,
    `3 0 0 ${RAIL}`,
    '3 1 0 hopper{Items:[{Slot:0b,id:coal,count:2}]}',
  );
  await set(
    `6 0 0 ${RAIL}`,
    '6 1 0 chest{Items:[{Slot:0b,id:coal,count:9}]}',
    `9 0 0 ${RAIL}`,
    '9 1 0 stone',
  );
  await summon('chest_minecart 0 1 0 {Items:[{Slot:3b,id:stone,count:5}]}', 'chest_minecart 3 0 0');
  await summon('hopper_minecart 6 0 0', 'hopper_minecart 9 0 0', item('9 2 0', 'apple', 40));
  await step(9);
  expect(await items('0 0 0')).toEqual(['0:2 stone']);
  expect([...all('chest_minecart'), ...all('hopper_minecart')].map(cargoOf)).toEqual([[3], [2], [9], [40]]);
});

it('show their load to a comparator on a detector rail, and roll further when empty', async () => {
  const { run, set, summon, step, read, all } = await newYard();
  const full = `Items:[${[0, 1, 2, 3, 4].map((slot) => `{Slot:${slot}b,id:stone,count:64}`)}]`;
  await set('0 0 0 detector_rail', '1 0 0 comparator[facing=west]', '2 0 0 redstone_wire');
  await run(`fill -9 0 4 9 0 4 ${RAIL}`, `fill -9 0 8 9 0 8 ${RAIL}`);
  await summon(`hopper_minecart 0 0 0 {${full}}`, `hopper_minecart -9 0 4 {Motion:[0.2d,0d,0d],${full}}`);
  await summon('hopper_minecart -9 0 8 {Motion:[0.2d,0d,0d]}');
  await step(10);
  expect(await read('2 0 0', 'power')).toBe('15');
  const [, heavy, light] = all('hopper_minecart').map(({ velocity }) => velocity[0]);
  expect([heavy, light]).toEqual([expect.closeTo(0.2 * 0.98 ** 10, 6), expect.closeTo(0.2 * 0.995 ** 10, 6)]);
});

it('answer an activator rail, each kind in its way', async () => {
  const { run, set, summon, step, read, all } = await newYard();
  await set(...[-10, -6, -2, 10].map((x) => `${x} 0 0 ${LIT_ACTIVATOR}`));
  await run('scoreboard objectives add n dummy');
  await summon('minecart -10 0 0 {Passengers:[{id:pig}]}', 'hopper_minecart -6 0 0', 'tnt_minecart 10 0 0');
  await summon('command_block_minecart -2 0 0 {Command:"scoreboard players add runs n 1"}');
  await step(80);
  expect([all('pig')[0].vehicle, all('pig')[0].pos]).toEqual([undefined, [-9.5, 0, 1.5]]);
  expect([all('hopper_minecart')[0].number('Enabled'), await run('score runs n')]).toEqual([0, 20]);
  expect(all('tnt_minecart')).toHaveLength(1);
  await step();
  expect([all('tnt_minecart'), await read('10 -1 0'), await read('10 -1 1')]).toEqual([[], 'stone', 'air']);
});

it('scoop up a mob, run on fuel, and break on a cactus', async () => {
  const { run, summon, step, all, dropped } = await newYard();
  await run(`fill -12 0 0 12 0 0 ${RAIL}`, `fill -12 0 4 12 0 4 ${RAIL}`, 'setblock 0 0 8 cactus strict');
  await summon('minecart -5 0 0 {Motion:[0.4d,0d,0d]}', 'villager -2 0 0', 'chest_minecart 0 1 8');
  await summon('furnace_minecart -12 0 4 {Fuel:50s,PushX:1d}');
  await step(7);
  expect(dropped()).toEqual(['1 chest_minecart']);
  await step(43);
  expect(all('villager')[0].pos).toEqual(all('minecart')[0].pos);
  expect(all('furnace_minecart')[0].x).toBeCloseTo(-11.5 + 49 * 0.2);
});

it.each(['kill @e[type=!item]', 'execute as @e[type=!item] run damage @s 9'])(
  'spill their cargo on %s, whatever the rule on drops says',
  async (line) => {
    const { run, summon, dropped } = await newYard();
    await summon(
      'chest_minecart 0 0 0 {Items:[{Slot:3b,id:stone,count:5}]}',
      'oak_chest_boat 4 0 0 {Items:[{Slot:0b,id:coal,count:2}]}',
    );
    await run('gamerule entity_drops false', line);
    expect(dropped().sort()).toEqual(['2 coal', '5 stone']);
  },
);
