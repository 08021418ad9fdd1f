import { expect, it } from 'vitest';
import { newRig } from '../../../../../tests/support/rig.ts';

/** A sticky piston at 0 3 0, in the air, that faces east. */
async function pistonBefore(...blocks) {
  const rig = await newRig();
  await rig.set('0 3 0 sticky_piston[facing=east]', ...blocks.map((block) => `${block} strict`));
  return {
    ...rig,
    extend: (ticks = 3) => rig.run('setblock -1 3 0 redstone_block', `tick step ${ticks}`),
    retract: (ticks = 3) => rig.run('setblock -1 3 0 air', `tick step ${ticks}`),
  };
}

it.each([
  [12, 'true'],
  [13, 'false'],
])('with %i blocks ahead, extended is %s', async (count, extended) => {
  const rig = await pistonBefore();
  await rig.run(`fill 1 3 0 ${count} 3 0 stone`);
  await rig.extend();
  expect(await rig.read('0 3 0', 'extended')).toBe(extended);
});

it.each(['obsidian', 'chest', 'anvil', 'bedrock', 'oak_sign'])('cannot push %s', async (block) => {
  const rig = await pistonBefore(`1 3 0 ${block}`);
  await rig.extend();
  expect(await rig.read('0 3 0', 'extended')).toBe('false');
});

it('cannot push out of the world', async () => {
  const rig = await newRig();
  await rig.run(
    'setblock 0 319 0 stone',
    'setblock 0 318 0 piston[facing=up]',
    'setblock 0 317 0 redstone_block',
    'tick step 3',
  );
  expect(await rig.read('0 318 0', 'extended')).toBe('false');
});

it('pushes glazed terracotta, but neither pulls nor drags it', async () => {
  const rig = await pistonBefore(
    '1 3 0 slime_block',
    '2 3 0 red_glazed_terracotta',
    '1 4 0 blue_glazed_terracotta',
  );
  await rig.extend();
  await rig.retract();
  const names = await Promise.all(['1 3 0', '3 3 0', '1 4 0'].map((pos) => rig.read(pos)));
  expect(names).toEqual(['slime_block', 'red_glazed_terracotta', 'blue_glazed_terracotta']);
});

it('drags with honey what touches it, except slime', async () => {
  const rig = await pistonBefore('1 3 0 honey_block', '1 4 0 slime_block', '1 3 1 stone');
  await rig.extend();
  expect([await rig.read('1 4 0'), await rig.read('2 3 1')]).toEqual(['slime_block', 'stone']);
});

it('drops its block after a short pulse', async () => {
  const rig = await pistonBefore('1 3 0 stone');
  await rig.extend(1);
  await rig.retract(1);
  expect(await rig.read('2 3 0')).toBe('stone');
  await rig.step(3);
  expect(await rig.read('1 3 0')).toBe('air');
});

it('breaks what stood on a block that it moves, and leaves water behind', async () => {
  const rig = await pistonBefore('1 3 0 oak_slab[type=top,waterlogged=true]', '1 4 0 torch');
  await rig.extend();
  expect([await rig.read('1 4 0'), await rig.read('2 3 0', 'waterlogged')]).toEqual(['air', 'false']);
});

it('loses its base with its head, and its head with its base', async () => {
  for (const [broken, other] of [
    ['1 3 0', '0 3 0'],
    ['0 3 0', '1 3 0'],
  ]) {
    const rig = await pistonBefore();
    await rig.extend();
    await rig.set(`${broken} air`);
    expect(await rig.read(other)).toBe('air');
  }
});

it('tells the viewport what is sliding', async () => {
  const rig = await pistonBefore('1 3 0 stone');
  const moving = () => rig.project.request('simulation.movingBlocks', { dimension: 'overworld' });
  await rig.extend(1);
  expect(await moving()).toContainEqual({
    pos: [2, 3, 0],
    state: 'minecraft:stone',
    direction: 'east',
    progress: 0.5,
  });
  await rig.step(2);
  expect(await moving()).toEqual([]);
  await rig.retract(2);
  expect(await moving()).toContainEqual({
    pos: [0, 3, 0],
    state: 'minecraft:piston_head[facing=east,short=false,type=sticky]',
    base: 'minecraft:sticky_piston[extended=true,facing=east]',
    direction: 'west',
    progress: 1,
  });
});
