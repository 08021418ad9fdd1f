// Selectors among many entities, and what moving ones cost in history.
import assert from 'node:assert/strict';
import { scramble } from '#main/engine/world/random.ts';
import { linkEntities } from '#main/game/commands/targets.ts';
import type { Entity } from '#main/game/entities/entity.ts';
import { sourceAt } from '#main/game/runtime/source.ts';
import type { Project } from '#main/host/project.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import { compare, milliseconds, timeInTurns, type Benchmark, type Figure, type Side } from '../measure.ts';
import { openEmpty, run, runAsInput } from '../support/session.ts';

const [CROWD, TAGGED] = [10_000, 100];
const SELECTIONS = 20_000;
const TICKS = 120;
const MAX_BYTES_PER_MOVE = 20;
const DRAG = Math.fround(0.98);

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

/** As a thrown item flies. */
function fly(entity: Entity): void {
  const [vx, vy, vz] = entity.velocity;
  entity.moveTo(entity.x + vx, entity.y + (vy - 0.04), entity.z + vz);
  entity.setVelocity(vx * DRAG, (vy - 0.04) * DRAG, vz * DRAG);
}

async function flying(project: Project): Promise<Figure[]> {
  const { world, game } = project.workspace;
  const { list } = game.entities.index.all;
  world.scheduler.actions.set('bench:fly', { label: 'Fly', run: () => list.forEach(fly) });
  await runAsInput(project, (level) => {
    list.forEach((entity, at) => entity.setVelocity(noise(3 * at), noise(3 * at + 1), noise(3 * at + 2)));
    world.scheduler.schedule(level, { action: 'bench:fly', id: 0, timing: { delay: 1, every: 1 } });
  });
  const { library } = project.workspace.history;
  const [bytes, hash, start] = [library.bytes, await run(project, 'hash'), performance.now()];
  await run(project, `tick step ${TICKS}`);
  const [ms, each] = [performance.now() - start, (library.bytes - bytes) / (TICKS * CROWD)];
  assert(list.every(({ velocity }) => velocity[1] < -1));
  await run(project, 'tick goto 0');
  assert.equal(await run(project, 'hash'), hash);
  return [
    {
      job: 'History for each entity and tick, 10,000 in flight',
      ours: `${each.toPrecision(3)} bytes`,
      target: `≤ ${MAX_BYTES_PER_MOVE} bytes`,
      met: each <= MAX_BYTES_PER_MOVE,
    },
    { job: 'Moving and recording those, for each tick', ours: milliseconds(ms / TICKS) },
  ];
}

const benchmark: Benchmark = async ({ scratch }) => {
  const [many, few] = [await crowd(scratch, CROWD), await crowd(scratch, TAGGED)];
  const [ours, baseline] = await timeInTurns(
    [selecting('ours', many), selecting('ours with those 100 alone', few)],
    9,
  );
  const job = 'Select 100 tagged entities among 10,000, 20,000 times';
  const figures = [compare(job, ours, baseline, { within: 1.5 }), ...(await flying(many))];
  await Promise.all([many.close(), few.close()]);
  return figures;
};

export default benchmark;
