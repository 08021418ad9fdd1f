// Damages files that the product itself wrote. Whatever comes of one, it is a result or a refusal in words.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync, gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { importProject } from '#main/host/import-project.ts';
import { writeNbt } from '#main/formats/nbt/binary.ts';
import { parseNbtFile } from '#main/formats/nbt/nbt-file.ts';
import { EXTENSIONS, SCHEMATIC_FORMATS } from '#shared/api/files.ts';
import { UserError } from '#shared/errors.ts';
import { tag } from '#shared/nbt/tag.ts';
import { region, storedChunk } from '../support/game-files.ts';
import { newProject, scratch, TestProject } from '../support/project.ts';

/** For each kind of file. */
const RUNS = Number(process.env.TICKSTONE_RUNS ?? 20);

const oddTag = fc.constantFrom(
  undefined,
  ...[-1, 0, 70_000, 2 ** 31 - 1, -(2 ** 31)].map(tag.int),
  ...[NaN, Infinity, 0.5, 1e300].map(tag.double),
  ...['', '__proto__', 'a[b', 'constructor'].map(tag.string),
  tag.list([]),
  tag.list([1e9, -1e9, NaN].map(tag.double)),
  tag.intArray([2 ** 31 - 1, -1, 70_000]),
  tag.compound(new Map()),
  tag.byteArray(Int8Array.of(-1, -1, -1, -1, -1, -1)),
  tag.longArray(BigInt64Array.of(-1n)),
);

/** Follows `steps` down the tree, and puts another tag there or takes that one away. */
function replaced(node, [step, ...steps], by) {
  if (step === undefined || (node.type !== 'compound' && node.type !== 'list')) return by;
  const entries = [...node.value.entries()];
  const changed = entries
    .map(([key, child], at) => [key, at === step % entries.length ? replaced(child, steps, by) : child])
    .filter(([, child]) => child);
  return node.type === 'list' ? tag.list(changed.map(([, child]) => child)) : tag.compound(new Map(changed));
}

function withOddTags(root) {
  return fc
    .tuple(fc.array(fc.nat(999), { minLength: 2, maxLength: 8 }), oddTag)
    .map(([steps, by]) => writeNbt(replaced(tag.compound(root), steps, by).value));
}

function withOddBytes(bytes) {
  const place = fc.nat(bytes.length - 1);
  const flipped = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 }).map((changes) => {
    const copy = Buffer.from(bytes);
    for (const [at, value] of changes) copy[at] = value;
    return copy;
  });
  return fc.oneof(
    flipped,
    flipped,
    place.map((at) => bytes.subarray(0, at)),
  );
}

/** What is imported must also open, and export in both ways. */
async function expectResultOrRefusal(files, name) {
  const folder = scratch();
  const path = join(folder, 'test.tickstone');
  const property = fc.asyncProperty(files, async (bytes: Buffer) => {
    writeFileSync(join(folder, name), bytes);
    try {
      importProject(join(folder, name), path, { force: true });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      expect(error.message).toMatch(/^Cannot import .*: \w+/);
      return;
    }
    const project = await TestProject.open({ path });
    try {
      await project.run('count');
      await project.request('files.preview', {
        format: 'litematic',
        box: { min: [0, 0, 0], max: [3, 3, 3] },
      });
      await project.request('files.export', { target: join(folder, 'out'), force: true });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    } finally {
      await project.close();
    }
  });
  await fc.assert(property, {
    seed: Number(process.env.TICKSTONE_SEED ?? 1),
    numRuns: RUNS,
    endOnFailure: true,
  });
}

async function sample(name, params, gameVersion = '1.21.4') {
  const project = await newProject({ gameVersion });
  const target = join(scratch(), name);
  await project.run(
    'fill 0 0 0 2 0 2 stone',
    'setblock 0 1 0 chest{Lock:"key"}',
    'setblock 1 1 1 stone_button[face=floor]',
    'use 1 1 1',
    'entity add item_frame 2.5 1.5 2.5 {TileX:2,TileY:1,TileZ:2}',
  );
  await project.request('files.export', { target, ...params });
  return target;
}

it.each(SCHEMATIC_FORMATS)('%s', async (format) => {
  const file = readFileSync(await sample(`a${EXTENSIONS[format]}`, { format }));
  const plain = format === 'snbt' ? file : gunzipSync(file);
  await expectResultOrRefusal(fc.oneof(withOddBytes(plain), withOddTags(parseNbtFile(file).root)), 'a');
});

it.each(['1.12.2', '1.15.2', '1.21.4'])('a region of %s', async (gameVersion) => {
  const path = join(await sample('world', {}, gameVersion), 'region/r.0.0.mca');
  const root = storedChunk(path);
  const chunks = fc.oneof(withOddBytes(writeNbt(root)), withOddTags(root));
  const regions = chunks.map((bytes) => region({ 0: Buffer.concat([Buffer.of(2), deflateSync(bytes)]) }));
  await expectResultOrRefusal(fc.oneof(regions, regions, withOddBytes(readFileSync(path))), 'r.0.0.mca');
});

it('a zipped world', async () => {
  await expectResultOrRefusal(
    withOddBytes(readFileSync(await sample('a.zip', { format: 'world' }))),
    'a.zip',
  );
});
