import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, compareMemory, timed, type Benchmark, type Timed } from '../measure.ts';
import { tileWorld } from '../support/corpus.ts';

const SMALL_MEGABYTES = 50;
const MAX_GROWTH = 1.5;

function measure(data: string, scratch: string, megabytes: number): Timed & { peak: number } {
  const world = join(scratch, `world-${megabytes}`);
  const expected = tileWorld(data, world, megabytes * 1e6);
  const script = join(import.meta.dirname, '../support/whole-world.ts');
  const { counts, ms, kilobytes } = JSON.parse(
    execFileSync(process.execPath, [script, world], { encoding: 'utf8' }),
  );
  assert.deepEqual(counts, expected);
  for (const name of readdirSync(join(world, 'region'))) {
    const [before, after] = [world, `${world}-exported`].map((folder) =>
      readFileSync(join(folder, 'region', name)),
    );
    assert.ok(before.equals(after), name);
  }
  return { ...timed(`a world of ${megabytes} MB`, [ms]), peak: Math.round(kilobytes / 1024) };
}

const benchmark: Benchmark = async ({ scratch, data }) => {
  const [small, large] = [SMALL_MEGABYTES, 10 * SMALL_MEGABYTES].map((size) => measure(data, scratch, size));
  const work = `import, count and export ${large.name}`;
  return [
    compareMemory(
      `Peak memory to ${work}`,
      [large.peak],
      { name: small.name, megabytes: [small.peak] },
      MAX_GROWTH,
    ),
    compare(`Time to ${work}`, large, small, { within: 12 }),
  ];
};

export default benchmark;
