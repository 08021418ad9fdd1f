import { compare, timed, type Benchmark, type Figure } from '../measure.ts';
import {
  ADDER,
  ADDITIONS,
  DOOR,
  FLYING_MACHINE,
  type Simulation,
  type Workload,
} from '../support/circuits.ts';
import { loadNucleation, loadOurs } from '../support/simulators.ts';

const ROUNDS = 9;

async function timeOnce(workload: Workload, simulation: Simulation): Promise<number> {
  const before = await simulation.snapshot();
  const start = performance.now();
  const reads = await simulation.perform(workload.steps);
  const ms = performance.now() - start;
  await workload.verify(reads, before, simulation);
  await simulation.close();
  return ms;
}

const benchmark: Benchmark = async ({ scratch, data }) => {
  const figures: Figure[] = [];
  for (const workload of [ADDER, FLYING_MACHINE, DOOR]) {
    // Taken in turns and loaded again each time, so that both sides meet the same warm-up and the same noise.
    const times: [number[], number[]] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      times[0].push(await timeOnce(workload, await loadOurs(workload, data, scratch)));
      times[1].push(await timeOnce(workload, await loadNucleation(workload, data)));
    }
    const [ours, theirs] = [timed('ours', times[0]), timed('nucleation', times[1])];
    figures.push(compare(workload.title, ours, theirs, { faster: workload === FLYING_MACHINE ? 1 : 3 }));
    if (workload !== ADDER) continue;
    const rate = (ms: number): string => Math.round((ADDITIONS.length * 1000) / ms).toLocaleString('en');
    figures.push({
      job: 'Additions a second',
      ours: rate(ours.ms),
      baseline: `${rate(theirs.ms)} (nucleation)`,
    });
  }
  return figures;
};

export default benchmark;
