import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { observerClock } from '../support/circuits.ts';
import { newProject, scratch } from '../support/project.ts';

const brief = (events) => events.map(({ tick, type }) => `${tick} ${type}`);

test('events are listed up to the playhead, oldest first, and again on replay', async () => {
  const project = await newProject();
  await project.run(
    'schedule every 2 as ping run say hi',
    'tick step 3',
    'schedule retime s1 2',
    'tick step 2',
  );
  await project.run('schedule cancel ping');
  const all = await project.run('events');
  expect(brief(all)).toEqual([
    ...['0 input', '0 schedule.made', '2 schedule.fired', '2 message', '3 input', '3 schedule.changed'],
    ...['5 schedule.fired', '5 message', '5 input', '5 schedule.cancelled'],
  ]);
  expect(await project.run('tick goto 4', 'events message')).toMatchObject([
    { tick: 2, type: 'message', text: 'hi' },
  ]);
  await project.reopen();
  expect(await project.run('tick goto 5', 'events')).toEqual(all);
  expect(await project.run('events schedule')).toHaveLength(5);
  expect(await project.run('events sched')).toEqual([]);
});

test('a schedule that cancels itself has fired, and is then cancelled', async () => {
  const project = await newProject();
  await project.run('schedule every 1 as once run schedule cancel once', 'tick step 3');
  expect(brief(await project.run('events between 1 3'))).toEqual([
    '1 schedule.fired',
    '1 schedule.cancelled',
  ]);
});

test('entities and storage records have events too', async () => {
  const project = await newProject();
  await project.run(
    'entity add armor_stand 1.5 2 3.5',
    'storage set map:keys 4 5 6 {a:1}',
    'storage remove map:keys 4 5 6',
  );
  expect((await project.run('events')).filter(({ type }) => type !== 'input')).toMatchObject([
    { type: 'entity', text: 'armor_stand set', pos: [1, 2, 3] },
    { type: 'storage', text: 'map:keys: record added', pos: [4, 5, 6] },
    { type: 'storage', text: 'map:keys: record removed' },
  ]);
});

test('any page under any filter is that slice of the whole list', async () => {
  const project = await newProject();
  await project.run(
    ...observerClock(),
    ...observerClock(0, 5),
    'schedule every 3 run say Tock',
    'tick step 2500',
  );
  const all = await project.run('tick goto 2400', 'events');
  const area = { dimension: 'overworld', box: { min: [0, 64, 5], max: [0, 64, 5] } };
  const cases = [
    [{}, () => true],
    [
      { types: ['schedule', 'message'], hiddenTypes: ['schedule.made'] },
      ({ type }) => /fired|message/.test(type),
    ],
    [{ text: 'tock FIRED' }, ({ type }) => type === 'schedule.fired'],
    [{ area }, ({ pos }) => String(pos) === '0,64,5'],
    [{ fromTick: 700, toTick: 2001 }, ({ tick }) => tick >= 700 && tick <= 2001],
  ];
  for (const [filter, passes] of cases) {
    const expected = all.filter(passes);
    expect(expected.length).toBeGreaterThan(700);
    for (const offset of [0, 333, expected.length - 10]) {
      const page = await project.request('events.list', { filter, offset, limit: 400 });
      expect(page.total).toBe(expected.length);
      expect(page.events).toEqual(expected.slice(offset, offset + 400));
    }
    expect((await project.request('events.list', { filter, limit: 7 })).events).toEqual(expected.slice(-7));
  }
  const rare = await project.request('events.list', { filter: { text: 'placed' }, offset: 1, limit: 9 });
  expect(rare.events).toEqual(all.filter(({ text }) => text === 'observer placed').slice(1));
});

test('a long search gives its latest events first, and goes further back each time that it is asked', async () => {
  const project = await newProject();
  await project.run('say needle', 'schedule every 1 run say hay', 'schedule every 500 run say needle');
  await project.run('tick step 20000');
  const ask = (params) => project.request('events.list', { filter: { text: 'needle' }, limit: 5, ...params });
  const answers = [await ask({ partial: true })];
  while (answers.at(-1).partial) answers.push(await ask({ partial: true }));

  await project.reopen();
  const whole = await ask();
  expect(whole).not.toHaveProperty('partial');
  expect(answers.at(-1)).toEqual(whole);
  expect(answers).toHaveLength(3);
  expect(answers[0].total).toBeLessThan(answers[1].total);
  expect(answers[1].total).toBeLessThan(whole.total);
  for (const { events } of answers) expect(events).toEqual(whole.events);
  expect(await ask({ filter: { types: ['message'] }, partial: true })).not.toHaveProperty('partial');
});

test('counts are not kept from a future that has been left', async () => {
  const project = await newProject();
  const total = async () =>
    (await project.request('events.list', { filter: { types: ['message'] }, limit: 0 })).total;
  await project.run('schedule every 1 as a run say a', 'tick step 3000');
  expect(await total()).toBe(3000);
  await project.run('tick goto 1000', 'schedule cancel a', 'schedule every 2 run say b', 'tick goto 3000');
  expect(await total()).toBe(2000);
  await project.run('undo', 'undo', 'tick goto 2500');
  expect(await total()).toBe(2500);

  // Waiting in vain simulates into batches whose numbers are then used again.
  await expect(project.run('tick until event error within 3000')).rejects.toThrow();
  await project.run('schedule cancel a', 'schedule every 1 run setblock 0 0 0 stone', 'tick step 3000');
  expect(await total()).toBe(2500);
});

test('a bulk edit is found by the blocks that it changed, not by its sections', async () => {
  const project = await newProject();
  await project.run('fill 0 0 0 63 40 63 stone');
  const inside = async (pos) => {
    const area = { dimension: 'overworld', box: { min: pos, max: pos } };
    return (await project.request('events.list', { filter: { area }, limit: 9 })).events;
  };
  expect(await inside([20, 40, 20])).toMatchObject([
    { type: 'block.bulk', pos: [20, 40, 20], text: 'stone placed' },
  ]);
  expect(await inside([20, 41, 20])).toEqual([]);
});

test('exports hold every event, and no text becomes a formula', async () => {
  const project = await newProject();
  const folder = scratch();
  await project.run(
    'say =cmd|"calc"!A1',
    'say @SUM(1,2)',
    'say -1+1',
    'say +2',
    'say 1;=3',
    'setblock -4 0 0 stone',
  );
  expect(await project.run(`events export "${join(folder, 'a.CSV')}"`)).toBe(12);
  const rows = readFileSync(join(folder, 'a.CSV'), 'utf8').split('\r\n');
  expect(rows.filter((row) => !row.includes(',input,'))).toEqual([
    'tick,type,dimension,x,y,z,text',
    `0,message,,,,,"'=cmd|""calc""!A1"`,
    `0,message,,,,,"'@SUM(1,2)"`,
    `0,message,,,,,'-1+1`,
    `0,message,,,,,'+2`,
    `0,message,,,,,"1;=3"`,
    '0,block.changed,minecraft:overworld,-4,0,0,stone placed',
    '',
  ]);

  const path = join(folder, 'a.jsonl');
  await project.run(`events export "${path}" message`);
  const read = () =>
    readFileSync(path, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  expect(read()).toEqual(await project.run('events message'));
  await expect(project.run(`events export "${path}"`)).rejects.toThrow('already exists');
  await project.run(`events export "${path}" force`);
  expect(read()).toHaveLength(12);

  await expect(project.run(`events export "${project.options.path}" force`)).rejects.toThrow(
    '.jsonl or .csv',
  );
  await expect(project.run(`events export "${join(path, 'b.csv')}"`)).rejects.toThrow('Cannot export to');
  await expect(project.run(`schedule in 1 run events export "${path}"`)).rejects.toThrow(
    'only at the console',
  );
  expect(readdirSync(folder).sort()).toEqual(['a.CSV', 'a.jsonl']);
});

test('the moves of entities can be left out, but not their coming and going', async () => {
  const project = await newProject();
  await project.run('setblock 0 60 0 stone', 'setblock 0 90 0 sand', 'tick step 60');
  const list = (filter, page) =>
    project.request('events.list', { filter: { types: ['entity'], ...filter }, limit: 200, ...page });
  const all = await list({});
  const news = all.events.filter(({ text }) => !text.includes('moved to'));
  expect(all.total).toBeGreaterThan(30);
  expect(news.map(({ text }) => text)).toEqual(
    expect.arrayContaining([expect.stringMatching(/added$/), expect.stringMatching(/removed$/)]),
  );
  for (const filter of [{ hideMoves: true }, { hideMoves: true, text: 'entity' }])
    expect(await list(filter)).toMatchObject({ total: news.length, events: news });
  expect((await list({ hideMoves: true }, { offset: 1 })).events).toEqual(news.slice(1));
  expect(await project.run('events entity')).toEqual(all.events);
});

test('activity counts the changes of each stretch of ticks, past the playhead too', async () => {
  const project = await newProject();
  await project.run(...observerClock(), 'tick step 4000');
  const changes = await project.run('events block');
  await project.run('tick goto 10');
  for (const [from, to, resolution] of [
    [0, 40, 1],
    [1024, 2047, 16],
    [0, 4095, 2048],
  ]) {
    const within = changes.filter(({ tick }) => tick >= from && tick <= to);
    const stretches = Map.groupBy(within, ({ tick }) => tick - (tick % resolution));
    expect(stretches.size).toBeGreaterThan(1);
    expect(await project.request('events.activity', { from, to, resolution })).toEqual(
      [...stretches].map(([tick, { length }]) => ({ tick, changes: length })),
    );
  }
});
