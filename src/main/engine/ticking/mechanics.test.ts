import { expect, it } from 'vitest';
import { newRig } from '../../../../tests/support/rig.ts';

async function rigWith(behaviour) {
  const rig = await newRig();
  rig.project.workspace.world.mechanics.behaviours.register('test:probe', behaviour);
  return { ...rig, errors: async () => (await rig.run('events error')).map(({ text }) => text) };
}

it("delivers updates in the game's order, depth first", async () => {
  const heard = [];
  const rig = await rigWith({
    neighbourChanged(ref) {
      heard.push(ref.pos.join(' '));
      if (ref.x === -1) ref.above.update(ref.block);
    },
    reshaped: (ref, block, side) => (ref.x === 1 && heard.push(`shape from ${side}`), block),
  });
  await rig.set(
    ...['0 5 1', '0 5 -1', '0 6 0', '0 4 0', '1 5 0', '-1 5 0', '-1 6 0'].map(
      (pos) => `${pos} test:probe strict`,
    ),
  );
  await rig.run('place block 0 5 0 stone');
  expect(heard).toEqual(['-1 5 0', '-1 6 0', '1 5 0', '0 4 0', '0 6 0', '0 5 -1', '0 5 1', 'shape from 4']);
});

it('runs ticks by time, then priority, then order, and ignores a second request', async () => {
  const ran = [];
  const plans = [
    [2, 0],
    [1, 0],
    [1, -1],
    [1, 0],
  ];
  const rig = await rigWith({
    arrived(ref) {
      ref.scheduleTick(...plans[ref.x]);
      ref.scheduleTick(1, -3);
    },
    tick: (ref) => ran.push(ref.x),
  });
  await rig.set(...plans.map((_, x) => `${x} 0 0 test:probe`));
  await rig.step(3);
  expect(ran).toEqual([2, 1, 3, 0]);
});

it('stops runaway updates, reports them, and goes on', async () => {
  const rig = await rigWith({ neighbourChanged: (ref) => ref.update(ref.block) });
  await rig.set('0 0 0 test:probe', '1 0 0 stone');
  expect(await rig.errors()).toEqual(['Runaway block updates: stopped after 1,000,000 in one tick']);
  await rig.set('5 0 0 redstone_lamp', '6 0 0 redstone_block');
  expect(await rig.read('5 0 0', 'lit')).toBe('true');
});

it('stops runaway block events', async () => {
  const again = (ref) => ref.queueEvent(0, 0);
  const rig = await rigWith({ arrived: again, blockEvent: again });
  await rig.set('0 0 0 test:probe');
  expect(await rig.step(2)).toBe(2);
  expect(await rig.errors()).toEqual(['Runaway block events: stopped after 250,000 in one tick']);
}, 30_000);

it('logs a hook that throws, and still updates the rest', async () => {
  const rig = await rigWith({
    neighbourChanged() {
      throw new Error('Oops');
    },
  });
  await rig.set('-1 0 0 test:probe', '1 0 0 redstone_lamp', '0 0 0 redstone_block');
  expect(await rig.errors()).toEqual(['test:probe failed: Oops']);
  expect(await rig.read('1 0 0', 'lit')).toBe('true');
});

it('needs no recursion for a very long chain of updates', async () => {
  const rig = await newRig();
  await rig.run('fill 0 -1 20 9999 -1 20 stone strict', 'fill 0 0 20 9999 0 20 glass_pane strict');
  rig.project.workspace.world.mechanics.behaviours.register('minecraft:glass_pane', {
    neighbourChanged: (ref) => ref.clear(),
  });
  await rig.set('-1 0 20 stone');
  expect(await rig.run('count 0 0 20 9999 0 20')).toEqual({});
});

it('gives a large fill its updates, and a strict one none', async () => {
  const rig = await newRig();
  await rig.set('0 40 0 redstone_lamp', '5 40 5 torch strict');
  await rig.run('fill -40 0 -40 40 39 40 redstone_block strict');
  expect(await rig.read('0 40 0', 'lit')).toBe('false');
  await rig.run('undo', 'fill -40 0 -40 40 39 40 redstone_block');
  expect(await rig.read('0 40 0', 'lit')).toBe('true');
  await rig.run('fill -40 0 -40 40 39 40 air');
  expect(await rig.read('5 40 5')).toBe('air');
});
