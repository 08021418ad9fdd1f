import { expect, it } from 'vitest';
import { Results } from '#main/cli/results.ts';
import { jsonLines, runCli } from '../support/command-line.ts';
import { newProject, scratch } from '../support/project.ts';

const BOX = '-20 10 -20 20 20 20';
const FILL = `fill ${BOX} 60%stone,20%dirt,20%air strict`;

it('lists blocks by y, then z, then x, across sections', async () => {
  const project = await newProject();
  await project.run(FILL);
  const blocks = await project.run(`blocks ${BOX}`);
  expect(blocks).toEqual(blocks.toSorted((a, b) => a[1] - b[1] || a[2] - b[2] || a[0] - b[0]));
  const counts = Object.entries(Object.groupBy(blocks, (block) => block[3]));
  expect(Object.fromEntries(counts.map(([name, all]) => [name, all.length]))).toEqual(
    await project.run('count'),
  );
  const [{ value }] = await project.request('console.run', { lines: [`blocks ${BOX}`], maxRows: 3 });
  expect(value).toEqual(blocks.slice(0, 3));
});

it('sends a long list only as fast as it is taken, until it is cancelled', async () => {
  const project = await newProject();
  await project.run(FILL);
  const pages = () => project.pushes.filter(({ type }) => type === 'rows').length;
  const running = project.request('console.run', { lines: [`blocks ${BOX}`], stream: true });
  await expect.poll(pages).toBe(4);
  await project.request('console.rowsTaken');
  await expect.poll(pages).toBe(5);
  await project.request('job.cancel');
  await expect(running).rejects.toThrow('Cancelled');
});

it('prints a long list as it would a short one, in its turn', async () => {
  const project = await newProject();
  const blocks = await project.run(FILL, `blocks ${BOX}`);
  await project.run('setblock 0 0 0 observer[facing=east]', 'setblock 1 0 0 observer[facing=west]');
  const waveform = await project.run('probe add 0 0 0', 'tick step 9000', 'probe read 1');
  expect(waveform.edges.length).toBeGreaterThan(2000);
  await project.close();
  const args = ['run', project.options.path, '-c', 'tick query', '-c', `blocks ${BOX}`, '-c', 'probe read 1'];

  const json = await runCli(scratch(), [...args, '--json']);
  expect(jsonLines(json.stdout)).toEqual([9000, blocks, waveform].map((value) => ({ ok: true, value })));
  expect(jsonLines((await runCli(scratch(), args)).stdout)).toEqual([9000, ...blocks, waveform]);
});

it('ends a list that fails part way as a failure', () => {
  const format = new Results(true);
  const line = format.rows({ lines: '1\n2' }) + format.outcome({ ok: false, error: { message: 'Damaged' } });
  expect(JSON.parse(line)).toMatchObject({ ok: false, error: 'Damaged' });
});
