import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, it } from 'vitest';

const root = process.env.TICKSTONE_DATA;

export const CORPORA = ['corpus', 'more-corpus'];

/** A path in the reference data, which must be there. */
export function dataPath(...parts) {
  const path = resolve(root, ...parts);
  if (!existsSync(path)) throw new Error(`TICKSTONE_DATA is set, but ${path} is missing`);
  return path;
}

/** Each file of both corpora with its expected facts. Paths are as `dataPath` takes them: `corpus/nbt/a.nbt`. */
export function corpusFiles(pattern = /./) {
  return CORPORA.flatMap((set) =>
    Object.entries(JSON.parse(readFileSync(dataPath(set, 'expected.json'), 'utf8')))
      .filter(([path]) => pattern.test(path))
      .map(([path, facts]) => [`${set}/${path}`, facts]),
  );
}

/** A suite that needs the reference data, and says so where it is skipped. */
export function describeWithData(name, suite) {
  if (root) describe(name, suite);
  else describe(name, () => it.skip('skipped: TICKSTONE_DATA is not set', () => {}));
}
