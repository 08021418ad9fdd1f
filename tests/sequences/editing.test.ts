import { expect, it } from 'vitest';
import { newProject } from '../support/project.ts';

const OVERWORLD = 'minecraft:overworld';
const heightAt = async (project, tick) =>
  (await project.run(`tick goto ${tick}`, 'blocks 0 0 0 0 9 0'))[0]?.[1];
const edit = (project, edit) => project.request('timeline.editSequence', { sequence: 'Gate', edit });
const tracks = async (project) =>
  (await project.request('timeline.view', { from: 0, to: 999, resolution: 1, limit: 99 })).tracks;

/** It rises in ticks 10 to 12. */
async function gate(...lines) {
  const project = await newProject();
  await project.run(
    'setblock 0 0 0 stone',
    'sequence add Gate "Gate: up" in 10 every 1 slide 0 0 0 0 0 0 up 3',
    ...lines,
  );
  return project;
}

it('a loop that is set late holds from the beginning, and replaces the last', async () => {
  const project = await gate('tick goto 100');
  await edit(project, { type: 'loop', pause: 50 });
  await edit(project, { type: 'loop', pause: 8 });
  expect([await project.run('tick query'), await heightAt(project, 19), await heightAt(project, 20)]).toEqual(
    [100, 3, 0],
  );
  expect(await project.run('input list')).toHaveLength(3);
  expect(await project.run('undo last', 'tick goto 0', 'sequence list')).toMatchObject([{ loop: 50 }]);
});

it('so does a trigger, even on a button that was placed later', async () => {
  const project = await gate(
    'tick goto 50',
    'setblock 3 0 0 stone',
    'setblock 3 1 0 stone_button[face=floor]',
  );
  const trigger = (pos) =>
    edit(project, { type: 'trigger', dimension: OVERWORLD, trigger: { type: 'block', pos } });
  await expect(trigger([3, 0, 0])).rejects.toThrow('cannot be powered');
  await trigger([3, 1, 0]);
  await project.run('use 3 1 0');
  expect([await heightAt(project, 55), await heightAt(project, 70)]).toEqual([0, 3]);
  expect(await project.run('tick goto 0', 'sequence list')).toMatchObject([{ trigger: { pos: [3, 1, 0] } }]);
  expect(project.notices).toEqual([]);
});

it('the console sets them from the beginning too, and a schedule from when it fires', async () => {
  const project = await gate(
    'tick goto 100',
    'sequence loop Gate after 8',
    'sequence trigger Gate function a:open',
  );
  await project.run('schedule in 5 run sequence loop Gate off');
  expect([await heightAt(project, 20), await heightAt(project, 125)]).toEqual([0, 3]);
  expect(await project.run('tick goto 0', 'sequence list')).toMatchObject([
    { loop: 8, trigger: { id: 'a:open' } },
  ]);
  await project.run('timeline shift Gate 20');
  expect([await heightAt(project, 29), await heightAt(project, 32)]).toEqual([0, 3]);
});

it.each([
  ['a later round of its loop', ['sequence loop Gate after 8', 'tick goto 45'], [48, 68]],
  ['a run that was started', ['tick goto 40', 'sequence start Gate', 'tick goto 45'], [48]],
])('a step that is added during %s takes its time from that', async (_, lines, ticks) => {
  const project = await gate(...lines, 'sequence add Gate Hi in 3 chat Hi', 'tick goto 70');
  expect(await project.run('sequence list')).toMatchObject([{ ticks: 12, steps: [{ at: 10 }, { at: 8 }] }]);
  expect(await project.run('events message')).toMatchObject(ticks.map((tick) => ({ tick })));
});

it('a sequence is renamed with its group, and deleted with all that concerns it', async () => {
  const project = await gate(
    'sequence trigger Gate function a:open',
    'tick goto 20',
    'sequence start Gate',
    'sequence add Bell "Bell: hi" in 1 chat Hi',
  );
  const names = async () => (await project.run('sequence list')).map(({ name }) => name);
  await project.run('timeline group Gate Door', 'tick goto 40', 'function a:open');
  expect([await names(), await heightAt(project, 25), await heightAt(project, 45)]).toEqual([
    ['Bell', 'Door'],
    0,
    0,
  ]);
  await project.run('timeline group Bell Door');
  expect([await names(), project.notices]).toEqual([['Bell', 'Door'], []]);

  await project.run('undo last', 'undo last', 'undo last');
  await edit(project, { type: 'delete' });
  expect([await names(), await project.run('function list'), await project.run('input list')]).toMatchObject([
    ['Bell'],
    [],
    { length: 2 },
  ]);
});

it('a muted step keeps its cancel, and takes its reverse along', async () => {
  const project = await gate(
    'timeline reverse Gate',
    'tick goto 11',
    'schedule cancel "Gate: up"',
    'tick goto 30',
  );
  await project.run('timeline mute "Gate: up"');
  expect((await tracks(project)).slice(1)).toMatchObject([
    { muted: true, series: [{ first: 10, firings: 2, until: 11 }] },
    { muted: true },
  ]);
  expect([await heightAt(project, 30), project.notices]).toEqual([0, []]);
  await project.run('timeline unmute Gate');
  expect([await heightAt(project, 30), await project.run('input list')]).toMatchObject([2, { length: 4 }]);
});

it('a copy of an animation has a bar of its own, and plays once it is moved after the reverse', async () => {
  const project = await gate(
    'timeline reverse Gate',
    'timeline duplicate "Gate: up"',
    'timeline move "Gate: up copy" 70',
  );
  expect([await heightAt(project, 69), await heightAt(project, 72), project.notices]).toEqual([0, 3, []]);
});

it('a change that could not play is refused, and the step stays', async () => {
  const project = await gate('tick goto 30');
  const { operation } = (await project.request('timeline.step', { token: 's#2' })).task;
  const change = (animation) =>
    project.request('timeline.edit', {
      tokens: ['s#2'],
      edit: { type: 'change', task: { operation: { ...operation, animation } } },
    });
  await expect(change({ ...operation.animation, distance: 900 })).rejects.toThrow(/outside|height/);
  await expect(change({ type: 'command', command: 'sya hi' })).rejects.toThrow(/Unknown command/);
  expect(await heightAt(project, 30)).toBe(3);
});
