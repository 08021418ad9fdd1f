import assert from 'node:assert/strict';
import type { Project } from '#main/host/project.ts';
import { compare, timed, type Benchmark } from '../measure.ts';
import { openEmpty, run, runAsInput } from '../support/session.ts';

const PENDING = 1_000_000;
const TICKS = 1_000_000;
const ROUNDS = 9;

async function timeTicks(project: Project): Promise<number> {
  const { tick } = project.workspace.world;
  const start = performance.now();
  assert.equal(await run(project, `tick step ${TICKS}`), tick + TICKS);
  return performance.now() - start;
}

const benchmark: Benchmark = async ({ scratch }) => {
  const [empty, full] = [await openEmpty(scratch), await openEmpty(scratch)];
  const { scheduler } = full.workspace.world;
  scheduler.actions.set('bench:never', { label: 'Never', run: () => assert.fail('It was not due') });
  await runAsInput(full, (level) => {
    for (let id = 0; id < PENDING; id++) {
      scheduler.schedule(level, { action: 'bench:never', id, timing: { delay: ROUNDS * TICKS + 1 + id } });
    }
  });

  // Taken in turns, so that both sides meet the same warm-up and the same noise.
  const times: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    times[0].push(await timeTicks(full));
    times[1].push(await timeTicks(empty));
  }
  assert.equal(scheduler.table.size, PENDING);
  await Promise.all([empty.close(), full.close()]);

  const job = 'A million idle ticks, 1,000,000 schedules pending';
  return [compare(job, timed('ours', times[0]), timed('ours with none', times[1]), { within: 1.2 })];
};

export default benchmark;
