// A million ticks of a redstone clock, played flat out under a small budget.
import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { FLAT_OUT } from '#shared/api/core.ts';
import type { Benchmark } from '../measure.ts';
import { openEmpty, run } from '../support/session.ts';

const TICKS = 1_000_000;
const BUDGET = 2 * 2 ** 20;
const CLOCK = [
  'fill 0 0 0 20 0 0 stone',
  'fill 2 1 0 15 1 0 redstone_wire',
  'setblock 16 1 0 redstone_lamp',
  'setblock 0 1 0 observer[facing=east]',
  'setblock 1 1 0 observer[facing=west]',
  'schedule every 7 run say tock',
];

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;
const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MB`;

const benchmark: Benchmark = async ({ scratch }) => {
  const project = await openEmpty(scratch);
  const { workspace } = project;
  for (const line of CLOCK) await run(project, line);
  await workspace.act(() => (workspace.history.budget.bytes = BUDGET));
  workspace.clock.rate = FLAT_OUT;
  let largest = 0;
  workspace.committed.add(() => (largest = Math.max(largest, workspace.status.historyBytes)));

  async function memoryAt(tick: number): Promise<number> {
    workspace.clock.play();
    while (workspace.history.tick < tick) await sleep(20);
    workspace.clock.pause();
    collectGarbage();
    await sleep(100);
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  }
  const [early, late] = [await memoryAt(TICKS / 5), await memoryAt(TICKS)];
  assert(workspace.status.firstTick > 0 && workspace.history.recording.length > TICKS, 'The clock stopped');
  await project.close();

  return [
    {
      job: 'Memory in use after a million ticks of a clock',
      ours: megabytes(late),
      baseline: `${megabytes(early)} (after 200,000)`,
      ratio: `${(late / early).toFixed(2)}× the memory`,
      target: '≤ 1.1×',
      met: late <= 1.1 * early,
    },
    {
      job: 'Largest history in that soak',
      ours: `${megabytes(largest)}, in a file of ${megabytes(statSync(workspace.file.path).size)}`,
      baseline: `${megabytes(BUDGET)} (its budget)`,
      met: largest <= BUDGET,
    },
  ];
};

export default benchmark;
