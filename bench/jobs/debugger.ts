import assert from 'node:assert/strict';
import { Project } from '#main/host/project.ts';
import type { Params, ProjectMethod, Result } from '#shared/api/contract.ts';
import { milliseconds, time, type Benchmark, type Figure } from '../measure.ts';
import { openEmpty } from '../support/session.ts';

const SCHEDULES = 10_000;
const INTERVAL = 100;
const TICKS = 5000;
const CLOCK = ['setblock 0 64 0 observer[facing=east]', 'setblock 1 64 0 observer[facing=west]'];
const client = { id: 'bench', push: (): void => {} };

async function record(scratch: string): Promise<string> {
  const project = await openEmpty(scratch);
  let lines = [
    ...CLOCK,
    'probe add 0 64 0',
    ...Array.from(
      { length: SCHEDULES },
      (_, index) => `schedule every ${INTERVAL} as s${index}. run say line ${index}`,
    ),
    `tick step ${TICKS}`,
  ];
  while (lines.length > 0) {
    const outcomes = await project.request('console.run', { lines: lines.slice(0, 1000) }, client);
    assert.ok(outcomes.every(({ ok }) => ok));
    lines = lines.slice(outcomes.length);
  }
  await project.close();
  return project.workspace.file.path;
}

/** How long some work takes, and the longest that it keeps the project's thread from anything else. */
async function withStall(work: () => unknown): Promise<{ ms: number; stall: number }> {
  let [stall, done] = [0, false];
  const start = performance.now();
  let last = start;
  const turn = (): void => {
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
    if (!done) setImmediate(turn);
  };
  setImmediate(turn);
  await work();
  done = true;
  turn();
  return { ms: last - start, stall };
}

/** Asks in a project that has just been opened, and then again. */
async function measure<M extends ProjectMethod>(
  path: string,
  job: string,
  method: M,
  params: Params<M>,
  check: (answer: Result<M>) => boolean,
): Promise<Figure> {
  const project = await Project.open({ path });
  const ask = async (): Promise<void> => assert.ok(check(await project.request(method, params, client)), job);
  const first = await withStall(ask);
  const again = await time({ name: 'again', prepare: () => {}, run: ask, verify: () => {} }, 9);
  await project.close();
  return {
    job,
    ours: `${milliseconds(again.ms)} (the first time ${milliseconds(first.ms)}, in slices of at most ${milliseconds(first.stall)})`,
  };
}

const benchmark: Benchmark = async ({ scratch }) => {
  const path = await record(scratch);
  const firings = (SCHEDULES * TICKS) / INTERVAL;
  const block = { dimension: 'overworld', pos: [0, 64, 0] } as const;
  const window = { from: 0, to: TICKS, resolution: 8 };
  return [
    await measure(
      path,
      'A page from the middle of a million events',
      'events.list',
      { filter: {}, offset: firings, limit: 150 },
      ({ total, events }) => total > 2 * firings && events.length === 150,
    ),
    await measure(
      path,
      'Search a million events for text',
      'events.list',
      { filter: { text: 'line 7777' }, limit: 100 },
      ({ total }) => total === (2 * TICKS) / INTERVAL + 2,
    ),
    await measure(
      path,
      'A page of a timeline of 10,000 schedules',
      'timeline.view',
      { ...window, offset: 5000, limit: 100 },
      ({ total }) => total === SCHEDULES,
    ),
    await measure(
      path,
      "A clock's waveform, among a million events",
      'signals.read',
      window,
      ([{ edges }]) => edges.length > 600,
    ),
    await measure(
      path,
      "A clock's chain of causes, among a million events",
      'why.chain',
      { ...block, until: 2 ** 31, fold: true, limit: 100 },
      ({ length }) => length > 3000,
    ),
  ];
};

export default benchmark;
