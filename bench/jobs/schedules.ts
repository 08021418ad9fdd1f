import assert from 'node:assert/strict';
import { scramble } from '#main/engine/world/random.ts';
import type { Project } from '#main/host/project.ts';
import { compare, timeInTurns, type Benchmark } from '../measure.ts';
import { ScanningHeap } from '../support/scanning-heap.ts';
import { openEmpty, run, runAsInput } from '../support/session.ts';

const COUNT = 100_000;
const SPREAD = 1000;
const delays = Array.from({ length: COUNT }, (_, index) => 1 + (scramble(index) % SPREAD));
/** Every other one, in no order. */
const cancelled = Array.from({ length: COUNT / 2 }, (_, index) => 2 * index + 1).sort(
  (a, b) => scramble(~a) - scramble(~b),
);
const expected = [...delays.keys()].filter((index) => index % 2 === 0).sort((a, b) => delays[a] - delays[b]);

async function ours(project: Project): Promise<number[]> {
  const fired: number[] = [];
  const { scheduler } = project.workspace.world;
  scheduler.actions.set('bench:note', { label: 'Note', run: (_level, { id }) => fired.push(id) });
  await runAsInput(project, (level) => {
    const tokens = delays.map((delay, id) =>
      scheduler.schedule(level, { action: 'bench:note', id, timing: { delay } }),
    );
    for (const index of cancelled) scheduler.cancel(tokens[index]);
  });
  await run(project, `tick step ${SPREAD}`);
  return fired;
}

function baseline(heap: ScanningHeap): number[] {
  const fired: number[] = [];
  const tokens = delays.map((delay, id) => heap.schedule(delay, () => fired.push(id)));
  for (const index of cancelled) heap.cancel(tokens[index]);
  for (let tick = 1; tick <= SPREAD; tick++) heap.fireDue(tick);
  return fired;
}

const benchmark: Benchmark = async ({ scratch }) => {
  const verify = (fired: number[]): void => assert.deepEqual(fired, expected);
  const [scheduler, heap] = await timeInTurns(
    [
      {
        name: 'ours',
        prepare: () => openEmpty(scratch),
        run: ours,
        verify,
        dispose: (project: Project) => project.close(),
      },
      { name: 'scanning heap', prepare: () => new ScanningHeap(), run: baseline, verify },
    ],
    7,
  );
  return [compare('Make 100,000 schedules, cancel half, fire the rest', scheduler, heap, { faster: 50 })];
};

export default benchmark;
