import assert from 'node:assert/strict';
import type { Project } from '#main/host/project.ts';
import { compare, timeInTurns, type Benchmark, type Side } from '../measure.ts';
import { writeArithmeticPack } from '../support/arithmetic-pack.ts';
import { openEmpty, run } from '../support/session.ts';

const LINES = 50_000;
const TIMES = 20;
const ROUNDS = 3;
/** Halfway through the tick. */
const STOP = 'bench:f250';

const benchmark: Benchmark = async ({ scratch }) => {
  const folder = writeArithmeticPack(scratch, LINES);

  /** Each line is an action of its own, as a key press is. */
  function side(
    name: string,
    before: readonly string[],
    line: string,
    last: unknown,
  ): Side<Project, unknown> {
    return {
      name,
      async prepare() {
        const project = await openEmpty(scratch);
        const setUp = [
          `datapack add ${JSON.stringify(folder)}`,
          'scoreboard objectives add v dummy',
          'tick goto 5',
        ];
        for (const each of [...setUp, ...before]) await run(project, each);
        return project;
      },
      async run(project) {
        for (let done = 1; done < TIMES; done++) await run(project, line);
        return run(project, line);
      },
      verify: (answer) => assert.deepEqual(answer, last),
      dispose: (project) => project.close(),
    };
  }

  const stopAt = (line: number): string[] => [`breakpoint on line ${STOP} ${line}`, 'breakpoint back'];
  const stack = (line: number): unknown => [
    { function: STOP, line },
    { function: 'bench:tick', line: 251 },
  ];
  const [over, back, ticks] = await timeInTurns(
    [
      side('stepping over', stopAt(50), 'step line over', stack(50 + TIMES)),
      side('stepping back', stopAt(50), 'step line back', stack(50 - TIMES)),
      side('running the tick as often', [], 'tick step', 5 + TIMES),
    ],
    ROUNDS,
  );
  return [
    compare(`${TIMES} steps over a line, in a tick of 50,000 commands`, over, ticks, { within: 10 }),
    compare('The same backwards', back, ticks, { within: 10 }),
  ];
};

export default benchmark;
