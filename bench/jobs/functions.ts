import assert from 'node:assert/strict';
import type { Project } from '#main/host/project.ts';
import { compare, timeInTurns, type Benchmark, type Side } from '../measure.ts';
import { arithmetic, HOLDERS, writeArithmeticPack } from '../support/arithmetic-pack.ts';
import { openEmpty, run } from '../support/session.ts';

const COMMANDS = 10_000_000;
const ROUNDS = 3;

function onMap(lines: number): Map<string, number> {
  const steps = Array.from({ length: lines }, (_, index) => arithmetic(index));
  const scores = new Map<string, number>();
  // One round more than is timed for a pack, which has run a tick to link its lines.
  for (let round = 0; round <= COMMANDS / lines; round++) {
    for (const { target, source, amount } of steps)
      scores.set(target, ((scores.get(target) ?? 0) + (source ? (scores.get(source) ?? 0) : amount)) | 0);
  }
  return scores;
}

function packSide(scratch: string, lines: number): Side<Project, unknown> {
  const folder = writeArithmeticPack(scratch, lines);
  const expected = onMap(lines).get('h0');
  return {
    name: `ours, ${lines.toLocaleString('en')} lines`,
    async prepare() {
      const project = await openEmpty(scratch);
      const setUp = [`datapack add ${JSON.stringify(folder)}`, 'scoreboard objectives add v dummy'];
      for (const line of [...setUp, 'gamerule max_command_sequence_length 200000', 'tick step'])
        await run(project, line);
      return project;
    },
    run: (project) => run(project, `tick step ${COMMANDS / lines}`),
    verify: async (_, project) => assert.equal(await run(project, 'score h0 v'), expected),
    dispose: (project) => project.close(),
  };
}

const benchmark: Benchmark = async ({ scratch }) => {
  const map: Side<undefined, Map<string, number>> = {
    name: 'a JavaScript Map',
    prepare: () => undefined,
    run: () => onMap(1000),
    verify: (scores) => assert.equal(scores.size, HOLDERS),
  };
  const [small, large, baseline] = await timeInTurns(
    [packSide(scratch, 1000), packSide(scratch, 100_000), map],
    ROUNDS,
  );
  return [
    compare('Ten million scoreboard commands', small, baseline, { within: 8 }),
    compare('The same from a pack of 100,000 lines', large, small, { within: 1.5 }),
  ];
};

export default benchmark;
