// Each query that can return a whole day of a clock, through the command line.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { createProject } from '#main/host/project.ts';
import type { Benchmark, Figure } from '../measure.ts';

const CLI = join(import.meta.dirname, '../../src/main/cli/main.ts');
const TELL_PEAK = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;
const TARGET_MB = 500;
const SETUP = [
  'setblock 0 0 0 observer[facing=east]',
  'setblock 1 0 0 observer[facing=west]',
  'probe add 0 0 0',
  'tick step 1728000',
];
const QUERIES = ['why 0 0 0', 'events', 'changes 0 0 0', 'probe read 1'];

async function run(path: string, lines: readonly string[]): Promise<{ peak: number; printed: number }> {
  const commands = lines.flatMap((line) => ['-c', line]);
  const child = spawn(process.execPath, ['--import', TELL_PEAK, CLI, 'run', path, '--json', ...commands]);
  let printed = 0;
  child.stdout.on('data', (bytes: Buffer) => (printed += bytes.length));
  const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  assert.equal(status, 0, errors);
  return { peak: Math.round(Number(/.*peak (\d+)/s.exec(errors)?.[1]) / 1024), printed };
}

const benchmark: Benchmark = async ({ scratch }) => {
  const path = join(scratch, 'day.tickstone');
  createProject(path);
  // The first query shares its process with the simulation, which is the worst case.
  const made = await run(path, [...SETUP, QUERIES[0]]);
  const idle = await run(path, ['tick query']);
  const figures: Figure[] = [];
  for (const query of QUERIES) {
    const { peak, printed } = query === QUERIES[0] ? made : await run(path, [query]);
    assert(printed > 1e7, `${query} gave only ${printed} bytes`);
    figures.push({
      job: `Peak memory for \`${query}\` after a day of a clock (${Math.round(printed / 1e6)} MB printed)`,
      ours: `${peak} MB`,
      baseline: `${idle.peak} MB (\`tick query\`)`,
      ratio: `${(peak / idle.peak).toFixed(2)}× the memory`,
      target: `≤ ${TARGET_MB} MB`,
      met: peak <= TARGET_MB,
    });
  }
  return figures;
};

export default benchmark;
