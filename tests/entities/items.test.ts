import { expect, it } from 'vitest';
import { item, newYard } from '../support/moving.ts';

it('merge while they fit one stack, and despawn at 6000', async () => {
  const { summon, step, dropped } = await newYard();
  await summon(
    item('0 0 0', 'stone', 30),
    item('0 0 0', 'stone', 30, 'Age:5000s'),
    item('0 0 0', 'stone', 30),
  );
  await summon(
    item('0 0 0', 'dirt', 1, 'Age:5950s'),
    item('0 0 0', 'dirt', 2, 'PickupDelay:32767s,Age:-32768s'),
  );
  await step(49);
  expect(dropped()).toEqual(['1 dirt', '2 dirt', '30 stone', '60 stone']);
  await step(5950);
  expect(dropped()).toEqual(['2 dirt', '30 stone', '60 stone']);
  await step();
  expect(dropped()).toEqual(['2 dirt']);
});

it('go into a hopper as far as they fit, but not through a full cube', async () => {
  const { set, summon, step, dropped, items } = await newYard();
  const full = [1, 2, 3, 4].map((slot) => `{Slot:${slot}b,id:dirt,count:1}`);
  await set(`0 0 0 hopper{Items:[{Slot:0b,id:stone,count:60},${full}]}`);
  await set('3 0 0 hopper', '3 1 0 glass', '6 0 0 hopper', '6 1 0 soul_sand');
  await summon(item('0 2 0', 'stone', 10), item('3 2 0', 'coal'), item('6 2 0', 'apple', 5));
  await step(30);
  expect([(await items('0 0 0'))[0], await items('6 0 0')]).toEqual(['0:64 stone', ['0:5 apple']]);
  expect(dropped()).toEqual(['1 coal', '6 stone']);
});

it("are picked up by a player after their delay, unless they are another's", async () => {
  const { run, summon, step, dropped, result } = await newYard();
  await run('scoreboard objectives add p picked_up:stone', 'execute positioned 0 0 0 run dummy A spawn');
  await summon(item('1 0 0', 'stone', 3, 'PickupDelay:10s'), item('1 0 0', 'dirt', 1, 'Owner:[I;0,0,0,1]'));
  await step(9);
  expect(dropped()).toEqual(['1 dirt', '3 stone']);
  await step();
  expect([dropped(), await result('clear A stone 0'), await run('score A p')]).toEqual([['1 dirt'], 3, 3]);
});

it('come from blocks that pistons, water or a lost support break, and a shulker box keeps its contents', async () => {
  const { set, step, dropped, all } = await newYard();
  await set('0 0 0 piston[facing=east]', '1 0 0 shulker_box{Items:[{Slot:4b,id:diamond,count:7}]}');
  await set(
    '5 0 0 stone',
    '5 1 0 torch',
    '5 0 0 air',
    '1 0 6 redstone_wire',
    '0 0 6 water',
    '-1 0 0 redstone_block',
  );
  await step(8);
  expect(dropped()).toEqual(['1 redstone', '1 shulker_box', '1 torch']);
  const box = all('item').find((each) => each.get('Item').value.has('components'));
  const [slot] = box.get('Item').value.get('components').value.get('minecraft:container').value;
  expect([slot.value.get('slot').value, slot.value.get('item').value.get('count').value]).toEqual([4, 7]);
});

it('burn in lava and on cacti, and rise out of a block', async () => {
  const { run, summon, step, dropped, all } = await newYard();
  await run('setblock 0 0 0 lava strict', 'setblock 4 0 0 cactus strict', 'fill 7 0 -1 9 1 1 stone');
  await summon(
    item('0 0 0', 'stick'),
    item('0 0 0', 'netherite_ingot'),
    item('4 1 0', 'coal'),
    item('8 0 0', 'apple'),
  );
  await step(40);
  expect(dropped()).toEqual(['1 apple', '1 netherite_ingot']);
  expect(all('item')[1].y).toBe(2);
});
