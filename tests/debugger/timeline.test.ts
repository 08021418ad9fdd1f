import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newProject } from '../support/project.ts';

const LAST_TICK = 60;

function firingsOn({ tracks }) {
  return tracks.flatMap(({ series }) =>
    series.flatMap(({ token, first, interval, firings }) =>
      Array.from({ length: firings ?? LAST_TICK }, (_, index) => first + index * interval)
        .filter((tick) => tick <= LAST_TICK)
        .map((tick) => `${token} ${tick}`),
    ),
  );
}

test('tracks foretell exactly the firings that then happen', async () => {
  const few = fc.integer({ min: 1, max: 5 });
  const line = fc.oneof(
    fc
      .tuple(
        few,
        fc.constantFrom('in %', 'every %', 'every % times 3'),
        fc.constantFrom('', 'as a ', 'as b '),
      )
      .map(([n, when, name]) => `schedule ${when.replace('%', n)} ${name}run say x`),
    fc.tuple(few, few).map(([serial, n]) => `schedule retime s${serial} ${n}`),
    fc.constantFrom(
      'schedule cancel a',
      'schedule cancel s2',
      'undo',
      'tick back 2',
      'tick goto 0',
      'resimulate',
    ),
    fc.constantFrom(
      'timeline shift a 3',
      'timeline shift b -2',
      'timeline stretch s1 2',
      'timeline duplicate a',
      'undo last',
    ),
    few.map((n) => `tick step ${n}`),
  );
  const property = fc.asyncProperty(fc.array(line, { minLength: 6, maxLength: 12 }), async (lines) => {
    const project = await newProject();
    for (const each of lines) await project.request('console.run', { lines: [each, 'timeline'] });
    const foretold = firingsOn(await project.run('timeline'));
    const fired = await project.run(`tick goto ${LAST_TICK}`, 'events schedule.fired');
    expect(foretold.sort()).toEqual(fired.map(({ token, tick }) => `${token} ${tick}`).sort());
    await project.close();
  });
  await fc.assert(property, { seed: 7, numRuns: 50 });
});

test('only the series in force at the playhead has a next firing', async () => {
  const project = await newProject();
  await project.run(
    'schedule every 10 as gate run say a',
    'tick step 15',
    'schedule retime s1 2',
    'tick step 1',
  );
  const dues = async (tick) =>
    (await project.run(`tick goto ${tick}`, 'timeline')).tracks[0].series.map(({ due }) => due);
  expect(await dues(16)).toEqual([undefined, 17]);
  expect(await dues(12)).toEqual([20, undefined]);
});

test('tracks are searched and paged, and marks merged', async () => {
  const project = await newProject();
  await project.run(...Array.from({ length: 30 }, (_, index) => `schedule in 50 as lamp${index} run say a`));
  await project.run('schedule every 1 run assert block 0 0 0 stone', 'tick step 20');
  const view = await project.request('timeline.view', {
    from: 0,
    to: 99,
    resolution: 16,
    search: 'LAMP2',
    offset: 1,
    limit: 2,
  });
  expect([view.total, ...view.tracks.map(({ label }) => label)]).toEqual([11, 'lamp20', 'lamp21']);
  expect(view.marks.map(({ kind, tick, count }) => [kind, tick, count])).toEqual([
    ['input', 0, 31],
    ['error', 1, 15],
    ['error', 16, 5],
  ]);
});

test('bookmarks outlast undo and a restart', async () => {
  const project = await newProject();
  await project.run('say a', 'tick step 9', 'bookmark add "Door opens"', 'bookmark add start 2', 'undo');
  await project.reopen();
  expect(await project.run('bookmark goto "Door opens"')).toBe(9);
  expect(await project.run('bookmark name 2 early', 'bookmark remove 1', 'bookmark list')).toEqual([
    { id: 2, tick: 2, name: 'early' },
  ]);
  await expect(project.run('bookmark goto start')).rejects.toThrow('no bookmark "start"');
});
