import { describe, expect, it } from 'vitest';
import { holding, newRig } from '../../../../../tests/support/rig.ts';

describe('a hopper', () => {
  it('passes an item down a line every eight ticks, whichever way the line was built', async () => {
    for (const order of [
      [0, 1, 2],
      [2, 1, 0],
    ]) {
      const rig = await newRig();
      await rig.set(
        '3 0 0 barrel',
        ...order.map((x) => `${x} 0 0 hopper[facing=east]${x === 0 ? holding('1 stone') : ''}`),
      );
      await rig.step(14);
      expect(await rig.items('3 0 0')).toEqual([]);
      await rig.step();
      expect(await rig.items('3 0 0')).toEqual(['0:1 stone']);
    }
  });

  it('filters: it takes only what it has room for', async () => {
    const rig = await newRig();
    await rig.set(
      `0 1 0 barrel${holding('2 dirt', '2 egg')}`,
      `0 0 0 hopper${holding('15 egg', ...Array(4).fill('1 stick'))}`,
    );
    await rig.step(30);
    expect(await rig.items('0 1 0')).toEqual(['0:2 dirt', '1:1 egg']);
  });

  it('keeps items apart that differ in their components', async () => {
    const rig = await newRig();
    const named =
      '{Items:[{Slot:0b,id:"minecraft:stone",count:1,components:{"minecraft:custom_name":"Pet"}}]}';
    await rig.set(`0 0 0 barrel${holding('1 stone')}`, `0 1 0 hopper${named}`);
    await rig.step();
    expect(await rig.items('0 0 0')).toEqual(['0:1 stone', '1:1 stone']);
    expect((await rig.run('block 0 0 0')).nbt).toContain('Pet');
  });

  it("feeds a furnace's slots by side, and takes only its output", async () => {
    const rig = await newRig();
    await rig.set('0 1 0 furnace{Items:[{Slot:2b,id:"minecraft:glass",count:1}]}', '0 0 0 hopper');
    await rig.set(
      `0 2 0 hopper${holding('1 stick')}`,
      `1 1 0 hopper[facing=west]${holding('1 dirt', '1 coal')}`,
    );
    await rig.step(20);
    expect([await rig.items('0 1 0'), await rig.items('0 0 0')]).toEqual([
      ['0:1 stick', '1:1 coal'],
      ['0:1 glass'],
    ]);
  });

  it('puts no shulker box in another', async () => {
    const rig = await newRig();
    await rig.set('0 0 0 shulker_box', `0 1 0 hopper${holding('1 red_shulker_box', '1 stone')}`);
    await rig.step(20);
    expect(await rig.items('0 0 0')).toEqual(['0:1 stone']);
  });

  it('fills a composter and takes its bone meal', async () => {
    const rig = await newRig();
    await rig.set('0 0 0 hopper', '0 1 0 composter', `0 2 0 hopper${holding('1 stone', '7 pumpkin_pie')}`);
    await rig.step(7 * 8 + 21);
    expect([await rig.items('0 2 0'), await rig.items('0 0 0')]).toEqual([['0:1 stone'], ['0:1 bone_meal']]);
  });

  it("writes items in an old world's own form", async () => {
    const rig = await newRig({ gameVersion: '1.20.4' });
    await rig.set('0 0 0 barrel', '0 1 0 hopper{Items:[{Slot:0b,id:"minecraft:stone",Count:2b}]}');
    await rig.step();
    expect((await rig.run('block 0 0 0')).nbt).toMatch(/Count: ?1b/);
  });
});

describe('a dispenser', () => {
  async function fired(stacks, ahead) {
    const rig = await newRig();
    await rig.set(
      `0 0 0 dispenser[facing=east]${holding(...stacks)}`,
      `1 0 0 ${ahead} strict`,
      '-1 0 0 redstone_block',
    );
    await rig.step(4);
    return [await rig.state('1 0 0'), ...(await rig.items('0 0 0'))];
  }

  it.each([
    ['1 bucket', 'powder_snow', ['air', '0:1 powder_snow_bucket']],
    ['1 powder_snow_bucket', 'air', ['powder_snow', '0:1 bucket']],
    ['2 bucket', 'lava', ['air', '0:1 bucket', '1:1 lava_bucket']],
    ['1 bucket', 'water[level=3]', ['water[level=3]']],
    [
      '1 bucket',
      'oak_slab[waterlogged=true]',
      ['oak_slab[type=bottom,waterlogged=false]', '0:1 water_bucket'],
    ],
    ['1 water_bucket', 'oak_slab', ['oak_slab[type=bottom,waterlogged=true]', '0:1 bucket']],
    ['1 water_bucket', 'stone', ['stone']],
    ['1 shulker_box', 'stone', ['stone', '0:1 shulker_box']],
    ['3 arrow', 'air', ['air', '0:2 arrow']],
  ])('with %s before %s', async (stack, ahead, expected) => {
    expect(await fired([stack], ahead)).toEqual(expected);
  });

  it('picks slots at random, and the same ones after a rewind', async () => {
    const rig = await newRig();
    await rig.set(
      `0 0 0 dropper[facing=east]${holding('9 stone', '9 dirt', '9 sand')}`,
      '1 0 0 barrel',
      '-1 0 0 lever[face=floor]',
    );
    await rig.run('schedule every 3 times 24 run use -1 0 0', 'tick step 80');
    const dropped = await rig.items('1 0 0');
    expect(dropped).toHaveLength(3);
    await rig.run('tick goto 20', 'resimulate', 'tick goto 80');
    expect(await rig.items('1 0 0')).toEqual(dropped);
  });
});

it('shows a failed pull to no comparator that reads a copy of the container', async () => {
  const rig = await newRig();
  await rig.run(`fill 0 1 0 1 1 1 barrel${holding('1 kelp')}`);
  await rig.set('1 0 0 stone', '1 1 0 air', '1 1 0 comparator[facing=south]', '1 2 0 stone');
  await rig.step(4);
  await rig.set(`0 0 0 hopper${holding(...Array(5).fill('1 stick'))}`);
  await rig.step();
  expect(await rig.read('1 1 0', 'powered')).toBe('true');
  expect([...rig.project.workspace.world.mechanics.blockTicks.rows()]).toEqual([]);
});
