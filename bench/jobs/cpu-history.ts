import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scramble } from '#main/engine/world/random.ts';
import { Project } from '#main/host/project.ts';
import { ROOT } from '#main/project/installation.ts';
import { compare, compareMemory, time, timed, type Benchmark, type Timed } from '../measure.ts';
import { build } from '../support/build.ts';
import { NucleationCpu } from '../support/cpu-in-nucleation.ts';
import {
  AGREED_TICKS,
  CLOCK_STARTS,
  CPU_SCRIPT,
  cpuScript,
  importCpu,
  openCpu,
  runCpu,
  WORKLOAD_TICKS,
} from '../support/cpu.ts';
import { run } from '../support/session.ts';

const RECORDINGS = 3;
const OPENINGS = 7;
const JUMPS_EACH = 12;
const BASELINE_TICKS = 100;

const targets = Array.from(
  { length: OPENINGS * JUMPS_EACH },
  (_, jump) => CLOCK_STARTS + 1 + (scramble(jump + 1) % (WORKLOAD_TICKS - CLOCK_STARTS - 1)),
);
/** The first jump after each opening, and one later. */
const checked = targets.filter((_, jump) => jump % (JUMPS_EACH / 2) === 0);

/** Has the built command line run a script, which fails if one of its assertions does. */
function peakOf(path: string, script: string): number {
  const reporter = new URL('../support/report-peak.js', import.meta.url).href;
  const args = ['--import', reporter, join(ROOT, 'bin/tickstone.js'), 'run', path, script];
  const output = execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' });
  return Number(output.trim().split('\n').at(-1));
}

function record(data: string, scratch: string): { path: string; idle: number; peak: number } {
  const program = join(scratch, 'program.mcfunction');
  writeFileSync(program, cpuScript(data).program.join('\n'));
  const path = importCpu(data, scratch);
  return {
    path,
    idle: peakOf(importCpu(data, scratch), program),
    peak: peakOf(path, join(data, CPU_SCRIPT)),
  };
}

/** By tick, from a run that only ever goes forwards. */
async function simulatedHashes(data: string, scratch: string): Promise<Map<number, unknown>> {
  const project = await openCpu(data, importCpu(data, scratch));
  await runCpu(data, project, CLOCK_STARTS + 1);
  const hashes = new Map<number, unknown>();
  for (const tick of checked.toSorted((a, b) => a - b)) {
    await run(project, `tick goto ${tick}`);
    hashes.set(tick, await run(project, 'hash'));
  }
  await project.close();
  return hashes;
}

async function timeJumps(path: string, hashes: Map<number, unknown>): Promise<number[]> {
  const times: number[] = [];
  while (times.length < targets.length) {
    const project = await Project.open({ path });
    for (const tick of targets.slice(times.length, times.length + JUMPS_EACH)) {
      const start = performance.now();
      assert.equal(await run(project, `tick goto ${tick}`), tick);
      times.push(performance.now() - start);
      if (hashes.has(tick)) assert.equal(await run(project, 'hash'), hashes.get(tick));
    }
    await project.close();
  }
  return times;
}

/** Some hundreds of ticks are ten times as busy as others, so this is their average for as long as it is right. */
async function timeNucleation(data: string): Promise<Timed> {
  const cpu = new NucleationCpu(data);
  const { times } = await time({
    name: 'nucleation',
    prepare: () => cpu.reset(),
    run: () => cpu.run(AGREED_TICKS),
    verify: () => assert.ok(cpu.simulation.changesCount() > 100_000),
  });
  const each = times.map((ms) => (ms * BASELINE_TICKS) / AGREED_TICKS);
  return timed(`nucleation simulating ${BASELINE_TICKS} ticks`, each);
}

const benchmark: Benchmark = async ({ scratch, data }) => {
  build();
  const runs = Array.from({ length: RECORDINGS }, () => record(data, scratch));
  const jumps = await timeJumps(runs[0].path, await simulatedHashes(data, scratch));
  const firsts = jumps.filter((_, jump) => jump % JUMPS_EACH === 0);
  const baseline = await timeNucleation(data);
  return [
    compareMemory(
      "Peak memory of the CPU's whole workload",
      runs.map(({ peak }) => peak),
      { name: 'with the CPU open and idle', megabytes: runs.map(({ idle }) => idle) },
      2,
    ),
    compare('Go to a random tick in that recording', timed('ours', jumps), baseline, { within: 0.5 }),
    compare('The first such jump after opening', timed('ours', firsts), baseline, { within: 3 }),
  ];
};

export default benchmark;
