import { expect, test, vi } from 'vitest';
import { FLAT_OUT } from '#shared/api/core.ts';
import { HANDOVER } from '../support/circuits.ts';
import { newProject } from '../support/project.ts';

async function playUntilPaused(project, rate) {
  await project.run(`tick rate ${rate}`, 'tick play');
  await vi.waitUntil(() => !project.workspace.status.playing, { timeout: 60_000, interval: 5 });
  return project.workspace.status.tick;
}

const BLINKER = [
  'schedule every 10 times 3 as on run setblock 1 1 1 redstone_lamp[lit=true] strict',
  'tick step 4',
  'schedule every 10 times 3 as off run setblock 1 1 1 redstone_lamp[lit=false] strict',
  'schedule in 21 run say Halfway there',
  'schedule in 13 run fill 32 0 32 63 31 63 stone',
];

test.each([
  ['change 1 1 1', [10, 14, 20, 24, 30, 34]],
  ['change 40 5 40 50 9 50', [17]],
  ['block 1 1 1 redstone_lamp[lit=false]', [14, 24, 34]],
  ['block 1 1 1 redstone_lamp', [10]],
  ['blocks 0 0 0 99 9 99 stone', [17]],
  ['schedule on', [10, 20, 30]],
  ['schedule *', [10, 14, 17, 20, 24, 25, 30, 34]],
  ['event message with HALFWAY', [25]],
  ['tick 22', [22]],
])('a breakpoint on %s stops play and runs, in both directions', async (condition, ticks) => {
  const project = await newProject();
  await project.run(...BLINKER, `breakpoint on ${condition}`, 'breakpoint on tick 40');
  const forwards = [];
  while (forwards.at(-1) !== 40) forwards.push(await playUntilPaused(project, FLAT_OUT));
  expect(forwards).toEqual([...ticks, 40]);

  const backwards = [];
  while (backwards.at(-1) !== 0) backwards.push(await playUntilPaused(project, -FLAT_OUT));
  expect(backwards).toEqual([...ticks.toReversed(), 0]);

  await project.reopen();
  for (const tick of [...ticks, 40]) expect((await project.run('breakpoint next')).tick).toBe(tick);
  for (const tick of ticks.toReversed()) expect((await project.run('breakpoint back')).tick).toBe(tick);
  await expect(project.run('breakpoint back')).rejects.toThrow('no time before this moment');
});

test('a breakpoint stops at the very step, even for a change that is undone within the tick', async () => {
  const project = await newProject();
  await project.run('schedule in 3 run setblock 0 0 0 stone', 'schedule in 3 run setblock 0 0 0 air');
  await project.run('breakpoint on block 0 0 0 stone');
  await playUntilPaused(project, FLAT_OUT);
  expect(project.workspace.status).toMatchObject({ tick: 3, withinTick: true });
  expect(await project.run('assert block 0 0 0 stone')).toBe(true);
  expect(project.pushes.find(({ type }) => type === 'breakpoint').payload).toMatchObject({
    id: 1,
    pos: [0, 0, 0],
  });
});

test('breakpoints can be turned off, keep to their dimension, and are no part of history', async () => {
  const project = await newProject();
  await project.run(
    ...BLINKER,
    'execute in the_nether run breakpoint on change 1 1 1',
    'breakpoint on schedule on',
  );
  await project.run('breakpoint on tick 15', 'breakpoint disable 2', 'undo');
  expect((await project.run('breakpoint next')).tick).toBe(15);
  expect((await project.run('breakpoint list')).map(({ text }) => text)).toEqual([
    '1 1 1 in the_nether changes',
    'schedule "on" fires',
    'tick 15 is reached',
  ]);
  await expect(project.run('breakpoint on block 0 0 0 chest{Lock:"a"}')).rejects.toThrow('cannot match NBT');
  await expect(project.run('breakpoint remove 9')).rejects.toThrow('There is no breakpoint 9');
  await expect(project.run('breakpoint clear', 'breakpoint next')).rejects.toThrow('No breakpoint is on');
});

test('assert says what it found, and when that last changed', async () => {
  const project = await newProject();
  await project.run(
    ...HANDOVER,
    'tick step 14',
    'assert block 2 64 0 repeater[delay=3]',
    'assert block 9 99 9 air',
  );
  await expect(project.run('assert block 4 64 2 redstone_wall_torch[lit=true]')).rejects.toThrow(
    'Expected redstone_wall_torch[lit=true] at 4 64 2 at tick 14, but found ' +
      'minecraft:redstone_wall_torch[facing=east,lit=false]. It last changed at tick 12.',
  );
  await project.run('schedule in 1 run assert block 0 0 0 stone', 'tick step');
  expect(await project.run('events error')).toMatchObject([
    { tick: 15, text: expect.stringContaining('Expected stone') },
  ]);
});

test('tick until waits for whole ticks, forwards and back', async () => {
  const project = await newProject();
  await project.run(...HANDOVER);
  expect(await project.run('tick until schedule gate')).toBe(10);
  expect(await project.run('tick until block 0 64 1 lever[powered=true]')).toBe(10);
  expect(await project.run('tick until block 2 64 0 repeater[powered=true] within 6')).toBe(16);
  expect(await project.run('tick back until change 4 64 2')).toBe(12);
  expect(project.workspace.status.withinTick).toBe(false);
  expect(await project.run('tick back until change 4 64 2')).toBe(0);
});

test('tick until can wait for what a container holds', async () => {
  const project = await newProject();
  await project.run(
    'setblock 0 0 0 chest',
    'setblock 0 1 0 hopper{Items:[{Slot:0b,id:"minecraft:stone",count:5}]}',
  );
  expect(await project.run('tick until block 0 0 0 chest{Items:[{count:3}]}')).toBe(17);
});

test.each(['block 0 64 1 stone', 'event error'])(
  'waiting in vain for %s changes nothing',
  async (condition) => {
    const project = await newProject();
    await project.run(...HANDOVER, 'tick step 8', 'tick back 3');
    const before = [project.workspace.status, await project.run('hash')];
    await expect(project.run(`tick until ${condition} within 2s`)).rejects.toThrow(
      'Waited 40 ticks, from tick 5 to 45',
    );
    expect([project.workspace.status, await project.run('hash')]).toEqual(before);
  },
);
