import { expect, it } from 'vitest';
import { MAX_ENTITIES, summon } from '#main/game/entities/summon.ts';
import { command } from '#main/project/console/source.ts';
import { newStage, stageOf } from '../support/entities.ts';
import { projectWithFunctions } from '../support/game.ts';

const FLOOR = 'fill -8 -1 -8 8 -1 8 stone';

it('refuses a duplicate UUID, and forgets the scores and team of what is removed', async () => {
  const { run, result, project } = await newStage();
  await run(
    'scoreboard objectives add v dummy',
    'summon marker 0 0 0 {UUID:[I;0,0,0,1]}',
    'scoreboard players set @e v 1',
  );
  expect(await result('summon pig 0 0 0 {Passengers:[{id:pig,UUID:[I;0,0,0,1]}]}')).toBe(null);
  expect(await result('kill @e')).toBe(1);
  expect(project.workspace.world.scores.holders()).toEqual([]);
  expect(await result('kill @e')).toBe(null);
});

it('teleports from the position of the command, turns, and carries riders', async () => {
  const { run, tagged, names } = await newStage();
  await run(
    'summon pig 9 9 9 {Tags:[a],Passengers:[{id:marker,Tags:[b]}]}',
    'execute positioned 1.0 2.0 3.0 run tp @n[tag=a] ~1 ~ ~ 190 100',
  );
  expect([tagged('a').pos, tagged('a').yaw, tagged('a').pitch]).toEqual([[2, 2, 3], -170, 90]);
  expect(tagged('b').pos).toEqual([2, 2 + Math.fround(0.9), 3]);
  await run('rotate @n[tag=a] facing 0.0 2 3.0');
  expect(tagged('a').yaw).toBeCloseTo(90, 3);
  await run('execute in the_end run tp @n[tag=a] 0 0 0');
  expect(await names('@e[x=0]', 'in the_end ')).toBe('a b');
  await run('tp @n[tag=b] 5 5 5');
  expect([tagged('b').vehicle, tagged('b').level.id]).toEqual([undefined, 'minecraft:overworld']);
});

it('mounts, follows relations, and frees riders whose vehicle goes', async () => {
  const { run, result, names, tagged } = await newStage();
  await run(
    FLOOR,
    'summon oak_boat 0 0 0 {Tags:[boat]}',
    'summon pig 5 0 0 {Tags:[pig],UUID:[I;0,0,0,1]}',
    'summon marker 0 0 0 {Tags:[mark]}',
    'summon arrow 0 0 0 {Tags:[arrow],NoGravity:1b,Owner:[I;0,0,0,1]}',
    'ride @n[tag=pig] mount @n[tag=boat]',
    'ride @n[tag=mark] mount @n[tag=boat]',
    'damage @n[tag=pig] 1 arrow by @n[tag=arrow] from @n[tag=pig]',
  );
  for (const refused of [
    '@n[tag=boat] mount @n[tag=pig]',
    '@n[tag=arrow] mount @n[tag=mark]',
    '@n[tag=pig] mount @n[tag=arrow]',
    '@n[tag=boat] dismount',
  ])
    expect(await result(`ride ${refused}`), refused).toBe(null);
  const on = (from, relation) => names('@s', `as @n[tag=${from}] on ${relation} `);
  expect(await on('boat', 'passengers')).toBe('pig mark');
  expect(await on('boat', 'controller')).toBe('pig');
  expect(await on('mark', 'vehicle')).toBe('boat');
  expect(await on('arrow', 'origin')).toBe('pig');
  expect(await on('pig', 'attacker')).toBe('pig');
  await run('tick step 100');
  expect([await on('pig', 'attacker'), tagged('pig').pos]).toEqual(['', [0.5, 0.1875, 0.5]]);
  await run('kill @n[tag=boat]');
  expect(await on('pig', 'vehicle')).toBe('');
});

it('works out attributes from the base, modifiers and armour', async () => {
  const { run, result } = await newStage();
  await run(
    'summon zombie 0 0 0 {equipment:{chest:{id:diamond_chestplate}}}',
    'attribute @n max_health base set 10',
    'attribute @n max_health modifier add t:a 2 add_value',
    'attribute @n max_health modifier add t:b 0.5 add_multiplied_base',
    'attribute @n max_health modifier add t:c -0.25 add_multiplied_total',
    'tick step 1',
  );
  const expected = {
    'max_health get 10': 135,
    'max_health base get': 10,
    'max_health modifier value get t:c 100': -25,
    'armor get': 10,
    'luck get': null,
    'max_health modifier add t:a 1 add_value': null,
    'max_health modifier remove t:d': null,
  };
  for (const [line, value] of Object.entries(expected))
    expect(await result(`attribute @n ${line}`), line).toBe(value);
  expect(await result('data get entity @n Health 10')).toBe(135);
});

it('counts effects down with no records, and brings back the one that was hidden', async () => {
  const { project, run, result } = await newStage();
  await run(
    'summon pig ~ ~ ~ {NoAI:1b}',
    'effect give @n speed 10 0',
    'effect give @n speed 5 1',
    'tick step 1',
  );
  expect(await result('effect give @n speed 1 0')).toBe(null);
  const { length } = project.workspace.history.recording;
  await run('tick step 98');
  expect(project.workspace.history.recording.length).toBe(length);
  const now = async () => [
    await result('data get entity @n active_effects[0].duration'),
    await result('attribute @n movement_speed get 100'),
  ];
  expect(await now()).toEqual([1, 35]);
  await run('tick step 1');
  expect(await now()).toEqual([100, 30]);
  await run('tick step 100');
  expect(await now()).toEqual([null, 25]);
});

it('heals and hurts by effects, the undead the other way round', async () => {
  const { run, tagged, result } = await newStage();
  await run(
    FLOOR,
    'summon cow 0 0 0 {Tags:[cow]}',
    'summon husk 0 0 0 {Tags:[husk],Health:5f}',
    'effect give @e instant_damage',
    'tick step 1',
  );
  expect(['cow', 'husk'].map((name) => tagged(name).number('Health'))).toEqual([4, 9]);
  expect(await result('effect give @e regeneration 5')).toBe(1);
  await run('tick step 200');
  expect(tagged('cow').number('Health')).toBe(6);
  await run('effect give @e poison 60', 'tick step 1200');
  expect(tagged('cow').number('Health')).toBe(1);
});

it('lessens damage, guards for ten ticks, and removes the dead after twenty', async () => {
  const { run, result, tagged, entities } = await newStage();
  const heard = [];
  for (const hook of ['onHurt', 'onDeath', 'onRemoved']) entities()[hook].add(() => heard.push(hook));
  await run('summon husk 0 0 0 {Tags:[a],equipment:{chest:{id:iron_chestplate}}}', 'damage @n 4 cactus');
  expect(tagged('a').number('Health')).toBeCloseTo(20 - 4 * (1 - 6 / 25));
  expect(await result('damage @n 4')).toBe(null);
  expect(await result('damage @n 9 no:such')).toBe(null);
  await run('tick step 10', 'effect give @n resistance 9 4', 'damage @n 3', 'kill @n', 'tick step 19');
  expect([tagged('a').number('DeathTime'), await result('execute if entity @e')]).toEqual([19, null]);
  await run('tick step 1');
  expect(tagged('a')).toBeUndefined();
  expect(heard).toEqual(['onHurt', 'onHurt', 'onDeath', 'onHurt', 'onRemoved']);
});

it('expires clouds and items, counting the tick in which a function made them', async () => {
  const { run, result, names } = stageOf(
    await projectWithFunctions({
      't:load': ['summon area_effect_cloud 0 0 0 {Tags:[brief],Duration:3,WaitTime:0}'],
      '#minecraft:load': ['t:load'],
    }),
  );
  await run(
    'summon area_effect_cloud 0 0 0 {Tags:[lasting],Age:-2147483648,Duration:-1,WaitTime:-2147483648}',
    'summon item 0 0 0 {Tags:[item],Item:{id:stone},Age:5990s}',
    'tick step 2',
  );
  expect(await result('data get entity @n[tag=brief] Age')).toBe(2);
  await run('tick step 1');
  expect(await names('@e')).toBe('lasting item');
  await run('data modify entity @n[tag=item] Age set value 5980', 'tick step 19');
  expect(await names('@e')).toBe('lasting item');
  await run('tick step 1');
  expect(await names('@e')).toBe('lasting');
});

it('spreads entities apart on safe ground, and fails where there is none', async () => {
  const { project, run, result, entities } = await newStage();
  await run('summon marker', 'summon marker', 'summon marker');
  expect(await result('spreadplayers 0 0 3 6 false @e')).toBe(null);
  await project.run('fill -8 4 -8 8 4 8 stone strict', 'fill 0 4 -8 8 4 8 lava strict');
  expect(await result('spreadplayers 0 0 4 6 false @e')).toBe(3);
  const places = entities().index.all.list.map(({ pos }) => pos);
  expect(places.every(([x, y]) => x < 0 && y === 5)).toBe(true);
  expect(new Set(places.map(String)).size).toBe(3);
});

it('fails with an event at the limit on entities', async () => {
  const { project, entities, run, result } = await newStage();
  await run('summon marker');
  // Within one step, so that the crowd is never recorded.
  const crowd = (_, { level }) => {
    const made = Array.from({ length: MAX_ENTITIES - 1 }, () =>
      entities().create('minecraft:marker', level, [0, 0, 0]),
    );
    const refused = summon(entities(), 'minecraft:marker', level, [0, 0, 0]);
    for (const entity of made) entities().remove(entity);
    return refused;
  };
  project.workspace.commands.register([command('crowd').runs('', crowd)]);
  expect(await project.perform({ kind: 'command', text: 'crowd' })).toMatchObject({
    eventType: 'error',
    message: 'There are too many entities: the limit is 100,000',
  });
  expect(await result('summon marker')).toBe(1);
});
