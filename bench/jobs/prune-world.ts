import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { readNbt } from '#main/formats/nbt/binary.ts';
import { getNumber } from '#shared/nbt/tag.ts';
import type { Benchmark } from '../measure.ts';
import { recordsOf, tileWorld } from '../support/corpus.ts';

const LARGE_MEGABYTES = 1024;
const MAX_GROWTH = 1.5;
/** Two thirds of each region were never inhabited, so every region is written anew. */
const TICKS = 1;
const RECORD_HEADER = 5;

function isKept(record: Buffer): boolean {
  const { root } = readNbt(inflateSync(record.subarray(RECORD_HEADER)));
  return (getNumber(root, 'InhabitedTime') ?? 0) >= TICKS;
}

function measure(data: string, scratch: string, megabytes: number): { name: string; peak: number } {
  const world = join(scratch, `world-${megabytes}`);
  tileWorld(data, world, megabytes * 2 ** 20);
  const script = join(import.meta.dirname, '../support/pruned-world.ts');
  const { pruned, kilobytes } = JSON.parse(
    execFileSync(process.execPath, [script, world, String(TICKS)], { encoding: 'utf8' }),
  );
  const names = readdirSync(join(world, 'region'));
  const recordsIn = (folder: string, name: string): Buffer[] =>
    recordsOf(readFileSync(join(folder, 'region', name)));
  const all = recordsIn(world, names[0]);
  const kept = all.filter(isKept);
  assert.equal(pruned, (all.length - kept.length) * names.length);
  for (const name of names) assert.deepEqual(recordsIn(`${world}-exported`, name), kept, name);
  return { name: `a world of ${megabytes} MB`, peak: Math.round(kilobytes / 1024) };
}

const benchmark: Benchmark = async ({ scratch, data }) => {
  const [small, large] = [LARGE_MEGABYTES / 8, LARGE_MEGABYTES].map((size) => measure(data, scratch, size));
  const work = `import, prune and export ${large.name}`;
  const growth = large.peak / small.peak;
  return [
    {
      job: `Peak memory to ${work}`,
      ours: `${large.peak} MB`,
      baseline: `${small.peak} MB (${small.name})`,
      ratio: `${growth.toFixed(2)}× the memory`,
      target: `≤ ${MAX_GROWTH}×`,
      met: growth <= MAX_GROWTH,
    },
  ];
};

export default benchmark;
