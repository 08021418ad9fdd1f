import { expect, test } from 'vitest';
import { newProject } from '../support/project.ts';

/** On the second branch, the dirt's fill finds nothing to replace. */
async function twoBranches() {
  const project = await newProject();
  await project.run(
    'setblock 0 0 0 stone',
    'setblock 5 0 0 chest',
    'tick step 10',
    'fill 0 0 0 0 0 0 dirt replace stone',
  );
  await project.run('tick step 5', 'setblock 1 0 0 glass', 'tick goto 4', 'setblock 0 0 0 air');
  return project;
}

test('branches are listed, named, switched and deleted', async () => {
  const project = await twoBranches();
  await project.run('branch name 1 "First try"');
  await project.reopen();
  expect(await project.run('branch list')).toEqual([
    { id: 1, current: false, name: 'First try', forkTick: 0, lastTick: 15, inputs: 4 },
    { id: 2, current: true, name: null, forkTick: 4, lastTick: 15, inputs: 5 },
  ]);
  expect(await project.run('branch switch 1')).toBe(4);
  await project.run('assert block 0 0 0 stone');
  await expect(project.run('branch delete 1')).rejects.toThrow('current branch');
  await expect(project.run('branch switch 3')).rejects.toThrow('no branch 3');
  expect(await project.run('branch delete 2', 'branch list')).toHaveLength(1);
});

test('a kept branch stays as it was, though it holds only ticks', async () => {
  const project = await newProject();
  const hash = await project.run('schedule every 1 run setblock 0 0 0 stone', 'tick step 5', 'hash');
  expect(await project.run('branch keep Before')).toBe(1);
  await project.run('tick step 3000', 'tick goto 2', 'schedule cancel s1');
  await project.reopen();
  expect(await project.run('branch list')).toMatchObject([
    { name: 'Before', lastTick: 5 },
    { current: true },
  ]);
  expect(await project.run('branch switch 1', 'tick goto 5', 'hash')).toBe(hash);
  expect((await project.request('project.check')).problems).toEqual([]);
});

test('carried inputs are shown, and can be moved or deleted', async () => {
  const project = await twoBranches();
  const states = async () =>
    (await project.run('input list')).map(
      ({ id, tick, carried, state }) => `${id}@${tick} ${state}${carried ? '*' : ''}`,
    );
  expect((await states()).slice(2)).toEqual(['5@4 applied', '3@10 waiting*', '4@15 waiting*']);
  await project.run('tick goto 15');
  expect((await states()).slice(2)).toEqual(['5@4 applied', '3@10 skipped*', '4@15 applied*']);
  expect(await project.request('inputs.list', { only: 'skipped', limit: 9 })).toMatchObject({
    total: 1,
    inputs: [{ id: 3 }],
  });

  await project.run('input move 3 2', 'input delete 5', 'assert block 0 0 0 dirt');
  expect((await states()).slice(2)).toEqual(['3@2 applied', '4@15 applied']);
  await expect(project.run('input delete 5')).rejects.toThrow('no input 5');
});

test('a comparison lists what differs, simulating if it must, and changes nothing', async () => {
  const project = await twoBranches();
  await project.run('data merge block 5 0 0 {Lock:"a"}');
  const before = [project.workspace.status, await project.run('hash')];
  const brief = ({ differences }) => differences.map(({ kind, pos }) => `${kind} ${pos}`);

  expect(brief(await project.run('branch compare 1 20'))).toEqual(['removed 0,0,0', 'data 5,0,0']);
  expect(brief(await project.run('tick compare 3 15'))).toEqual([
    'removed 0,0,0',
    'added 1,0,0',
    'data 5,0,0',
  ]);
  expect(await project.run('tick compare 4')).toMatchObject({ total: 0 });
  await expect(project.run('branch compare 7')).rejects.toThrow('no branch 7');
  expect([project.workspace.status, await project.run('hash')]).toEqual(before);
});

test('a large comparison counts everything, and lists the first', async () => {
  const project = await newProject();
  const { total, differences } = await project.run(
    'tick step',
    'fill 0 0 0 39 39 39 stone',
    'tick compare 0',
  );
  expect([total, differences.length]).toEqual([64_000, 20_000]);
});

test('a branch begins at its earliest input, even one before the tick at which it was made', async () => {
  const project = await newProject();
  await project.run('tick step 12', 'branch keep Faulty', 'tick goto 3', 'setblock 0 64 0 stone');
  expect(await project.request('branches.list')).toMatchObject([{ forkTick: 0 }, { forkTick: 3 }]);
});
