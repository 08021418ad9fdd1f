import { expect, it } from 'vitest';
import { newRig } from '../../../../../tests/support/rig.ts';

it('breaks each kind of block when what holds it goes, and not before', async () => {
  const standing =
    `torch redstone_torch redstone_wire repeater comparator rail powered_rail stone_pressure_plate
    lever[face=floor] oak_button[face=floor] oak_sign red_banner red_carpet snow cake lantern poppy oak_sapling`.split(
      /\s+/,
    );
  const onWalls =
    'wall_torch redstone_wall_torch ladder oak_wall_sign red_wall_banner tripwire_hook lever amethyst_cluster'.split(
      ' ',
    );
  const hanging = [
    'lantern[hanging=true]',
    'oak_hanging_sign',
    'spore_blossom',
    'vine[up=true]',
    'glow_lichen[up=true]',
  ];
  const cases = [
    ...standing.map((block) => [block, '0 4 0']),
    ...onWalls.map((block) => [`${block}[facing=north]`, '0 5 1']),
    ...hanging.map((block) => [block, '0 6 0']),
  ];
  const rig = await newRig();
  for (const [block, support] of cases) {
    await rig.set(`${support} dirt`, `0 5 0 ${block}`, `${support} coarse_dirt`, '1 5 0 glass', '1 5 0 air');
    expect(await rig.read('0 5 0')).toBe(block.split('[')[0]);
    await rig.set(`${support} air`);
    expect(await rig.read('0 5 0'), block).toBe('air');
  }
});

it('fells sugar cane a block a tick', async () => {
  const rig = await newRig();
  await rig.run('fill 0 0 0 0 2 0 sugar_cane strict', 'setblock 0 -1 0 air');
  expect(await rig.watch('0 2 0', undefined, 4)).toEqual(['3:air']);
});

it('breaks a bed or a tall plant whole', async () => {
  const rig = await newRig();
  await rig.set(
    '0 -1 0 dirt',
    '0 0 0 lilac strict',
    '0 1 0 lilac[half=upper]',
    '3 0 0 red_bed[facing=east] strict',
    '4 0 0 red_bed[facing=east,part=head]',
  );
  expect(await rig.run('blocks 0 0 0 4 1 0')).toHaveLength(4);
  await rig.set('0 1 0 air', '4 0 0 air');
  expect(await rig.run('blocks 0 0 0 4 1 0')).toEqual([]);
});

it.each([
  [
    'oak_fence',
    ['spruce_fence', 'stone', 'oak_fence_gate[facing=north]'],
    ['nether_brick_fence', 'pumpkin', 'oak_leaves', 'glass_pane', 'oak_fence_gate[facing=east]'],
  ],
  [
    'glass_pane',
    ['iron_bars', 'glass', 'cobblestone_wall', 'oak_stairs[facing=west]'],
    ['oak_fence', 'oak_slab', 'oak_stairs[facing=east]'],
  ],
])('joins %s to what it should', async (block, joined, apart) => {
  const rig = await newRig();
  await rig.set(`0 0 0 ${block}`);
  for (const neighbour of [...joined, ...apart]) {
    await rig.set(`1 0 0 ${neighbour}`);
    expect(await rig.read('0 0 0', 'east'), neighbour).toBe(String(joined.includes(neighbour)));
  }
});

it('shapes a wall by what is beside and above it', async () => {
  const rig = await newRig();
  const shape = async () => `${await rig.read('0 0 0', 'east')} ${await rig.read('0 0 0', 'up')}`;
  const seen = [];
  for (const block of [
    '0 0 0 cobblestone_wall',
    '1 0 0 stone',
    '-1 0 0 stone',
    '0 1 0 torch',
    '0 1 0 stone',
  ]) {
    await rig.set(block);
    seen.push(await shape());
  }
  expect(seen).toEqual(['none true', 'low true', 'low false', 'low true', 'tall false']);
});

it('turns stairs at corners', async () => {
  const rig = await newRig();
  await rig.set('0 0 0 oak_stairs[facing=north]', '0 0 -1 stone_stairs[facing=west]');
  expect(await rig.read('0 0 0', 'shape')).toBe('outer_left');
  await rig.set('0 0 -1 air', '0 0 1 oak_stairs[facing=east]');
  expect(await rig.read('0 0 0', 'shape')).toBe('inner_right');
});

it('passes distance through leaves and scaffolding a block a tick', async () => {
  const rig = await newRig();
  await rig.run('fill 1 3 0 3 3 0 oak_leaves strict', 'setblock 0 3 0 oak_log');
  expect(await rig.watch('3 3 0', 'distance', 5)).toEqual(['3:3']);
  await rig.run('fill 1 3 5 3 3 5 scaffolding strict', 'setblock 1 2 5 stone');
  expect(await rig.watch('3 3 5', 'distance', 5)).toEqual(['3:2']);
});
