import assert from 'node:assert/strict';
import { scramble } from '#main/engine/world/random.ts';
import { linkEntities } from '#main/game/commands/targets.ts';
import { sourceAt } from '#main/game/runtime/source.ts';
import type { Project } from '#main/host/project.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import { compare, timeInTurns, type Benchmark, type Side } from '../measure.ts';
import { openEmpty, runAsInput } from '../support/session.ts';

const [CROWD, TAGGED] = [10_000, 100];
const SELECTIONS = 20_000;

const noise = (seed: number): number => scramble(seed) / 4_294_967_291 - 0.5;

/** Markers all over a square, with the tagged ones spread evenly among them. */
async function crowd(scratch: string, count: number): Promise<Project> {
  const project = await openEmpty(scratch);
  await runAsInput(project, (level) => {
    for (let at = 0; at < count; at++) {
      const entity = project.workspace.game.entities.create('minecraft:marker', level, [
        200 * noise(-at),
        300 + at / 97,
        at / 51,
      ]);
      entity.addTag(at % (count / TAGGED) === 0 ? 'wanted' : 'other');
    }
  });
  return project;
}

function selecting(name: string, project: Project): Side<unknown, unknown> {
  const { game } = project.workspace;
  const parsed = grammarFor(game.version).parse('kill @e[type=marker,tag=wanted]');
  assert(parsed.ok && parsed.value.id === 'kill');
  const select = linkEntities(parsed.value.args.targets, game);
  let found = 0;
  return {
    name,
    prepare: () => (found = 0),
    run: () =>
      runAsInput(project, (level) => {
        for (let done = 0; done < SELECTIONS; done++) found += select(sourceAt(level, [0, 0, 0])).length;
      }),
    verify: () => assert.equal(found, SELECTIONS * TAGGED),
  };
}

const benchmark: Benchmark = async ({ scratch }) => {
  const [many, few] = [await crowd(scratch, CROWD), await crowd(scratch, TAGGED)];
  const [ours, baseline] = await timeInTurns(
    [selecting('ours', many), selecting('ours with those 100 alone', few)],
    9,
  );
  const job = 'Select 100 tagged entities among 10,000, 20,000 times';
  await Promise.all([many.close(), few.close()]);
  return [compare(job, ours, baseline, { within: 1.5 })];
};

export default benchmark;
