import { describe, expect, it } from 'vitest';
import { holding, newRig } from '../../../../../tests/support/rig.ts';

const LEVER = 'lever[face=floor]';

describe('a torch', () => {
  /** Turns the torch off and on again this many times, six ticks each. */
  async function flickered(times) {
    const rig = await newRig();
    await rig.set('0 0 0 stone', '0 1 0 redstone_torch', '1 0 0 lever[face=wall,facing=east]');
    for (let count = 0; count < times; count++)
      await rig.run('use 1 0 0', 'tick step 3', 'use 1 0 0', 'tick step 3');
    return rig;
  }

  it('survives seven turn-offs in 60 ticks', async () => {
    expect(await (await flickered(7)).read('0 1 0', 'lit')).toBe('true');
  });

  it('burns out at the eighth, and relights 160 ticks later, even across a reopen', async () => {
    const rig = await flickered(8);
    await rig.project.reopen();
    expect(await rig.watch('0 1 0', 'lit', 160)).toEqual(['156:true']);
  });

  it('forgets turn-offs that are more than 60 ticks old', async () => {
    const rig = await flickered(7);
    await rig.run('tick step 30', 'use 1 0 0', 'tick step 3', 'use 1 0 0', 'tick step 3');
    expect(await rig.read('0 1 0', 'lit')).toBe('true');
  });

  it('cools down when time is rewound', async () => {
    const rig = await flickered(8);
    await rig.run('tick goto 36', 'resimulate', 'tick step 6');
    expect(await rig.read('0 1 0', 'lit')).toBe('true');
  });
});

describe('a repeater', () => {
  it('lengthens a short pulse to its delay', async () => {
    const rig = await newRig();
    await rig.set('1 0 0 repeater[facing=west,delay=4]', '0 0 0 redstone_block', '0 0 0 air');
    expect(await rig.watch('1 0 0', 'powered', 20)).toEqual(['8:true', '16:false']);
  });

  it('holds its state while locked from the side', async () => {
    const rig = await newRig();
    await rig.set('1 0 0 repeater[facing=west]', '1 0 1 repeater[facing=south]', '1 0 2 redstone_block');
    await rig.run('tick step 2', 'setblock 0 0 0 redstone_block', 'tick step 10');
    expect(await rig.state('1 0 0')).toBe('repeater[delay=1,facing=west,locked=true,powered=false]');
    await rig.set('1 0 2 air');
    expect(await rig.watch('1 0 0', 'powered', 6)).toEqual(['4:true']);
  });

  it('takes in the power that is there when it is placed by hand, and changes delay when used', async () => {
    const rig = await newRig();
    await rig.set('0 0 0 redstone_block');
    await rig.project.perform({
      kind: 'place',
      pos: [1, 0, 0],
      block: 'repeater[facing=west,delay=4]',
      updates: true,
    });
    await rig.run('tick step 8', 'use 1 0 0');
    expect(await rig.state('1 0 0')).toBe('repeater[delay=1,facing=west,locked=false,powered=true]');
  });
});

describe('a comparator', () => {
  async function outputBehind(...blocks) {
    const rig = await newRig();
    await rig.set('1 0 0 comparator[facing=west]', '2 0 0 redstone_wire', ...blocks);
    await rig.step(2);
    return { ...rig, output: async () => Number(await rig.read('2 0 0', 'power')) };
  }

  it.each([
    [`hopper${holding('22 stone')}`, 1],
    [`hopper${holding('23 stone')}`, 2],
    [`hopper${holding('16 ender_pearl')}`, 3],
    [`hopper${holding('1 iron_sword', '1 oak_boat')}`, 6],
    ['hopper{Items:[{Slot:0b,id:"stone",count:2,components:{"minecraft:max_stack_size":2}}]}', 3],
    ['hopper{Items:[{Slot:0b,id:"minecraft:stone",Count:64b}]}', 3],
    [`furnace${holding('64 stone', '64 coal', '64 stone')}`, 15],
    ['crafter{disabled_slots:[I;1,2],Items:[{Slot:0b,id:"stone",count:1}]}', 3],
    ['jukebox[has_record=true]{RecordItem:{id:"minecraft:music_disc_pigstep",count:1}}', 13],
    ['cake[bites=2]', 10],
    ['water_cauldron[level=2]', 2],
    ['respawn_anchor[charges=2]', 7],
    ['copper_bulb[lit=true]', 15],
  ])('reads %s as %i', async (block, expected) => {
    expect(await (await outputBehind(`0 0 0 ${block}`)).output()).toBe(expected);
  });

  it('reads a double chest as one, and a covered chest as empty', async () => {
    const swords = holding(...Array(27).fill('1 iron_sword'));
    const rig = await outputBehind(
      `0 0 1 chest[facing=east,type=right]${swords}`,
      '0 0 0 chest[facing=east,type=left]',
    );
    expect(await rig.output()).toBe(8);
    await rig.run('setblock 0 1 1 stone', 'setblock 1 1 0 glass', 'tick step 2');
    expect(await rig.output()).toBe(0);
  });

  it('switches to subtracting when used', async () => {
    const rig = await outputBehind(
      '0 0 0 redstone_block',
      '1 0 1 redstone_wire',
      '1 0 2 redstone_wire',
      '1 0 3 redstone_block',
    );
    expect(await rig.output()).toBe(15);
    await rig.run('use 1 0 0');
    expect(await rig.output()).toBe(1);
  });
});

it('toggles a copper bulb on each rising edge', async () => {
  const rig = await newRig();
  await rig.set('0 0 0 waxed_copper_bulb', `1 0 0 ${LEVER}`);
  const seen = [];
  for (let flip = 0; flip < 4; flip++)
    seen.push(await rig.run('use 1 0 0').then(() => rig.read('0 0 0', 'lit')));
  expect(seen).toEqual(['true', 'true', 'false', 'false']);
});

it('turns dust between a cross and a dot, which powers nothing beside it', async () => {
  const rig = await newRig();
  await rig.set('1 0 0 redstone_lamp', '0 -1 0 redstone_block');
  await rig.project.perform({ kind: 'place', pos: [0, 0, 0], block: 'redstone_wire', updates: true });
  expect(await rig.read('1 0 0', 'lit')).toBe('true');
  await rig.run('use 0 0 0', 'tick step 4');
  expect(await rig.read('1 0 0', 'lit')).toBe('false');
});

describe('doors', () => {
  const door = (name) => [`0 1 0 ${name}[half=upper] strict`, `0 0 0 ${name}[half=lower]`];

  it('open whole when either half is powered', async () => {
    const rig = await newRig();
    await rig.set(...door('iron_door'), '0 2 0 redstone_block');
    expect([await rig.read('0 0 0', 'open'), await rig.read('0 1 0', 'open')]).toEqual(['true', 'true']);
  });

  it('open by hand unless they are iron', async () => {
    const rig = await newRig();
    await rig.set(...door('copper_door'), '3 0 0 iron_trapdoor', '5 0 0 oak_fence_gate');
    expect([await rig.run('use 0 1 0'), await rig.run('use 3 0 0'), await rig.run('use 5 0 0')]).toEqual([
      1, 0, 1,
    ]);
    expect([
      await rig.read('0 0 0', 'open'),
      await rig.read('3 0 0', 'open'),
      await rig.read('5 0 0', 'open'),
    ]).toEqual(['true', 'false', 'true']);
  });

  it('break whole when the floor goes', async () => {
    const rig = await newRig();
    await rig.set(...door('oak_door'), '0 -1 0 air');
    expect(await rig.run('blocks 0 0 0 0 1 0')).toEqual([]);
  });
});

describe('press', () => {
  it.each([
    ['oak_pressure_plate', 'use 0 0 0', '15', 20],
    ['heavy_weighted_pressure_plate', 'press 0 0 0 4', '4', 10],
    ['stone_pressure_plate', 'press 0 0 0 for 2s', '15', 40],
    ['target', 'press 0 0 0 9', '9', 20],
    ['target', 'press 0 0 0 9 for 8', '9', 8],
    ['detector_rail', 'press 0 0 0', '15', 20],
  ])('sets off %s with "%s"', async (block, command, power, ticks) => {
    const rig = await newRig();
    await rig.run(`setblock 0 0 0 ${block}`, 'setblock 1 0 0 redstone_wire', command);
    expect(await rig.read('1 0 0', 'power')).toBe(power);
    expect(await rig.watch('1 0 0', 'power', ticks + 1)).toEqual([`${ticks}:0`]);
  });

  it('can be scheduled', async () => {
    const rig = await newRig();
    await rig.run('setblock 0 0 0 stone_pressure_plate', 'schedule in 5 run press 0 0 0');
    expect(await rig.watch('0 0 0', 'powered', 30)).toEqual(['5:true', '25:false']);
  });

  it('names a block that cannot be pressed', async () => {
    await expect((await newRig()).run('press 0 -1 0')).rejects.toThrow(
      'minecraft:stone at 0 -1 0 is not a pressure plate',
    );
  });

  it('trips both hooks of a tripwire', async () => {
    const rig = await newRig();
    await rig.set(
      '-1 0 0 stone',
      '4 0 0 stone',
      '0 0 0 tripwire_hook[facing=east]',
      '3 0 0 tripwire_hook[facing=west]',
    );
    await rig.set('1 0 0 tripwire', '2 0 0 tripwire');
    expect([await rig.read('3 0 0', 'attached'), await rig.read('1 0 0', 'attached')]).toEqual([
      'true',
      'true',
    ]);
    await rig.run('tick step 10', 'press 1 0 0');
    expect(await rig.read('0 0 0', 'powered')).toBe('true');
    expect(await rig.watch('3 0 0', 'powered', 12)).toEqual(['10:false']);
  });
});

describe('rails', () => {
  it('bend and climb to meet each other', async () => {
    const rig = await newRig();
    await rig.set('0 0 0 rail', '1 0 0 rail', '0 0 1 rail', '2 0 0 stone', '2 1 0 rail');
    const shapes = await Promise.all(['0 0 0', '1 0 0', '2 1 0'].map((pos) => rig.read(pos, 'shape')));
    expect(shapes).toEqual(['south_east', 'ascending_east', 'east_west']);
    await rig.set('2 0 0 air');
    expect(await rig.run('blocks 1 0 0 2 1 0')).toEqual([]);
  });

  it('switch at a junction with power', async () => {
    const rig = await newRig();
    await rig.set('-1 0 0 rail', '1 0 0 rail', '0 0 1 rail', '0 0 0 rail', `0 0 -1 ${LEVER}`);
    expect(await rig.read('0 0 0', 'shape')).toBe('south_east');
    await rig.run('use 0 0 -1');
    expect(await rig.read('0 0 0', 'shape')).toBe('south_west');
  });
});
