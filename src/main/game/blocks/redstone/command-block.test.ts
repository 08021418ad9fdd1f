import { expect, it } from 'vitest';
import { newRig } from '../../../../../tests/support/rig.ts';

const chain = (x, command, conditional = false) =>
  `${x} 0 0 chain_command_block[facing=east,conditional=${conditional}]{auto:1b,Command:"${command}"}`;
const said = async (rig) => (await rig.run('events message')).map(({ tick, text }) => `${tick}:${text}`);

it('runs an impulse block a tick after it is powered, from its own position', async () => {
  const rig = await newRig();
  await rig.set(
    '3 0 3 command_block{Command:"/setblock ~ ~2 ~ gold_block"}',
    '3 0 4 comparator[facing=north]',
    '4 0 3 redstone_block',
  );
  expect(await rig.watch('3 2 3', undefined, 3)).toEqual(['1:gold_block']);
  expect(await rig.read('3 0 4', 'powered')).toBe('true');
});

it('runs a chain in the same tick, and a conditional block only after a success', async () => {
  const rig = await newRig();
  await rig.set(
    chain(1, 'say after success', true),
    chain(2, 'execute if block 0 9 0 stone'),
    chain(3, 'say after failure', true),
    chain(4, 'say regardless'),
    '0 0 0 command_block[facing=east]{auto:1b,Command:"say first"}',
  );
  await rig.step(3);
  expect(await said(rig)).toEqual(['1:first', '1:after success', '1:regardless']);
});

it('repeats each tick while powered, and again after a rewind', async () => {
  const rig = await newRig();
  await rig.set(
    '0 0 0 repeating_command_block[facing=east]{Command:"say a"}',
    chain(1, 'say b'),
    '0 1 0 redstone_block',
  );
  await rig.run(
    'tick step 1',
    'tick back 1',
    'resimulate',
    'tick step 1',
    'setblock 0 1 0 air',
    'tick step 5',
  );
  expect(await said(rig)).toEqual(['1:a', '1:b', '2:a', '2:b']);
});

it('runs each block of a looped chain once', async () => {
  const rig = await newRig();
  const link = (pos, facing) =>
    `${pos} chain_command_block[facing=${facing}]{auto:1b,Command:"say ${facing}"}`;
  await rig.set(link('1 0 0', 'south'), link('1 0 1', 'north'), '0 0 0 command_block[facing=east]{auto:1b}');
  await rig.step();
  expect(await said(rig)).toEqual(['1:south', '1:north']);
});

it.each(['place feature oak', 'tick goto 0', 'place file x 0 0 0'])(
  'logs "%s" as unsupported, and goes on',
  async (command) => {
    const rig = await newRig();
    await rig.set(chain(1, 'say next'), `0 0 0 command_block[facing=east]{auto:1b,Command:"${command}"}`);
    expect(await rig.step(2)).toBe(2);
    expect(await rig.run('events unsupported')).toMatchObject([
      { tick: 1, text: expect.stringContaining(command) },
    ]);
    expect(await said(rig)).toEqual(['1:next']);
  },
);

it('lets a block remove itself', async () => {
  const rig = await newRig();
  await rig.set('0 0 0 repeating_command_block{auto:1b,Command:"setblock ~ ~ ~ stone"}');
  await rig.step(3);
  expect(await rig.run('block 0 0 0')).toEqual({ state: 'minecraft:stone', nbt: null });
  expect(await rig.run('events error')).toEqual([]);
});
