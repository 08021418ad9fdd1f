import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { newProject } from '../support/project.ts';

const messages = async (project) =>
  (await project.run('events message')).map(({ tick, text }) => `${tick} ${text}`);

describe('when schedules fire', () => {
  it.each([
    ['in 30', [30]],
    ['in 1.5s', [30]],
    ['every 10 times 4', [10, 20, 30, 40]],
    ['every 20 for 100', [20, 40, 60, 80, 100]],
    ['every 15 for 100', [15, 30, 45, 60, 75, 90]],
    ['every 50', [50, 100, 150]],
  ])('%s', async (when, offsets) => {
    const project = await newProject();
    await project.run('tick step 7', `schedule ${when} run say now`, 'tick step 150');
    expect(await messages(project)).toEqual(offsets.map((offset) => `${7 + offset} now`));
  });

  it.each([
    ['in 0 run say x', /delay must be at least 1/],
    ['in -5 run say x', /delay must be at least 1/],
    ['every 0 run say x', /interval must be at least 1/],
    ['every 5 times 0 run say x', /count must be at least 1/],
    ['every 20 for 10 run say x', /shorter than the interval/],
    ['in 5 run setblok 0 0 0 stone', /Unknown command/],
    ['in 5 run setblock 0 0 0 stoen', /Unknown block/],
    ['in 5 run tick step', /only at the console/],
    ['in 5 run execute in overworld run undo', /only at the console/],
  ])('refuses %s, and changes nothing', async (rest, reason) => {
    const project = await newProject();
    await expect(project.run(`schedule ${rest}`)).rejects.toThrow(reason);
    expect(await project.run('schedule list')).toEqual([]);
    await expect(project.run('undo')).rejects.toThrow(/nothing to undo/);
  });

  it('lets an action cancel itself, or one due later in the same tick', async () => {
    const project = await newProject();
    await project.run(
      'schedule every 5 as self run schedule cancel self',
      'schedule in 5 run schedule cancel victim',
      'schedule in 5 as victim run say too late',
      'tick step 20',
    );
    expect(await messages(project)).toEqual([]);
    expect(await project.run('schedule list')).toEqual([]);
  });

  it('rolls back an action that fails, logs it, and goes on with the tick and the repeat', async () => {
    const project = await newProject();
    const { scheduler } = project.workspace.world;
    scheduler.actions.set('test:clumsy', {
      label: 'Clumsy',
      run(level) {
        for (let x = 0; x < 5000; x++) level.set(x, 0, 0, level.world.parseState('stone'));
        throw new Error('tripped');
      },
    });
    await project.perform({ kind: 'schedule', task: { action: 'test:clumsy' }, timing: { every: 2 } });
    await project.run('schedule in 2 run say still here', 'tick step 4');
    expect(await project.run('count')).toEqual({});
    expect(await project.run('events error')).toMatchObject([{ tick: 2, text: 'tripped' }, { tick: 4 }]);
    expect(await messages(project)).toEqual(['2 still here']);
    expect((await project.request('project.check')).problems).toEqual([]);
  });

  it('stops a schedule that doubles in every tick, and leaves the others alone', async () => {
    const project = await newProject();
    const request = { action: 'test:split', timing: { delay: 1 } };
    const { scheduler } = project.workspace.world;
    const run = (level) => [0, 1].forEach(() => scheduler.schedule(level, request));
    scheduler.actions.set('test:split', { label: 'Split', run });
    await project.perform({ kind: 'schedule', task: { action: 'test:split' }, timing: { delay: 1 } });
    await project.run('schedule every 1 as bystander run tick query', 'tick step 20');
    expect(await project.run('schedule list')).toMatchObject([{ name: 'bystander' }]);
    expect((await project.run('events error')).at(-1)).toMatchObject({
      tick: 17,
      text: expect.stringContaining('ran away'),
    });
  });

  it('keeps a schedule whose action has gone, and fires it once that is back', async () => {
    const project = await newProject();
    const action = {
      label: 'Ping',
      run: ({ world }, { id }) => world.log({ type: 'message', text: `ping ${id}` }),
    };
    project.workspace.world.scheduler.actions.set('test:ping', action);
    await project.perform({ kind: 'schedule', task: { action: 'test:ping', id: 7 }, timing: { delay: 3 } });
    await project.reopen();
    await project.run('tick step 10');
    expect(await project.run('schedule list')).toMatchObject([{ due: 3, waiting: true }]);

    project.workspace.world.scheduler.actions.set('test:ping', action);
    await project.run('tick step 5');
    expect(await messages(project)).toEqual(['11 ping 7']);
  });

  it('runs in the dimension and at the place where it was made', async () => {
    const project = await newProject();
    await project.run(
      'execute in the_nether positioned 4 5 6 run schedule in 1 run setblock ~ ~1 ~ stone',
      'tick step',
    );
    expect(await project.run('execute in the_nether run blocks 0 0 0 9 9 9')).toEqual([
      [4, 6, 6, 'minecraft:stone'],
    ]);
    expect(await project.run('count')).toEqual({});
  });

  it('keeps its token, its repeats and its place in the order when it is retimed', async () => {
    const project = await newProject();
    const token = await project.run('schedule every 10 times 2 run say first');
    await project.run('schedule in 3 run say second', `schedule retime ${token} 3`, 'tick step 30');
    expect(await messages(project)).toEqual(['3 first', '3 second', '13 first']);
  });
});

it('agrees with a naive list, through any run of schedules, cancels, ticks and reopenings', async () => {
  const small = fc.integer({ min: 1, max: 6 });
  const name = fc.constantFrom('a', 'b', 'c');
  const move = fc.oneof(
    {
      weight: 5,
      arbitrary: fc.record({
        every: small,
        times: fc.option(small, { nil: Infinity }),
        name,
        cancels: fc.option(name, { freq: 2 }),
      }),
    },
    { weight: 1, arbitrary: fc.record({ cancel: fc.oneof(name, fc.nat(5)) }) },
    { weight: 4, arbitrary: fc.record({ ticks: small }) },
    { weight: 1, arbitrary: fc.constant({ reopen: true }) },
  );

  const agrees = async (moves) => {
    const project = await newProject();
    let [list, tick] = [[], 0];
    const [said, tokens] = [[], []];
    const cancel = (target) =>
      list.length - (list = list.filter(({ name, token }) => name !== target && token !== target)).length;

    for (const move of moves) {
      if (move.reopen) await project.reopen();
      if (move.every) {
        const limit = move.times === Infinity ? '' : ` times ${move.times}`;
        const action = move.cancels ? `schedule cancel ${move.cancels}` : `say ${tokens.length}`;
        const token = await project.run(`schedule every ${move.every}${limit} as ${move.name} run ${action}`);
        list.push({ ...move, token, text: tokens.push(token) - 1, due: tick + move.every });
      }
      if (move.cancel !== undefined) {
        const target = tokens[move.cancel] ?? String(move.cancel);
        expect(await project.run(`schedule cancel ${target}`)).toBe(cancel(target));
      }
      for (let left = move.ticks ?? 0; left > 0; left--) {
        await project.run('tick step');
        tick++;
        for (const entry of [...list]) {
          if (entry.due !== tick || !list.includes(entry)) continue;
          entry.due += entry.every;
          if (--entry.times === 0) cancel(entry.token);
          if (entry.cancels) cancel(entry.cancels);
          else said.push(`${tick} ${entry.text}`);
        }
      }
    }
    const expected = list
      .toSorted((a, b) => a.due - b.due)
      .map(({ token, name, due }) => ({ token, name, due }));
    expect(await project.run('schedule list')).toMatchObject(expected);
    expect(await messages(project)).toEqual(said);
    await project.close();
  };
  await fc.assert(fc.asyncProperty(fc.array(move, { minLength: 10, maxLength: 40 }), agrees), {
    seed: 20,
    numRuns: 25,
  });
});

describe('a name that looks like a token', () => {
  const names = async (project) => (await project.run('schedule list')).map(({ name }) => name);

  it('reaches only the schedules that bear it, even once they are over', async () => {
    const project = await newProject();
    await project.run('schedule in 10 as gate run say a', 'schedule in 10 as s1 run say b');
    expect(await project.run('schedule cancel s1')).toBe(1);
    await project.run('schedule in 1 as s1 run say c', 'tick step');
    await project.reopen();
    expect(await project.run('schedule cancel s1')).toBe(0);
    expect(await names(project)).toEqual(['gate']);
  });

  it('is never reached by a token that was handed out', async () => {
    const project = await newProject();
    await project.run('schedule in 10 as s2 run say a');
    const token = await project.run('schedule in 10 as gate run say b');
    await expect(project.run(`schedule in 10 as ${token} run say c`)).rejects.toThrow('form of a token');
    expect(await project.run(`schedule cancel ${token}`)).toBe(1);
    expect(await project.run(`schedule cancel ${token}`)).toBe(0);
    expect(await names(project)).toEqual(['s2']);
  });

  it('springs only its own breakpoint', async () => {
    const project = await newProject();
    await project.run('schedule in 5 as gate run say a', 'schedule in 9 as s1 run say b');
    await project.run('tick until schedule s1');
    expect(await project.run('tick query')).toBe(9);
  });

  it('is a token again once the naming is undone', async () => {
    const project = await newProject();
    await project.run('schedule in 10 as gate run say a', 'schedule in 10 as s1 run say b', 'undo');
    expect(await project.run('schedule cancel s1')).toBe(1);
  });
});
