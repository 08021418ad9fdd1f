import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Tickstone } from 'tickstone';
import { createProject, Project } from '#main/host/project.ts';
import { RESOURCES } from '#main/project/installation.ts';
import type { Pos } from '#shared/geometry.ts';
import { compare, median, milliseconds, time, timed, type Benchmark, type Figure } from '../measure.ts';
import { run } from '../support/session.ts';

const RECORDS = 100_000;
const QUERIES = 1000;
const RADIUS = 200;
const TICKS = 500_000;
const ROUNDS = 7;

const scattered = (n: number): Pos => [
  ((n * 7919) % 20_011) - 10_000,
  n % 100,
  ((n * 104_729) % 19_997) - 10_000,
];

function open(scratch: string, name: string, extensions: string[]): Promise<Project> {
  const path = join(scratch, `${name}.tickstone`);
  createProject(path);
  return Project.open({ path, extensions });
}

/** A project with an extension that hands its API over. */
async function openWithApi(scratch: string, name: string): Promise<[Project, Tickstone]> {
  const path = join(scratch, `${name}.js`);
  writeFileSync(path, 'export default (api) => { globalThis.benchApi = api; };');
  return [await open(scratch, name, [path]), Reflect.get(globalThis, 'benchApi')];
}

async function radiusQueries(scratch: string): Promise<Figure> {
  const [project, api] = await openWithApi(scratch, 'storage');
  const storage = api.storage('bench:points');
  const records = Array.from({ length: RECORDS }, (_, n) => ({ pos: scattered(n), data: { n } }));
  api.command('scatter').runs('', (_, { world }) => storage.setAll(world, records));
  await run(project, 'scatter');

  const scan = ([x, y, z]: Pos): unknown[] =>
    records.filter(({ pos }) => (pos[0] - x) ** 2 + (pos[1] - y) ** 2 + (pos[2] - z) ** 2 <= RADIUS ** 2);
  const countsOf = (query: (centre: Pos) => unknown[]): number[] =>
    records.slice(0, QUERIES).map(({ pos }) => query(pos).length);
  const expected = countsOf(scan);
  const side = (name: string, query: (centre: Pos) => unknown[]) =>
    time({
      name,
      prepare() {},
      run: () => countsOf(query),
      verify: (counts) => assert.deepEqual(counts, expected),
    });
  const ours = await side('ours', (centre) => storage.near(api.world, centre, RADIUS));
  const baseline = await side('scanning an array', scan);
  await project.close();
  return compare(`1,000 queries of radius ${RADIUS} over 100,000 storage records`, ours, baseline, {
    faster: 10,
  });
}

async function idleTicks(scratch: string): Promise<Figure[]> {
  const examples = ['timer', 'radar', 'protected-area'].map((name) =>
    join(RESOURCES, 'extensions', `${name}.ts`),
  );
  const [listening, api] = await openWithApi(scratch, 'listening');
  const projects = [await open(scratch, 'bare', []), await open(scratch, 'examples', examples), listening];
  let heard = 0;
  api.events.afterTick.on(() => void heard++);

  // Taken in turns, so that all meet the same warm-up and the same noise.
  const times: number[][] = [[], [], []];
  for (let round = 1; round <= ROUNDS; round++) {
    for (const [index, project] of projects.entries()) {
      const start = performance.now();
      assert.equal(await run(project, `tick step ${TICKS}`), round * TICKS);
      times[index].push(performance.now() - start);
    }
  }
  assert.equal(heard, ROUNDS * TICKS);
  await Promise.all(projects.map((project) => project.close()));

  const [bare, , listened] = times.map(median);
  return [
    compare(
      '500,000 idle ticks with the three examples loaded',
      timed('ours', times[1]),
      timed('ours with none', times[0]),
      { within: 1.2 },
    ),
    {
      job: "A million calls of an extension's tick listener",
      ours: milliseconds(((listened - bare) * 1e6) / TICKS),
    },
  ];
}

const benchmark: Benchmark = async ({ scratch }) => [
  await radiusQueries(scratch),
  ...(await idleTicks(scratch)),
];

export default benchmark;
