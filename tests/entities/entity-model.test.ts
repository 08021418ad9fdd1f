import fc from 'fast-check';
import { expect, it } from 'vitest';
import { printCompound } from '#shared/nbt/snbt.ts';
import { projectWithFunctions } from '../support/game.ts';

const FUNCTIONS = {
  // Enough records to fill batches, so that jumps cross summaries.
  't:tick': [
    'execute as @e[tag=a] at @s run tp @s ^ ^ ^0.7 ~7 ~',
    'execute as @e[tag=b] store result entity @s data.n int 1 run random value 1..3',
  ],
  't:crowd': Array(30).fill('summon marker 0 0 0 {Tags:[a]}'),
  '#minecraft:tick': ['t:tick'],
};

const name = fc.constantFrom('a', 'b', 'c');
const place = fc
  .tuple(fc.integer({ min: -20, max: 20 }), fc.integer({ min: -20, max: 20 }))
  .map(([x, z]) => `${x} 5 ${z}`);
const one = fc.constantFrom(
  '@n',
  '@n[type=pig]',
  '@e[sort=furthest,limit=1]',
  '@e[limit=1,tag=b]',
  '@e[sort=random,limit=1]',
);
const line = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw(strings, ...values));
const input = fc.oneof(
  line`game summon ${fc.constantFrom('pig', 'marker', 'armor_stand')} ${place} {Tags:[${name}],Passengers:[{id:pig}]}`,
  line`game summon area_effect_cloud ${place} {Duration:${fc.nat(30)},WaitTime:0,Tags:[${name}]}`,
  line`entity add pig ${place} {Tags:[${name}],Health:4f,Passengers:[{id:"minecraft:marker",Tags:[${name}]}]}`,
  line`game tag ${one} ${fc.constantFrom('add', 'remove')} ${name}`,
  line`game execute in ${fc.constantFrom('overworld', 'the_end')} run tp ${one} ${place}`,
  line`game ride ${one} mount ${one}`,
  line`game effect give @e[type=pig] ${fc.constantFrom('speed', 'wither', 'regeneration')} ${fc.integer({ min: 1, max: 3 })} ${fc.nat(6)}`,
  line`game damage ${one} ${fc.nat(9)}`,
  line`game kill ${one}`,
  fc.constant('game function t:crowd'),
);
const move = fc.oneof(
  { weight: 8, arbitrary: fc.record({ input }) },
  { weight: 5, arbitrary: fc.record({ goTo: fc.nat(200) }) },
  { weight: 2, arbitrary: fc.constantFrom('resimulate', 'reopen').map((word) => ({ [word]: true })) },
);

/** The hash, and what every index gives. */
async function stateOf(project) {
  const { all, byTag, bySection } = project.workspace.game.entities.index;
  const uuids = (entities) => entities.map(({ uuid }) => uuid);
  return {
    hash: await project.run('hash'),
    saved: all.list.map((entity) => `${entity.id} ${entity.level.id} ${printCompound(entity.save())}`),
    tagged: ['a', 'b', 'c'].map((tag) => uuids(byTag.list(tag))),
    near: uuids(bySection.between(0, [-1, 0, -1], [0, 0, 0])).sort(),
  };
}

it('gives the entities of a straight run after any commands, rewinds and reopenings', async () => {
  const agrees = async (moves) => {
    const project = await projectWithFunctions(FUNCTIONS);
    const inputs = [];
    let tick = 0;
    for (const step of moves) {
      if (step.input) {
        await project.run(step.input);
        inputs.push({ tick, line: step.input });
      } else if (step.reopen) await project.reopen();
      else if (step.resimulate) await project.run('resimulate');
      else tick = await project.run(`tick goto ${step.goTo}`);
      // Brings the handles up to date, so that they meet every move.
      await stateOf(project);
    }

    // Inputs draw their ids by the order in which they were made, so these are made in that order too.
    const straight = await projectWithFunctions(FUNCTIONS);
    await straight.run(...inputs.flatMap((made) => [`tick goto ${made.tick}`, made.line]));
    await straight.run('tick goto 0', 'resimulate', `tick goto ${tick}`);
    const expected = await stateOf(straight);
    expect(await stateOf(project)).toEqual(expected);
    await project.reopen();
    expect(await stateOf(project)).toEqual(expected);
    expect((await project.request('project.check')).problems).toEqual([]);
    await Promise.all([project.close(), straight.close()]);
  };
  await fc.assert(fc.asyncProperty(fc.array(move, { minLength: 15, maxLength: 40 }), agrees), {
    seed: 14,
    endOnFailure: true,
    numRuns: Number(process.env.TICKSTONE_RUNS ?? 6),
  });
});
