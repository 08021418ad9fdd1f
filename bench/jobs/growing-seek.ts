// The worst case for jumps: every change is to a new block, so a leap over many ticks is no smaller than they are.
import assert from 'node:assert/strict';
import { scramble } from '#main/engine/world/random.ts';
import type { Pos } from '#shared/geometry.ts';
import { milliseconds, withSpread, type Benchmark } from '../measure.ts';
import { openEmpty, run, runAsInput } from '../support/session.ts';

const RECORDED_TICKS = 72_000;
const CHANGES_PER_TICK = 55;
const SEEKS = 101;

/** The first block of the row that a tick lays. */
const rowOf = (tick: number): Pos => [0, tick % 256, Math.floor(tick / 256)];

const benchmark: Benchmark = async ({ scratch }) => {
  const project = await openEmpty(scratch);
  const { world } = project.workspace;
  const stone = world.states.intern('minecraft:stone');
  world.scheduler.actions.set('bench:row', {
    label: 'Lay a row',
    run(level) {
      const [, y, z] = rowOf(world.tick);
      for (let x = 0; x < CHANGES_PER_TICK; x++) level.set(x, y, z, stone);
    },
  });
  await runAsInput(project, (level) => {
    world.scheduler.schedule(level, { action: 'bench:row', timing: { every: 1 } });
  });
  await run(project, `tick step ${RECORDED_TICKS}`);

  const times: number[] = [];
  for (let seek = 1; seek <= SEEKS; seek++) {
    const tick = 1 + (scramble(seek) % RECORDED_TICKS);
    const start = performance.now();
    await run(project, `tick goto ${tick}`);
    times.push(performance.now() - start);
    const isLaid = (at: number): boolean => world.levels[0].get(...rowOf(at)) === stone;
    assert.deepEqual([isLaid(tick), isLaid(tick + 1)], [true, false]);
  }
  await project.close();
  return [
    {
      job: `Go to a random tick of ${RECORDED_TICKS.toLocaleString('en')} that each lay ${CHANGES_PER_TICK} new blocks`,
      ours: withSpread(times),
    },
    { job: `The slowest of those ${SEEKS} jumps`, ours: milliseconds(Math.max(...times)) },
  ];
};

export default benchmark;
