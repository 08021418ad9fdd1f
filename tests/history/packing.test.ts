import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { Batch } from '#main/engine/history/batch.ts';
import { RecordCursor } from '#main/engine/history/cursor.ts';
import { decodeBatch, encodeBatch } from '#main/engine/history/format/batch-codec.ts';
import { BLOCK } from '#main/engine/history/kinds/blocks.ts';
import { defineRecordKind } from '#main/engine/history/record-kind.ts';
import { BATCH_WORKER, ROOT } from '#main/project/installation.ts';
import { ThreadedPacker } from '#main/store/batch-packer.ts';
import { packBatch } from '#main/store/batch-packing.ts';
import { newProject, scratch } from '../support/project.ts';

const PATIENT = { timeout: 100_000, interval: 5 };

/** More kinds than fit the first byte of a record. */
const KINDS = Array.from({ length: 20 }, (_, index) =>
  defineRecordKind({
    name: `test${index}`,
    placed: index % 2 === 0,
    values: ['unsigned', 'signed', 'delta', 'delta', 'signed'].slice(index % 6),
    eventType: () => undefined,
    describe: () => ({ text: '' }),
  }),
);
const LINES = [undefined, { function: 'a:b', line: 1 }, { function: 'a:b', line: 70_000 }];

function contentsOf(batch) {
  const found = [];
  for (const record = RecordCursor.over(batch); record.next();) {
    const { kind, cause, line } = record;
    const place = kind.placed && [record.dimension, ...record.pos];
    found.push([kind.name, cause, line, place, kind.values.map((_, index) => record.value(index))]);
  }
  return found;
}

it('reads back any records of any kinds', () => {
  const coordinate = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer());
  const record = fc.tuple(
    fc.constantFrom(...KINDS),
    fc.integer({ min: -1, max: 999 }),
    fc.constantFrom(...LINES),
    fc.tuple(fc.nat(1), coordinate, coordinate, coordinate),
    fc.array(fc.integer(), { minLength: 5, maxLength: 5 }),
  );
  const survives = (records) => {
    const batch = new Batch(1000, 1);
    for (const [kind, cause, line, place, values] of records)
      batch
        .add(kind, cause, line)
        .at(...place)
        .values(...values);
    const stored = brotliDecompressSync(packBatch(encodeBatch(batch)));
    expect(contentsOf(decodeBatch(stored, 1000, new Map()))).toEqual(contentsOf(batch));
  };
  fc.assert(fc.property(fc.array(record, { maxLength: 60, size: 'max' }), survives), { seed: 1 });
});

function numbered(number) {
  const batch = new Batch(0);
  batch.add(BLOCK).at(0, number, 0, 0).values(1, 2);
  return encodeBatch(batch);
}

/** Starts enough jobs for the thread to start, and checks each one's bytes once `pause` is over. */
async function packMany(packer, pause) {
  const batches = Array.from({ length: 100 }, (_, index) => numbered(index));
  const jobs = batches.map((batch) => packer.start(batch));
  await pause;
  expect(jobs.map((job) => [...job.finish()])).toEqual(batches.map((batch) => [...packBatch(batch)]));
}

it.each([
  ['source', BATCH_WORKER],
  ['build', join(ROOT, 'out/main/batch-worker.mjs')],
])('packs to the same bytes on the thread, run from the %s', async (_, entry) => {
  const packer = new ThreadedPacker(entry);
  await vi.waitUntil(async () => {
    await packMany(packer, new Promise((resolve) => setTimeout(resolve, 20)));
    return packer.packedByThread > 0;
  }, PATIENT);
});

it('packs everything itself, and says so, where the thread cannot start', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const packer = new ThreadedPacker(join(scratch(), 'missing.mjs'));
  await packMany(packer);
  await vi.waitUntil(() => warn.mock.calls.some(([text]) => /without a thread/.test(text)), PATIENT);
  await packMany(packer);
  warn.mockRestore();
});

it('has every batch of a long run on disk once the run is acknowledged', async () => {
  const project = await newProject();
  const clocks = Array.from({ length: 20 }, (_, z) => [
    `setblock 0 0 ${2 * z} observer[facing=east]`,
    `setblock 1 0 ${2 * z} observer[facing=west]`,
  ]);
  const hash = await project.run(...clocks.flat(), 'tick step 4001', 'hash');
  const { history, file } = project.workspace;
  expect(history.recording.chain.length).toBeGreaterThan(80);
  expect(file.history.readBatchInfos().reduce((sum, { bytes }) => sum + bytes, 0)).toBe(
    history.library.bytes,
  );
  await project.reopen();
  expect((await project.request('project.check')).problems).toEqual([]);
  expect(await project.run('tick goto 7', 'tick goto 4001', 'hash')).toBe(hash);
});
