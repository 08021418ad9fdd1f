// Moving entities, with history on, beside nucleation, which keeps none of their motion.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TickSettleMode, TickSimulation } from 'nucleation';
import type { Project } from '#main/host/project.ts';
import { compare, median, timed, type Benchmark, type Figure } from '../measure.ts';
import { railLoop, waterLoop } from '../support/loops.ts';
import { openEmpty, run } from '../support/session.ts';

const [ROUNDS, WARM_UP, TICKS] = [3, 40, 100];
const MOST_BYTES = 20;

async function step(project: Project): Promise<{ ms: number; bytes: number }> {
  const { library } = project.workspace.history;
  const [bytes, start] = [library.bytes, performance.now()];
  await run(project, `tick step ${TICKS}`);
  return { ms: performance.now() - start, bytes: library.bytes - bytes };
}

async function timeOurs(
  snbt: string,
  count: number,
  scratch: string,
): Promise<{ ms: number; bytes: number }> {
  const project = await openEmpty(scratch);
  const path = join(scratch, 'loop.snbt');
  writeFileSync(path, snbt);
  await run(project, `place file ${JSON.stringify(path)} 0 0 0`);
  await run(project, `tick step ${WARM_UP}`);
  const cost = await step(project);
  const { list } = project.workspace.game.entities.index.all;
  const moving = list.filter(({ y, velocity: [x, , z] }) => y >= 1 && y < 3 && x * x + z * z > 1e-4);
  if (moving.length !== count) throw new Error(`Only ${moving.length} of ${count} entities are going round`);
  await project.close();
  return cost;
}

function timeNucleation(snbt: string): number {
  const simulation = TickSimulation.fromSnbt(snbt, TickSettleMode.InWorld, 0, 0, 0, '');
  simulation.run(WARM_UP);
  const [before, start] = [simulation.itemEntitiesJson(), performance.now()];
  simulation.run(TICKS);
  const ms = performance.now() - start;
  if (simulation.itemEntitiesJson() === before) throw new Error("Nucleation's entities did not move");
  return ms;
}

async function measure(
  title: string,
  loop: (count: number) => string,
  count: number,
  scratch: string,
): Promise<Figure[]> {
  const [ours, theirs, bytes]: number[][] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    const cost = await timeOurs(loop(count), count, scratch);
    ours.push(cost.ms);
    bytes.push(cost.bytes / (count * TICKS));
    theirs.push(timeNucleation(loop(count)));
  }
  const usual = timed('a tenth as many', ours);
  const many = await timeOurs(loop(10 * count), 10 * count, scratch);
  return [
    compare(`${title}, ${TICKS} ticks`, usual, timed('nucleation', theirs), { faster: 1 }),
    compare('Ten times as many', timed('ours', [many.ms]), usual, { within: 12 }),
    {
      job: 'History for each, in each tick',
      ours: `${median(bytes).toPrecision(2)} bytes`,
      target: `≤ ${MOST_BYTES} bytes`,
      met: median(bytes) <= MOST_BYTES,
    },
  ];
}

const benchmark: Benchmark = async ({ scratch }) => [
  ...(await measure('1,000 items in a water loop', waterLoop, 1000, scratch)),
  ...(await measure('200 minecarts on a powered loop', railLoop, 200, scratch)),
];

export default benchmark;
