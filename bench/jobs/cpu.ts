import assert from 'node:assert/strict';
import type { Project } from '#main/host/project.ts';
import { contains, type Box } from '#shared/geometry.ts';
import { compare, timeInTurns, type Benchmark } from '../measure.ts';
import type { Snapshot } from '../support/circuits.ts';
import { NucleationCpu } from '../support/cpu-in-nucleation.ts';
import { AGREED_TICKS, importCpu, openCpu, runCpu } from '../support/cpu.ts';
import { run } from '../support/session.ts';

const ROUNDS = 5;
const WHOLE = '0 0 0 319 127 319';
/** The two agree on every block but the ten of one latch, which they set differently before tick 800. */
const LATCH: Box = { min: [91, 20, 73], max: [93, 22, 79] };

const benchmark: Benchmark = async ({ scratch, data }) => {
  const theirs = new NucleationCpu(data);
  theirs.reset();
  theirs.run(AGREED_TICKS);
  const [expected, changes] = [theirs.blocks(), theirs.simulation.changesCount()];

  const [ours, baseline] = await timeInTurns(
    [
      {
        name: 'ours',
        prepare: () => openCpu(data, importCpu(data, scratch)),
        run: (project: Project) => runCpu(data, project, AGREED_TICKS),
        async verify(_, project: Project) {
          const blocks = (await run(project, `blocks ${WHOLE}`)) as Snapshot;
          const wrong = blocks.filter(([x, y, z, state]) => expected.get(`${x},${y},${z}`) !== state);
          assert.deepEqual(wrong.filter(([x, y, z]) => !contains(LATCH, x, y, z)).slice(0, 10), []);
          assert.equal(blocks.length, expected.size);
        },
        dispose: (project: Project) => project.close(),
      },
      {
        name: 'nucleation',
        prepare: () => theirs.reset(),
        run: () => theirs.run(AGREED_TICKS),
        verify: () => assert.equal(theirs.simulation.changesCount(), changes),
      },
    ],
    ROUNDS,
  );
  return [compare("The CPU's first 1,600 ticks", ours, baseline, { faster: 5 })];
};

export default benchmark;
