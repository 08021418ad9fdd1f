import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '#main/host/project.ts';
import { compare, timeInTurns, type Benchmark, type Side } from '../measure.ts';
import { openEmpty, run } from '../support/session.ts';

const COMMANDS = 10_000_000;
const LINES_IN_A_FUNCTION = 100;
const HOLDERS = 100;
const ROUNDS = 3;

/** Line `index` of a pack: it adds a constant to a score, or another score. */
function arithmetic(index: number): { target: string; source?: string; amount: number } {
  const target = `h${index % HOLDERS}`;
  return { target, source: index % 3 === 0 ? `h${(index * 7 + 1) % HOLDERS}` : undefined, amount: index + 1 };
}

function writePack(folder: string, lines: number): void {
  const [functions, tags] = ['bench/function', 'minecraft/tags/function'].map((path) =>
    join(folder, 'data', path),
  );
  for (const each of [functions, tags]) mkdirSync(each, { recursive: true });
  const ids = Array.from({ length: lines / LINES_IN_A_FUNCTION }, (_, number) => {
    const text = Array.from({ length: LINES_IN_A_FUNCTION }, (_, line) => {
      const { target, source, amount } = arithmetic(number * LINES_IN_A_FUNCTION + line);
      return `scoreboard players ${source ? `operation ${target} v += ${source} v` : `add ${target} v ${amount}`}`;
    });
    writeFileSync(join(functions, `f${number}.mcfunction`), text.join('\n'));
    return `function bench:f${number}`;
  });
  writeFileSync(join(functions, 'tick.mcfunction'), ids.join('\n'));
  writeFileSync(join(tags, 'tick.json'), JSON.stringify({ values: ['bench:tick'] }));
  writeFileSync(
    join(folder, 'pack.mcmeta'),
    JSON.stringify({ pack: { description: '', min_format: 101, max_format: 101 } }),
  );
}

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
  const folder = join(scratch, `pack${lines}`);
  writePack(folder, lines);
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
