// `npm run bench [-- NAME…]` runs the files in `jobs/`, each in a process of its own, and prints a Markdown table.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import type { Benchmark, Figure } from './measure.ts';

/** The exit status of a job that asks for the reference data where there is none. */
const SKIPPED = 77;

class NoData extends Error {}

function folderNamedBy(variable: string): string {
  const folder = process.env[variable];
  if (!folder) throw new NoData();
  return resolve(folder);
}

async function runHere(name: string): Promise<void> {
  const { default: benchmark } = (await import(`./jobs/${name}.ts`)) as { default: Benchmark };
  const folders = {
    scratch: mkdtempSync(join(tmpdir(), 'tickstone-bench-')),
    get data() {
      return folderNamedBy('TICKSTONE_DATA');
    },
    get maps() {
      return folderNamedBy('TICKSTONE_MAPS');
    },
  };
  try {
    process.send?.(await benchmark(folders));
  } catch (error) {
    if (!(error instanceof NoData)) throw error;
    process.exitCode = SKIPPED;
  } finally {
    rmSync(folders.scratch, { recursive: true, force: true });
  }
}

function print({ job, ours, baseline = '', ratio = '', target = '', met }: Figure): void {
  console.log(
    `| ${job} | ${ours} | ${baseline} | ${ratio} | ${target}${met === false ? ' **missed**' : ''} |`,
  );
}

async function runEach(names: string[]): Promise<void> {
  console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}\n`);
  console.log('Figures are medians. In brackets are the least and the most of their runs.\n');
  console.log('| Job | Ours | Baseline | Ratio | Target |\n| --- | --- | --- | --- | --- |');
  const skipped: string[] = [];
  for (const name of names) {
    const child = fork(import.meta.filename, [name]);
    child.on('message', (figures) => (figures as Figure[]).forEach(print));
    const [status] = await once(child, 'close');
    if (status === SKIPPED) skipped.push(name);
    else if (status !== 0) process.exitCode = 1;
  }
  if (skipped.length > 0)
    console.log(`\nSkipped, for want of TICKSTONE_DATA or TICKSTONE_MAPS: ${skipped.join(', ')}`);
}

const all = readdirSync(join(import.meta.dirname, 'jobs'))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => basename(file, '.ts'));
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !all.includes(name));
if (unknown !== undefined) {
  console.error(`There is no job "${unknown}". Choose from: ${all.join(', ')}`);
  process.exitCode = 2;
} else if (process.send) {
  await runHere(chosen[0]);
} else {
  await runEach(chosen.length > 0 ? chosen : all);
}
