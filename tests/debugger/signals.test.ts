import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HANDOVER, observerClock } from '../support/circuits.ts';
import { newProject, scratch } from '../support/project.ts';

const brief = ({ initial, edges }) => [initial, ...edges.map(({ tick, value }) => `${tick}:${value}`)];

test('a probe added late shows the past, and what is recorded ahead', async () => {
  const project = await newProject();
  await project.run(
    ...HANDOVER,
    'tick step 30',
    'tick goto 13',
    'probe add 7 64 1',
    'probe add 2 64 0 powered as "Slow line"',
  );
  await project.reopen();
  expect(brief(await project.run('probe read 1'))).toEqual(['0', '1:15', '12:0', '16:15']);
  expect(brief(await project.run('probe read 1 5 12'))).toEqual(['15', '12:0']);
  const slow = await project.run('probe read 2');
  expect([slow.name, slow.value, ...brief(slow)]).toEqual(['Slow line', 'false', '', '0:false', '16:true']);
  await expect(project.run('probe add 2 64 0 powerd')).rejects.toThrow('choose from: signal, block, delay');
});

test("a comparator's signal is its output", async () => {
  const project = await newProject();
  await project.run(
    'fill 0 63 0 3 63 0 stone',
    'setblock 1 64 0 comparator[facing=west]',
    'probe add 1 64 0',
  );
  await project.run(
    'setblock 0 64 0 composter[level=3]',
    'tick step 5',
    'setblock 0 64 0 composter[level=6]',
    'tick step 5',
  );
  expect(brief(await project.run('probe read 1'))).toEqual(['0', '2:3', '7:6']);
  expect(brief(await project.run('probe read 1 4 5'))).toEqual(['3']);
});

test('a wide view merges edges, and loses none', async () => {
  const project = await newProject();
  await project.run(...observerClock(), 'probe add 0 64 0', 'tick step 4000');
  const { edges } = await project.run('probe read 1 1000 2999');
  const [wide] = await project.request('signals.read', { from: 1000, to: 2999, resolution: 100 });
  expect(wide.edges).toHaveLength(20);
  expect(wide.edges.reduce((sum, { count }) => sum + count, 0)).toBe(edges.length);
  expect(wide.edges.at(-1).value).toBe(edges.at(-1).value);
});

test('VCD and CSV keep a pulse that lasts no time', async () => {
  const project = await newProject();
  const folder = scratch();
  await expect(project.run(`probe export "${join(folder, 'a.vcd')}"`)).rejects.toThrow('no probes');
  await project.run('probe add 0 0 0 as "=A1 $end"', 'probe add 0 0 0 block as what');
  await project.run(
    'schedule in 2 run setblock 0 0 0 redstone_block',
    'schedule in 2 run setblock 0 0 0 stone',
    'tick step 3',
  );
  const exported = async (name) => {
    expect(await project.run(`probe export "${join(folder, name)}"`)).toBe(4);
    return readFileSync(join(folder, name), 'utf8').trim().split(/\r?\n/);
  };
  expect(await exported('a.csv')).toEqual([
    "tick,'=A1 $end,what",
    '0,0,air',
    '2,15,redstone_block',
    '2,0,stone',
  ]);
  expect((await exported('a.vcd')).slice(1)).toEqual([
    ...[
      '$timescale 1 ms $end',
      '$scope module world $end',
      '$var wire 4 p1 _A1_end_1 $end',
      '$var wire 2 p2 what_2 $end',
    ],
    ...['$comment p2: 0=air 1=redstone_block 2=stone $end', '$upscope $end', '$enddefinitions $end'],
    ...[
      '#0',
      '$dumpvars',
      'b0 p1',
      'b0 p2',
      '$end',
      '#100',
      'b1111 p1',
      'b1 p2',
      '#101',
      'b0 p1',
      'b10 p2',
      '#200',
    ],
  ]);
});
