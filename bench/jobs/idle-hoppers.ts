import assert from 'node:assert/strict';
import type { Project } from '#main/host/project.ts';
import { compare, timeInTurns, type Benchmark, type Side } from '../measure.ts';
import { openEmpty, run } from '../support/session.ts';

const TICKS = 100_000;
const ROUNDS = 9;
const LINE_LENGTH = 50;

/** Empty hoppers, in lines that each lead to a barrel. */
async function hoppers(scratch: string, count: number): Promise<Project> {
  const project = await openEmpty(scratch);
  const last = count / LINE_LENGTH - 1;
  await run(project, `fill 0 64 0 0 64 ${last} barrel`);
  assert.equal(await run(project, `fill 1 64 0 ${LINE_LENGTH} 64 ${last} hopper[facing=west]`), count);
  return project;
}

function idling(name: string, project: Project): Side<void, unknown> {
  let delivered = 0;
  return {
    name,
    prepare() {},
    run: () => run(project, `tick step ${TICKS}`),
    async verify() {
      await run(project, `item replace block ${LINE_LENGTH} 64 0 container.0 with kelp`);
      await run(project, `tick step ${10 * LINE_LENGTH}`);
      assert.equal(await run(project, 'data get block 0 64 0 Items[0].count'), ++delivered);
    },
  };
}

const benchmark: Benchmark = async ({ scratch }) => {
  const [many, few] = [await hoppers(scratch, 5000), await hoppers(scratch, 50)];
  const [ours, baseline] = await timeInTurns([idling('ours', many), idling('ours with 50', few)], ROUNDS);
  await Promise.all([many.close(), few.close()]);
  return [compare('100,000 ticks with 5,000 idle hoppers', ours, baseline, { within: 1.5 })];
};

export default benchmark;
