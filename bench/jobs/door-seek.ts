import assert from 'node:assert/strict';
import { scramble } from '#main/engine/world/random.ts';
import { compare, milliseconds, time, timed, type Benchmark } from '../measure.ts';
import { DOOR, DOOR_STROKE_TICKS, doorStrokes } from '../support/circuits.ts';
import { run } from '../support/session.ts';
import { loadNucleation, loadOurs } from '../support/simulators.ts';

const RECORDED_TICKS = 72_000;
const BASELINE_TICKS = 250;
const SEEKS = 101;
/** The door opens and closes. */
const CYCLE_TICKS = 2 * DOOR_STROKE_TICKS;

const benchmark: Benchmark = async ({ scratch, data }) => {
  const door = await loadOurs(DOOR, data, scratch);
  await door.perform(doorStrokes(RECORDED_TICKS / DOOR_STROKE_TICKS));

  const times: number[] = [];
  for (let seek = 1; seek <= SEEKS; seek++) {
    const tick = scramble(seek) % RECORDED_TICKS;
    const start = performance.now();
    assert.equal(await run(door.project, `tick goto ${tick}`), tick);
    times.push(performance.now() - start);
    if (seek % 10 !== 0) continue;

    const fresh = await loadOurs(DOOR, data, scratch);
    const [pull] = doorStrokes(1);
    const phase = tick % CYCLE_TICKS;
    await fresh.perform([...doorStrokes(Math.floor(phase / DOOR_STROKE_TICKS)), pull]);
    if (phase % DOOR_STROKE_TICKS > 0)
      await fresh.perform([{ kind: 'run', ticks: phase % DOOR_STROKE_TICKS }]);
    assert.deepEqual(await door.snapshot(), await fresh.snapshot());
    await fresh.close();
  }
  await door.close();

  const baseline = await time(
    {
      name: `nucleation simulating ${BASELINE_TICKS} ticks`,
      async prepare() {
        const simulation = await loadNucleation(DOOR, data);
        return { simulation, before: await simulation.snapshot() };
      },
      run: ({ simulation }) => simulation.perform(doorStrokes(BASELINE_TICKS / DOOR_STROKE_TICKS)),
      // An odd number of strokes leaves it the other way.
      verify: async (_, { simulation, before }) => assert.notDeepEqual(await simulation.snapshot(), before),
    },
    15,
  );
  const job = 'Go to a random tick in a 72,000-tick recording of the 6×6 door';
  return [
    compare(job, timed('ours', times), baseline, { within: 1 }),
    { job: `The slowest of those ${SEEKS} jumps`, ours: milliseconds(Math.max(...times)) },
  ];
};

export default benchmark;
