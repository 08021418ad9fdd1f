import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HANDOVER, observerClock } from '../support/circuits.ts';
import { importedProject, newProject, scratch } from '../support/project.ts';

function chainAt(project, pos, options = {}) {
  const until = project.workspace.status.position;
  return project.request('why.chain', {
    dimension: 'overworld',
    pos,
    until,
    fold: true,
    limit: 100,
    ...options,
  });
}

test('the chain runs from a lamp back to the input that made the schedule', async () => {
  const project = await newProject();
  await project.run(
    ...['fill 0 63 0 3 63 0 stone', 'setblock 1 64 0 repeater[facing=west]', 'setblock 2 64 0 redstone_wire'],
    ...[
      'setblock 3 64 0 redstone_lamp',
      'schedule in 5 as gate run setblock 0 64 0 redstone_block',
      'tick step 20',
    ],
  );
  expect((await project.run('why 3 64 0')).map(({ tick, kind, text }) => [tick, kind, text])).toEqual([
    [7, 'block', 'redstone_lamp: lit false → true (at 3 64 0)'],
    [7, 'block', 'redstone_wire: power 0 → 15 (at 2 64 0)'],
    [7, 'block', 'repeater: powered false → true (at 1 64 0)'],
    [7, 'blockTick', 'repeater: scheduled tick (at 1 64 0)'],
    [5, 'block', 'redstone_block placed (at 0 64 0)'],
    [5, 'schedule', 'Schedule "gate" fired: setblock 0 64 0 redstone_block (at 0 64 0)'],
    [0, 'input', 'schedule in 5 as gate run setblock 0 64 0 redstone_block'],
  ]);
  expect(await project.run('tick goto 6', 'why 3 64 0')).toMatchObject([
    { tick: 0, kind: 'block' },
    { kind: 'input' },
  ]);
  expect(await project.run('why 9 9 9')).toMatchObject([{ tick: 0, kind: 'start' }]);
  expect(await project.run('execute in the_nether run why 3 64 0')).toMatchObject([{ kind: 'start' }]);
});

test('items are followed back through hoppers to what unlocked them', async () => {
  const project = await newProject();
  await project.run('setblock 0 0 0 chest', 'setblock 0 1 0 hopper', 'setblock 1 2 0 redstone_block');
  await project.run('setblock 1 1 0 hopper[facing=west]{Items:[{Slot:0b,id:"minecraft:stone",count:3}]}');
  const chain = await project.run('tick step 10', 'setblock 1 2 0 air', 'tick step 50', 'why 0 0 0');
  expect(chain.slice(-3)).toMatchObject([
    { text: 'hopper: enabled false → true (at 1 1 0)' },
    { text: 'redstone_block removed (at 1 2 0)' },
    { kind: 'input', tick: 10 },
  ]);
});

test('a bulk edit is to blame only for the blocks that it changed', async () => {
  const project = await newProject();
  await project.run('setblock 5 5 5 dirt', 'tick step 3', 'fill 0 0 0 63 31 63 stone keep');
  expect(await project.run('why 5 5 5')).toMatchObject([{ tick: 0 }, { text: 'setblock 5 5 5 dirt' }]);
  expect(await project.run('why 6 5 5')).toMatchObject([
    { tick: 3, text: 'stone placed (at 6 5 5)' },
    { kind: 'input' },
  ]);
});

test('a clock that was running when it was imported begins at the start', async () => {
  const first = await newProject();
  const world = join(scratch(), 'world');
  await first.run(...observerClock(), 'tick step 9');
  await first.request('files.export', { target: world });
  const project = await importedProject(world);
  const chain = await project.run('forceload add 0 0', 'tick step 12', 'why 0 64 0');
  expect(chain.length).toBeGreaterThan(4);
  expect(chain.at(-1)).toMatchObject({ tick: 0, kind: 'start' });
});

test("a clock's chain is folded, and can be paged through in full", async () => {
  const project = await newProject();
  const whole = await project.run(...observerClock(), 'tick step 6000', 'why 0 64 0');
  expect(whole.length).toBeGreaterThan(3000);

  const { rows, length, origin } = await chainAt(project, [0, 64, 0]);
  const [loop, ...others] = rows.filter(({ kind }) => kind === 'repetition');
  expect(others).toEqual([]);
  expect(rows.length).toBeLessThan(20);
  expect(rows.length - 1 + loop.period * loop.rounds).toBe(whole.length);
  expect(whole[loop.offset].tick - whole[loop.offset + loop.period].tick).toBe(loop.ticksPerRound);
  expect([length, origin.kind]).toEqual([whole.length, 'input']);

  const page = await chainAt(project, [0, 64, 0], { fold: false, offset: 2000 });
  expect(page.rows.map(({ record }) => record)).toEqual(whole.slice(2000, 2100).map(({ record }) => record));
});

test('fading dust is one row, drawn without its detours', async () => {
  const project = await newProject();
  await project.run(...HANDOVER, 'tick step 12');
  const { rows } = await chainAt(project, [7, 64, 1]);
  expect(rows.find(({ kind }) => kind === 'relay')).toMatchObject({
    block: 'minecraft:redstone_wire',
    path: [
      [6, 64, 1],
      [5, 64, 1],
      [5, 64, 2],
    ],
  });
});

test('a chain ends where history is folded, and what is left can still be read', async () => {
  const project = await newProject();
  await project.run(
    ...observerClock(),
    'schedule every 100 as slow run say a',
    'probe add 0 64 0',
    'tick step 6000',
  );
  project.workspace.history.budget.bytes = 1;
  const { firstTick } = await project.request('project.status');
  expect(firstTick).toBeGreaterThan(1000);

  expect((await project.run('why 0 64 0')).at(-1)).toMatchObject({ kind: 'folded', tick: firstTick });
  expect((await project.run('events'))[0].tick).toBe(firstTick);
  expect((await project.run('probe read 1')).edges[0].tick).toBeGreaterThanOrEqual(firstTick);
  expect((await project.run('timeline')).tracks).toMatchObject([{ label: 'slow', series: [{ due: 6100 }] }]);
  await expect(project.run('tick back until event error')).rejects.toThrow('history is folded');

  const oldest = await project.run('step back 100000', 'step next');
  const hash = await project.run('hash');
  expect(await project.run('tick goto 6000', `step goto ${oldest.step.record}`, 'hash')).toBe(hash);
});

test("a block's whole history includes its data, and what lies past the playhead", async () => {
  const project = await newProject();
  await project.run(
    'setblock 1 1 1 chest',
    'tick step 2',
    'data merge block 1 1 1 {Lock:"a"}',
    'tick step 2',
  );
  const changes = await project.run('setblock 1 1 1 stone', 'tick goto 0', 'changes 1 1 1');
  expect(changes.map(({ tick, text }) => `${tick} ${text}`)).toEqual(
    expect.arrayContaining(['0 chest placed', expect.stringMatching(/^2 chest: /), '4 chest → stone']),
  );
});
