import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createProject } from '#main/host/project.ts';
import { ProjectHost } from '#main/host/threads/project-host.ts';
import { WORKER } from '#main/project/installation.ts';
import { newProject, scratch } from '../support/project.ts';

const CLI = join(import.meta.dirname, '../../src/main/cli/main.ts');
const HALF_A_BILLION = '0 -64 0 1249 255 1249';
const TELL_PEAK = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS * 1024))`;

function emptyProject() {
  const path = join(scratch(), 'huge.tickstone');
  createProject(path);
  return path;
}

test.each([
  ['fill 0 0 0 9999 10 9999 stone', '1,000,000,000 blocks in one edit'],
  ['fill -30000000 -64 -30000000 30000000 319 30000000 air', '1,000,000,000 blocks in one edit'],
  ['fill -20000000 0 0 20000000 0 0 stone', '2,000,000 chunks in one edit'],
  ['stack 0 0 0 99 99 99 2000 by 100 0 0', '1,000,000,000 blocks in one edit'],
  ['clone 0 0 0 999 299 999 1000 0 0', '250,000,000 blocks in one copy'],
  ['move 0 0 0 999 299 999 by 1 0 0', '250,000,000 blocks in one copy'],
  ['hollow 0 0 0 999 99 999', '32,000,000 blocks around what is hollowed'],
])('%s is refused before any work is done, and when it is scheduled', async (line, limit) => {
  const project = await newProject();
  await expect(project.run(line)).rejects.toThrow(`the limit is ${limit}`);
  await expect(project.run(`schedule in 5 run execute in overworld run ${line}`)).rejects.toThrow(limit);
  expect(project.workspace.world.level('overworld').chunks.loadedCount).toBe(0);
});

test.each([
  'fill 0 0 0 100 99 99 chest{Lock:"key"} strict',
  'fill 0 0 0 1000 0 1000 water',
  'fill 0 0 0 100 99 99 hopper',
])('%s is refused before a block is written', async (line) => {
  const project = await newProject();
  const writeSection = vi.spyOn(project.workspace.world.level('overworld'), 'writeSection');
  await expect(project.run(line)).rejects.toThrow('block entities and pending ticks in one edit');
  expect(writeSection).not.toHaveBeenCalled();
});

test('a scheduled edit is not judged by the size that it would have somewhere else', async () => {
  const project = await newProject();
  await project.run('schedule in 1 run execute positioned 90000 0 90000 run fill 90001 0 90001 ~ ~ ~ stone');
  await project.run('tick step');
  expect(await project.run('count')).toEqual({ 'minecraft:stone': 4 });
});

// V8 reserves more than a gigabyte that it never touches, which rules out ulimit. So the heap is capped, and the peak checked.
test.runIf(process.env.TICKSTONE_RUNS)(
  '500 million blocks are filled, deleted and undone within 1 GB',
  async () => {
    const lines = [`fill ${HALF_A_BILLION} stone`, `delete ${HALF_A_BILLION}`, 'undo', 'count'];
    const command = [
      '--max-old-space-size=512',
      '--import',
      TELL_PEAK,
      CLI,
      'run',
      emptyProject(),
      '--json',
      ...lines.flatMap((line) => ['-c', line]),
    ];
    const env = { ...process.env, TICKSTONE_HOME: scratch() };
    const { stdout, stderr } = await promisify(execFile)(process.execPath, command, { env });
    const values = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).value);
    expect(values).toEqual([5e8, 5e8, 0, { 'minecraft:stone': 5e8 }]);
    expect(Number(/.*peak (\d+)/s.exec(stderr)[1])).toBeLessThan(1e9);
  },
  300_000,
);

test('such a fill reports its progress, and cancelling it leaves the project as it was', async () => {
  const host = await ProjectHost.open(WORKER, { path: emptyProject() });
  onTestFinished(() => host.close());
  const connection = host.connect('test', ({ type, payload }) => {
    if (type === 'job' && payload?.label.startsWith('fill') && payload.progress > 0)
      void connection.request('job.cancel', {});
  });
  const run = (...lines) => connection.request('console.run', { lines });
  await run('setblock 1 1 1 dirt');
  const before = await run('hash');

  expect(await run(`fill ${HALF_A_BILLION} 70%stone,30%andesite`)).toMatchObject({
    ok: false,
    error: { message: expect.stringMatching(/cancel/i) },
  });
  expect(await run('hash')).toEqual(before);
  expect((await run('count')).value).toEqual([{ ok: true, value: { 'minecraft:dirt': 1 } }]);
}, 120_000);
