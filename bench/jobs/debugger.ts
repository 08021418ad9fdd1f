import assert from 'node:assert/strict';
import { Project } from '#main/host/project.ts';
import type { Params, ProjectMethod, Result } from '#shared/api/contract.ts';
import { compare, timed, withSpread, type Benchmark, type Figure } from '../measure.ts';
import { openEmpty } from '../support/session.ts';

const SCHEDULES = 500;
const INTERVAL = 50;
/** The same world makes about 10,000 events in the first, and a million in the second. */
const [SHORT, LONG] = [450, 50_000];
const ROUNDS = 7;
const WITHIN = 5;
const BUILD = [
  'setblock 0 64 0 observer[facing=east]',
  'setblock 1 64 0 observer[facing=west]',
  'setblock 0 64 5 stone',
  'probe add 0 64 0',
  ...Array.from(
    { length: SCHEDULES },
    (_, index) => `schedule every ${INTERVAL} as s${index}. run say line ${index}`,
  ),
];
const client = { id: 'bench', push: (): void => {} };

interface Question<M extends ProjectMethod> {
  readonly job: string;
  readonly method: M;
  params(ticks: number): Params<M>;
  check(answer: Result<M>, ticks: number): boolean;
  /** Its answer is a hundred times as long in the longer recording, so it has no target. */
  readonly grows?: true;
}

const question = <M extends ProjectMethod>(asked: Question<M>): Question<ProjectMethod> => asked;
const firingsIn = (ticks: number): number => (SCHEDULES * ticks) / INTERVAL;
const why = (z: number) => () =>
  ({ dimension: 'overworld', pos: [0, 64, z], until: 2 ** 31, fold: true, limit: 100 }) as const;

const QUESTIONS = [
  question({
    job: 'a page from the middle',
    method: 'events.list',
    params: (ticks) => ({ filter: {}, offset: firingsIn(ticks), limit: 150 }),
    check: ({ total, events }, ticks) =>
      total > (ticks === LONG ? 1_000_000 : 10_000) &&
      total < 2.6 * firingsIn(ticks) &&
      events.length === 150,
  }),
  question({
    job: 'the last page of one type',
    method: 'events.list',
    params: () => ({ filter: { types: ['message'] }, limit: 150 }),
    check: ({ total, events }, ticks) => total === firingsIn(ticks) && events.at(-1)?.tick === ticks,
  }),
  question({
    job: 'the latest page of a search for text',
    method: 'events.list',
    params: () => ({ filter: { text: 'line 333' }, limit: 10, partial: true }),
    check: ({ events }, ticks) =>
      events.length === 10 && events.every(({ tick }, at) => tick === ticks - INTERVAL * ((9 - at) >> 1)),
  }),
  question({
    job: 'a search for text, with its total',
    method: 'events.list',
    params: () => ({ filter: { text: 'line 333' }, limit: 10 }),
    check: ({ total }, ticks) => total === (2 * ticks) / INTERVAL + 2,
  }),
  question({
    job: 'a page of the whole timeline',
    method: 'timeline.view',
    params: (ticks) => ({ from: 0, to: ticks, resolution: 8, offset: 200, limit: 100 }),
    check: ({ total, tracks }) => total === SCHEDULES && tracks.length === 100,
  }),
  question({
    job: `a clock's waveform over ${SHORT} ticks`,
    method: 'signals.read',
    params: (ticks) => ({ from: ticks - SHORT, to: ticks, resolution: 1 }),
    check: ([{ edges }]) => Math.abs(edges.length - SHORT / 3) < 3,
  }),
  question({
    job: 'why a block is as it was first set',
    method: 'why.chain',
    params: why(5),
    check: ({ origin }) => origin.kind === 'input' && origin.tick === 0,
  }),
  question({
    job: "the clock's whole waveform",
    method: 'signals.read',
    params: (ticks) => ({ from: 0, to: ticks, resolution: 8 }),
    check: ([{ edges }], ticks) => edges.length >= ticks / 8,
    grows: true,
  }),
  question({
    job: "the clock's whole chain of causes",
    method: 'why.chain',
    params: why(0),
    check: ({ length }, ticks) => length > ticks / 2,
    grows: true,
  }),
];

async function record(scratch: string, ticks: number): Promise<{ path: string; ticks: number }> {
  const project = await openEmpty(scratch);
  for (let lines = [...BUILD, `tick step ${ticks}`]; lines.length > 0;) {
    const outcomes = await project.request('console.run', { lines }, client);
    assert.ok(outcomes.every(({ ok }) => ok));
    lines = lines.slice(outcomes.length);
  }
  await project.close();
  return { path: project.workspace.file.path, ticks };
}

/** Asks in a project that has just been opened, and then again. */
async function timeTwice(path: string, ticks: number, asked: Question<ProjectMethod>): Promise<number[]> {
  const project = await Project.open({ path });
  const times: number[] = [];
  while (times.length < 2) {
    const start = performance.now();
    const answer = await project.request(asked.method, asked.params(ticks), client);
    times.push(performance.now() - start);
    assert.ok(asked.check(answer, ticks), `${asked.job}, after ${ticks} ticks`);
  }
  await project.close();
  return times;
}

const benchmark: Benchmark = async ({ scratch }) => {
  const [long, short] = [await record(scratch, LONG), await record(scratch, SHORT)];
  const figures: Figure[] = [];
  for (const asked of QUESTIONS) {
    const [firsts, repeats, baseline]: number[][] = [[], [], []];
    for (let round = 0; round < ROUNDS; round++) {
      const [first, again] = await timeTwice(long.path, long.ticks, asked);
      firsts.push(first);
      repeats.push(again);
      baseline.push((await timeTwice(short.path, short.ticks, asked))[0]);
    }
    const job = `First query among a million events: ${asked.job}`;
    const figure = compare(job, timed('ours', firsts), timed('among 10,000', baseline), { within: WITHIN });
    const ours = `${figure.ours}; again ${withSpread(repeats)}`;
    figures.push({ ...figure, ours, ...(asked.grows && { target: undefined, met: undefined }) });
  }
  return figures;
};

export default benchmark;
