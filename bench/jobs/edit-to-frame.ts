import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { withSpread, type Benchmark } from '../measure.ts';
import { build } from '../support/build.ts';

const ROOT = join(import.meta.dirname, '../..');

interface Timings {
  readonly renderer: string;
  /** Until the frame with the edit in it has been handed to WebGL, and until its pixels are there. */
  readonly issued: number[];
  readonly drawn: number[];
}

const benchmark: Benchmark = async ({ data }) => {
  build();
  const driver = join(ROOT, 'bench/support/edit-in-browser.js');
  const output = execFileSync(process.execPath, [driver, join(data, 'corpus/worlds/1.18.1-terrain')], {
    encoding: 'utf8',
  });
  const { renderer, issued, drawn }: Timings = JSON.parse(output);
  return [
    { job: 'From an edit in real terrain to the start of its frame', ours: withSpread(issued) },
    { job: `The same, to its pixels (${renderer})`, ours: withSpread(drawn) },
  ];
};

export default benchmark;
