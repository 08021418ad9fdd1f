import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HANDOVER, observerClock } from '../support/circuits.ts';
import { newProject } from '../support/project.ts';

const texts = (list) => list.map(({ text }) => text);

test('a tick is taken a step at a time, with what is still queued', async () => {
  const project = await newProject();
  await project.run(...HANDOVER, 'schedule in 12 as note run say now', 'tick step 11');
  expect(await project.run('step query')).toMatchObject({ step: null, queueTick: 12, queueLength: 2 });

  const fired = await project.run('step next');
  expect(fired).toMatchObject({ tick: 12, withinTick: true, step: { phase: 'schedule' } });
  expect(texts(fired.queue)).toEqual(['redstone_wall_torch: scheduled tick']);

  const torch = await project.run('step next');
  expect(torch.step).toMatchObject({ phase: 'blockTick', pos: [4, 64, 2] });
  expect(texts(torch.changes).slice(0, 2)).toEqual([
    'redstone_wall_torch: lit true → false',
    'redstone_wire: power 15 → 0',
  ]);
  expect(torch.changes.reduce((sum, { times }) => sum + times, 0)).toBe(torch.changeCount);
  expect(texts(torch.queue)).toEqual(['sticky_piston: block event']);
  await project.run('assert block 7 64 1 sticky_piston[extended=true]');

  await project.reopen();
  expect((await project.run('step next')).step.phase).toBe('blockEvent');
  expect(await project.run('step back 2')).toEqual(fired);
});

test('stepping passes over idle ticks, and stops at the start', async () => {
  const project = await newProject();
  expect(await project.run('step next')).toMatchObject({ tick: 1, step: null, queueTick: null });
  await project.run('schedule in 5000 run say late');
  expect(await project.run('step next')).toMatchObject({ tick: 5001, withinTick: false });
  expect(await project.run('tick step 7', 'step back')).toMatchObject({
    tick: 5001,
    step: { phase: 'schedule' },
  });
  expect(await project.run('step back 9')).toMatchObject({ tick: 0, step: null });
  await expect(project.run('step goto 99')).rejects.toThrow('no record 99');
});

test('stepping on a new future meets the inputs that were carried to it', async () => {
  const project = await newProject();
  await project.run('tick step 30', 'say later', 'tick goto 5', 'say sooner');
  expect(await project.run('step next')).toMatchObject({
    tick: 30,
    step: { phase: 'input', text: 'say later' },
  });
});

const place = fc
  .tuple(fc.integer({ min: 0, max: 8 }), fc.integer({ min: 0, max: 2 }))
  .map(([x, z]) => `${x} 64 ${z}`);
const edit = fc.oneof(
  fc.constant('use 0 64 1'),
  fc
    .tuple(
      place,
      fc.constantFrom(
        'redstone_block',
        'air',
        'water',
        'hopper',
        'piston[facing=west]',
        'observer[facing=up]',
      ),
    )
    .map(([at, block]) => `setblock ${at} ${block}`),
);
const input = fc.oneof(
  edit,
  fc
    .tuple(fc.constantFrom('in', 'every'), fc.integer({ min: 1, max: 5 }), edit)
    .map(([how, n, what]) => `schedule ${how} ${n} run ${what}`),
  fc.integer({ min: 1, max: 4 }).map((n) => `tick step ${n}`),
);
const ROUTES = ['jump', 'walk', 'from its tick', 'reopen', 'resimulate'];

test('any route to any step gives the same hash', async () => {
  const visits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...ROUTES)), { minLength: 8, maxLength: 12 });
  const property = fc.asyncProperty(
    fc.array(input, { minLength: 4, maxLength: 12 }),
    visits,
    async (inputs, route) => {
      const project = await newProject();
      await project.request('console.run', { lines: [...HANDOVER, ...observerClock(0, 6)] });
      for (const line of inputs) await project.request('console.run', { lines: [line] });
      const last = await project.run('tick step 8');

      // The first visit simulates each tick anew, so these hashes owe nothing to a long replay.
      await project.run('tick goto 0', 'resimulate');
      const steps = [];
      for (let state; (state = await project.run('step next')).tick <= last;) {
        if (state.step)
          steps.push({ tick: state.tick, record: state.step.record, hash: await project.run('hash') });
      }

      let at = steps.length - 1;
      await project.run(`step goto ${steps[at].record}`);
      for (const [choice, how] of route) {
        const target = choice % steps.length;
        const { tick, record, hash } = steps[target];
        if (how === 'reopen') await project.reopen();
        if (how === 'resimulate')
          await project.run(`tick goto ${tick >> 1}`, 'resimulate', `tick goto ${last}`);
        if (how === 'from its tick') {
          await project.run(
            `tick goto ${tick}`,
            `step back ${steps.findLastIndex((step) => step.tick === tick) - target}`,
          );
        } else if (how === 'walk' || how === 'reopen') {
          await project.run(target > at ? `step next ${target - at}` : `step back ${at - target}`);
        } else await project.run(`step goto ${record}`);
        at = target;
        expect([await project.run('tick query'), await project.run('hash')]).toEqual([tick, hash]);
      }
      await project.close();
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 10 });
});

test('a window can read more of a long queue than the command lists', async () => {
  const project = await newProject();
  await project.run('fill 0 90 0 15 90 15 sand');
  expect((await project.run('step query')).queue).toHaveLength(200);
  expect((await project.request('steps.state', { queued: 1000 })).queue).toHaveLength(256);
});
