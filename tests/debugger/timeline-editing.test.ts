import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newProject } from '../support/project.ts';

const said = async (project) =>
  (await project.run('events message')).map(({ tick, text }) => `${text} ${tick}`);
const rows = async (project, more = {}) =>
  (await project.request('timeline.view', { from: 0, to: 999, resolution: 1, limit: 99, ...more })).tracks;

test('a fired step is moved by rewriting its input, and the playhead stays', async () => {
  const project = await newProject();
  await project.run('schedule in 30 as a run say a', 'tick goto 26', 'timeline move a 40', 'tick goto 0');
  await project.run('timeline move a 60', 'tick goto 100', 'timeline shift a -1s');
  expect([await project.run('tick query'), await said(project)]).toEqual([100, ['a 40']]);
  expect([(await project.run('input list')).length, (await project.run('branch list')).length]).toEqual([
    1, 1,
  ]);
  expect((await rows(project))[0].series).toMatchObject([{ token: 's#1', first: 40, editable: true }]);
});

test('a step may go before the tick at which it was made, and takes in an earlier retiming', async () => {
  const project = await newProject();
  await project.run('tick goto 20', 'schedule in 10 run say a', 'schedule retime s1 15', 'tick goto 50');
  await project.run('timeline shift s1 -30');
  expect(await said(project)).toEqual(['a 5']);
  await expect(project.run('timeline shift s1 -5')).rejects.toThrow('would begin at tick 0');
});

test.each([
  ['timeline shift light 5', ['a 15', 'a 25']],
  ['timeline stretch light 30', ['a 10', 'a 40']],
  ['timeline name light lamp', ['a 10', 'a 20']],
  ['timeline duplicate light', ['a 10', 'a 10', 'a 20', 'a 20']],
  ['timeline change light run say b', ['b 10', 'b 20']],
  ['timeline mute light', []],
  ['timeline delete light', []],
])('%s keeps the cancel with its step, and is one undo', async (line, expected) => {
  const project = await newProject();
  await project.run(
    'schedule every 10 as light run say a',
    'tick goto 25',
    'schedule cancel light',
    'tick goto 99',
  );
  await project.run(line);
  expect(await said(project)).toEqual(expected);
  await project.reopen();
  expect([await project.run('undo last'), await said(project)]).toEqual([99, ['a 10', 'a 20']]);
  await project.run('redo last');
  expect(await said(project)).toEqual(expected);
});

test('a change that could never run is refused', async () => {
  const project = await newProject();
  await project.run('schedule in 5 as a run say a');
  const edit = { type: 'change', task: { command: 'setblock 0 0 0 stoen' } };
  await expect(project.request('timeline.edit', { tokens: ['s#1'], edit })).rejects.toThrow('stoen');
  await expect(project.run('timeline stretch a 5')).rejects.toThrow('fires once');
  await expect(project.run('timeline delete b')).rejects.toThrow('No step');
});

test('rows have plain names and groups, keep muted steps, and drop dead ones', async () => {
  const project = await newProject();
  const task = { operation: { kind: 'delete', region: [{ min: [0, 0, 0], max: [4, 0, 0] }], updates: true } };
  const operation = { kind: 'schedule', task, timing: { delay: 5 } };
  await project.request('world.perform', { dimension: 'minecraft:overworld', operation });
  await project.run(
    'schedule in 9 as dead run say a',
    'schedule cancel dead',
    'schedule in 9 as other run say a',
  );
  await project.run(
    'schedule in 7 as "Gate: bell" run say a',
    'timeline group s1 Gate',
    'timeline mute "Gate: bell"',
  );
  await project.run('timeline shift Gate 10');
  expect((await rows(project)).map(({ label, muted, series }) => [label, muted, series[0].first])).toEqual([
    ['Gate', false, 15],
    ['Gate: Clear 5 blocks', false, 15],
    ['Gate: bell', true, 17],
    ['other', false, 9],
  ]);
  expect((await rows(project, { folded: ['Gate'] })).map(({ steps }) => steps.length)).toEqual([2, 1]);
  expect(project.workspace.status.undoLast).toBe('Move 2 steps');
});

test('a cancel that is carried onto a new future shows before it has run again', async () => {
  const project = await newProject();
  await project.run('schedule every 10 as light run say a', 'tick goto 45', 'schedule cancel light');
  await project.run('tick goto 12', 'setblock 0 0 0 stone');
  expect((await rows(project))[0].series).toMatchObject([{ firings: 4, until: 45, cancelled: true }]);
});

test('undo last takes back what was done last, and not what is last in time', async () => {
  const project = await newProject();
  await project.run(
    'tick goto 45',
    'setblock 0 0 0 oak_planks',
    'tick goto 3',
    'setblock 1 0 0 stone',
    'tick goto 45',
  );
  expect([await project.run('undo last'), await project.run('count')]).toEqual([
    45,
    { 'minecraft:oak_planks': 1 },
  ]);
  await project.run('setblock 2 0 0 dirt');
  await expect(project.run('redo last')).rejects.toThrow('nothing to redo');
});

test('undo last goes back through any edits in order, and redo last forward again', async () => {
  const few = fc.integer({ min: 1, max: 9 });
  const line = fc.oneof(
    few.map((n) => `setblock ${n % 2} 0 0 50%stone,50%dirt`),
    few.map((n) => `schedule every ${n} times 2 as a run setblock 0 0 0 50%glass,50%sand`),
    few.map((n) => `timeline shift a ${n - 4}`),
    few.map((n) => `input move ${n} ${n}`),
    fc.constantFrom('timeline duplicate a', 'timeline delete a', 'timeline mute a', 'schedule cancel a'),
  );
  const property = fc.asyncProperty(
    fc.array(fc.tuple(few, line), { minLength: 5, maxLength: 9 }),
    async (script) => {
      const project = await newProject();
      const state = async () => [
        await project.run('tick goto 30', 'hash'),
        (await project.run('input list')).map(({ id, tick }) => [id, tick]),
      ];
      const states = [await state()];
      for (const [tick, each] of script) {
        await project.request('console.run', { lines: [`tick goto ${tick}`, each] });
        const now = await state();
        const isSame = JSON.stringify(now) === JSON.stringify(states.at(-1));
        if (!isSame) states.push(now);
      }
      for (const expected of states.toReversed().slice(1)) {
        await project.run('undo last');
        expect(await state()).toEqual(expected);
      }
      await expect(project.run('undo last')).rejects.toThrow('nothing to undo');
      for (const expected of states.slice(1)) {
        await project.run('redo last');
        expect(await state()).toEqual(expected);
      }
      await project.close();
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 20 });
});

test('an animation is a step like any other, and its reverse follows a change to it', async () => {
  const project = await newProject();
  const slide = (distance) => ({
    type: 'slide',
    region: [{ min: [0, 0, 0], max: [0, 0, 0] }],
    direction: 'up',
    distance,
  });
  const operation = { kind: 'animate', animation: slide(4), delay: 1, every: 5, name: 'Gate: slide up' };
  const heightAt = async (tick) =>
    (await project.run(`tick goto ${tick}`, 'blocks 0 0 0 0 9 0')).map(([, y]) => y);
  await project.run('setblock 0 0 0 stone');
  await project.request('world.perform', { dimension: 'minecraft:overworld', operation });
  await project.run('tick goto 50', 'timeline shift Gate 1s', 'timeline stretch Gate 10');
  expect([await heightAt(20), await heightAt(31), await heightAt(51)]).toEqual([[0], [2], [4]]);

  await project.run('timeline mute Gate');
  expect([await heightAt(51), (await rows(project))[1].series]).toMatchObject([
    [0],
    [{ first: 21, interval: 10, firings: 4 }],
  ]);
  await project.run('timeline unmute Gate', 'timeline reverse Gate');
  expect([await heightAt(90), await heightAt(121)]).toEqual([[4], [0]]);

  const edit = { type: 'change', task: { operation: { ...operation, animation: slide(2) } } };
  await project.request('timeline.edit', { tokens: ['s#2'], edit });
  expect([await heightAt(0), await heightAt(90), await heightAt(121)]).toEqual([[0], [2], [0]]);
  expect(await project.request('timeline.animations', { sequence: 'main' })).toMatchObject([
    { due: 1 },
    { due: 91 },
  ]);
});
