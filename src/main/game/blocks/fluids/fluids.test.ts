import { describe, expect, it } from 'vitest';
import { newRig } from '../../../../../tests/support/rig.ts';

/** A trench along x from 0 to 8. */
async function trench() {
  const rig = await newRig();
  await rig.run('fill -1 0 -1 9 0 1 stone', 'fill 0 0 0 8 0 0 air');
  return rig;
}

describe('water', () => {
  it('spreads every way on level ground, seven blocks, and dries up', async () => {
    const rig = await newRig();
    await rig.run('setblock 0 0 0 water', 'tick step 50');
    expect(await rig.run('count -9 0 -9 9 0 9')).toEqual({ 'minecraft:water': 113 });
    expect(await rig.state('3 0 4')).toBe('water[level=7]');
    await rig.run('setblock 0 0 0 air', 'tick step 100');
    expect(await rig.run('count -9 0 -9 9 0 9')).toEqual({});
  });

  it.each([
    [5, 'air'],
    [6, 'water'],
  ])('with a drop %i blocks east, leaves %s to the west', async (distance, west) => {
    const rig = await newRig();
    await rig.run(`setblock ${distance} -1 0 air`, 'setblock 0 0 0 water', 'tick step 5');
    expect([await rig.read('1 0 0'), await rig.read('-1 0 0')]).toEqual(['water', west]);
  });

  it('falls, and spreads again where it lands', async () => {
    const rig = await newRig();
    await rig.run('setblock 0 3 0 water', 'tick step 5');
    expect([await rig.state('0 2 0'), await rig.state('1 3 0')]).toEqual(['water[level=8]', 'air']);
    await rig.step(15);
    expect(await rig.state('1 0 0')).toBe('water[level=1]');
  });

  it('spreads sideways as it falls only between three sources', async () => {
    const rig = await newRig();
    await rig.set(...['-1 3 0', '0 3 1', '0 3 -1'].map((pos) => `${pos} water strict`), '0 3 0 water');
    await rig.step(5);
    expect([await rig.state('0 2 0'), await rig.state('1 3 0')]).toEqual([
      'water[level=8]',
      'water[level=1]',
    ]);
  });

  it('makes a source between two, which lava does not', async () => {
    const rig = await trench();
    await rig.run(
      'setblock 4 0 0 stone',
      ...['0 0 0 water', '2 0 0 water', '5 0 0 lava', '7 0 0 lava'].map((block) => `setblock ${block}`),
      'tick step 70',
    );
    expect([await rig.state('1 0 0'), await rig.state('6 0 0')]).toEqual(['water[level=0]', 'lava[level=2]']);
  });

  it('washes dust away, and stops at a sign', async () => {
    const rig = await trench();
    await rig.set('1 0 0 redstone_wire', '2 0 0 oak_sign', '0 0 0 water');
    await rig.step(30);
    expect([
      await rig.read('1 0 0'),
      await rig.read('2 0 0', 'waterlogged'),
      await rig.read('3 0 0'),
    ]).toEqual(['water', 'false', 'air']);
  });

  it('leaves a waterlogged block only by its open faces, and stays when the block breaks', async () => {
    const rig = await trench();
    await rig.set(
      '4 0 0 ladder[facing=east,waterlogged=true] strict',
      '3 0 0 stone',
      '6 0 0 oak_stairs[facing=east,waterlogged=true]',
      '6 1 0 glass',
    );
    await rig.step(10);
    expect([await rig.read('5 0 0', 'level'), await rig.read('7 0 0')]).toEqual(['0', 'air']);
    await rig.set('3 0 0 air');
    expect(await rig.state('4 0 0')).toBe('water[level=0]');
  });

  it('bubbles above soul sand, and stops when that goes', async () => {
    const rig = await newRig();
    await rig.run('fill -1 0 -1 1 3 1 glass', 'fill 0 0 0 0 3 0 water', 'setblock 0 -1 0 soul_sand');
    expect(await rig.watch('0 3 0', undefined, 21)).toEqual(['20:bubble_column']);
    await rig.set('0 -1 0 stone');
    expect(await rig.watch('0 3 0', undefined, 6)).toEqual(['5:water']);
  });

  it('is soaked up by a sponge, and sets concrete', async () => {
    const rig = await trench();
    await rig.run('setblock 8 0 0 red_concrete_powder', 'fill 1 0 0 7 0 0 water', 'setblock 0 0 0 sponge');
    const names = await Promise.all([0, 6, 7, 8].map((x) => rig.read(`${x} 0 0`)));
    expect(names).toEqual(['wet_sponge', 'air', 'water', 'red_concrete']);
  });
});

describe('lava', () => {
  it('goes three blocks, one every 30 ticks', async () => {
    const rig = await trench();
    await rig.set('0 0 0 lava');
    expect(await rig.watch('3 0 0', 'level', 91)).toEqual(['90:6']);
    await rig.step(60);
    expect(await rig.read('4 0 0')).toBe('air');
  });

  it('goes seven in the Nether, one every 10', async () => {
    const rig = await newRig();
    const there = (line) => rig.run(`execute in the_nether run ${line}`);
    await there('fill -9 9 -9 9 9 9 netherrack');
    await there('setblock 0 10 0 lava');
    await rig.step(70);
    expect((await there('block 7 10 0')).state).toBe('minecraft:lava[level=7]');
  });

  it.each([
    ['obsidian', '1 0 0', ['1 0 0 lava', '0 0 0 water']],
    ['cobblestone', '4 0 0', ['5 0 0 lava', '3 0 0 water strict']],
    ['stone', '0 0 0', ['1 0 0 glass', '0 0 0 water', '0 1 0 lava']],
    ['basalt', '1 0 0', ['1 -1 0 soul_soil', '2 0 0 blue_ice', '0 0 0 lava']],
  ])('makes %s', async (rock, pos, blocks) => {
    const rig = await trench();
    await rig.set(...blocks);
    await rig.step(30);
    expect(await rig.read(pos)).toBe(rock);
  });
});

it.each([
  ['water', true, '0'],
  ['water', false, '1'],
  ['lava', true, '0'],
  ['lava', false, '2'],
])('between two sources of %s, with source conversion %s, the level is %s', async (fluid, rule, level) => {
  const rig = await trench();
  await rig.run(`gamerule ${fluid}_source_conversion ${rule}`);
  await rig.set(`0 0 0 ${fluid}`, `2 0 0 ${fluid}`);
  await rig.step(70);
  expect(await rig.read('1 0 0', 'level')).toBe(level);
});
