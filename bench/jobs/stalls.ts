// How long a window can be kept waiting while the project's thread is busy.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createInThread, ProjectHost } from '#main/host/threads/project-host.ts';
import { WORKER } from '#main/project/installation.ts';
import type { Params, ProjectMethod, Result } from '#shared/api/contract.ts';
import { FLAT_OUT } from '#shared/api/core.ts';
import { Cancelled, fromErrorData } from '#shared/errors.ts';
import { milliseconds, type Benchmark, type Figure } from '../measure.ts';
import { tileWorld } from '../support/corpus.ts';

const HUGE_FILL = 'fill 0 0 0 1023 255 1023 70%stone,30%andesite';
const BUSY_TICK = 'schedule every 1 run fill 0 0 0 15 15 15 50%stone,50%dirt';

/** Asks again and again until `work` is over, and gives the longest wait for an answer. */
async function longestWait(work: Promise<unknown>, ask: () => Promise<unknown>): Promise<number> {
  let [longest, working] = [0, true];
  const over = work.finally(() => (working = false));
  while (working) {
    longest = Math.max(longest, await timeOf(ask));
    await sleep(2);
  }
  await over;
  return longest;
}

async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const benchmark: Benchmark = async ({ scratch, data }) => {
  const figures: Figure[] = [];
  const note = (job: string, ms: number): unknown => figures.push({ job, ours: milliseconds(ms) });
  const path = join(scratch, 'open.tickstone');
  await createInThread(WORKER, { path, force: false, creation: { kind: 'empty' } });
  const host = await ProjectHost.open(WORKER, { path });
  const connection = host.connect('bench', () => {});

  async function request<M extends ProjectMethod>(method: M, params: Params<M>): Promise<Result<M>> {
    const reply = await connection.request(method, params);
    if (!reply.ok) throw fromErrorData(reply.error);
    return reply.value;
  }
  const run = async (line: string): Promise<void> =>
    assert((await request('console.run', { lines: [line] }))[0].ok);
  const status = (): Promise<Result<'project.status'>> => request('project.status', {});

  const creation = { kind: 'import', source: join(scratch, 'world') } as const;
  tileWorld(data, creation.source, 2 ** 30);
  const importing = createInThread(WORKER, {
    path: join(scratch, 'imported.tickstone'),
    force: false,
    creation,
  });
  note('Longest stall while importing a 1 GB world', await longestWait(importing, status));

  const cancelled = assert.rejects(run(HUGE_FILL), Cancelled);
  await sleep(500);
  note(
    'Cancel a fill of 268 million blocks',
    await timeOf(() => Promise.all([request('job.cancel', {}), cancelled])),
  );
  note('Longest stall during that fill', await longestWait(run(HUGE_FILL), status));

  await run(BUSY_TICK);
  await request('clock.set', { rate: FLAT_OUT });
  await request('clock.play', {});
  note('Longest stall during flat-out play', await longestWait(sleep(5000), status));
  note('Pause flat-out play', await timeOf(() => request('clock.pause', {})));
  assert((await status()).tick > 100);

  await host.close();
  return figures;
};

export default benchmark;
