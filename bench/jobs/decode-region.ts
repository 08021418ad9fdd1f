import assert from 'node:assert/strict';
import { copyFileSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { importProject } from '#main/host/import-project.ts';
import { Project } from '#main/host/project.ts';
import { isAirName } from '#shared/blocks/states.ts';
import { compare, timeInTurns, type Benchmark, type Side } from '../measure.ts';
import { expectedBlocks, recordsOf, type Counts } from '../support/corpus.ts';
import { run } from '../support/session.ts';

const REGION = 'regions/1.21.11-benchmark/r.2.0.mca';
const GAME_VERSION = '1.21.11';
const CHUNKS = 672;
const JOB = 'Decode and count every block of a region, nothing cached';

const require = createRequire(import.meta.url);

/** Reads its sections' own arrays, which is far quicker than asking it for each block. */
async function countWithPrismarine(folder: string): Promise<Counts> {
  const Anvil = require('prismarine-provider-anvil').Anvil(GAME_VERSION);
  const { blocksByStateId } = require('minecraft-data')(GAME_VERSION);
  const byState = new Uint32Array(2 ** 16);
  for (const column of await new Anvil(folder).getAllChunksInRegion(2, 0)) {
    for (const { data } of column.sections) {
      if (data.value !== undefined) byState[data.value] += 4096;
      else for (let cell = 0; cell < 4096; cell++) byState[data.get(cell)]++;
    }
  }
  const counts: Counts = {};
  byState.forEach((count, state) => {
    const name = count > 0 && `minecraft:${blocksByStateId[state].name}`;
    if (name && !isAirName(name)) counts[name] = (counts[name] ?? 0) + count;
  });
  return counts;
}

const benchmark: Benchmark = async ({ scratch, data }) => {
  // The other library opens regions for writing.
  const region = join(scratch, basename(REGION));
  copyFileSync(join(data, 'corpus', REGION), region);
  const path = join(scratch, 'region.tickstone');
  importProject(region, path);
  const verify = (counts: unknown): void => assert.deepEqual(counts, expectedBlocks(data, REGION));

  const counting: Side<Project, unknown> = {
    name: 'ours',
    prepare: () => Project.open({ path }),
    run: (project) => run(project, 'count'),
    verify,
    dispose: (project) => project.close(),
  };
  const inflating: Side<string, Buffer[]> = {
    name: 'inflating alone',
    prepare: () => region,
    run: (file) =>
      recordsOf(readFileSync(file)).filter((record) => inflateSync(record.subarray(5))[0] === 10),
    verify: (chunks) => assert.equal(chunks.length, CHUNKS),
  };
  const prismarine = {
    name: 'prismarine-provider-anvil',
    prepare: () => scratch,
    run: countWithPrismarine,
    verify,
  };
  const [ours, limit, theirs] = await timeInTurns([counting, inflating, prismarine], 15);
  return [compare(JOB, ours, theirs, { faster: 4 }), compare(JOB, ours, limit, { within: 4 })];
};

export default benchmark;
