import { expect, it } from 'vitest';
import { newStage, stageOf } from '../support/entities.ts';
import { projectWithFunctions } from '../support/game.ts';
import { command } from '#main/project/console/source.ts';

it('goes by the order added, dimension by dimension, and confines only a search with a place', async () => {
  const { run, names } = await newStage();
  await run(
    'execute in the_nether run summon marker 0 0 0 {Tags:[nether]}',
    'summon marker 40 0 0 {Tags:[far]}',
    'summon pig 1 0 0 {Tags:[near]}',
  );
  expect(await names('@e')).toBe('far near nether');
  expect(await names('@e[limit=1]')).toBe('far');
  expect(await names('@e[x=0]')).toBe('far near');
  expect(await names('@e[distance=..99]')).toBe('near far');
  expect(await names('@e[sort=nearest,x=39,y=0,z=0,limit=1]')).toBe('far');
  expect(await names('@e[sort=furthest,x=0,y=0,z=0]')).toBe('far near');
  expect(await names('@n[type=!pig,x=0]')).toBe('far');
});

it('tests a box against the hitbox, strictly, and a distance against the feet', async () => {
  const { run, names } = await newStage();
  await run(
    'summon marker 1.0 0.5 0.5 {Tags:[face]}',
    'summon marker 0.5 0.5 0.5 {Tags:[inside]}',
    'summon armor_stand 0.5 -1.5 0.5 {Tags:[tall]}',
    'summon armor_stand 0.5 -1.5 0.5 {Tags:[small],Small:1b}',
    'summon interaction 2.0 0.0 0.5 {Tags:[wide],width:2.5f}',
  );
  expect((await names('@e[x=0,y=0,z=0,dx=0]')).split(' ').sort()).toEqual(['inside', 'tall', 'wide']);
  expect(await names('@e[x=3,y=0,z=0,dx=-2,type=marker]')).toBe('');
  expect(await names('@e[x=0.5,y=0.5,z=0.5,distance=2,tag=!small]')).toBe('tall');
});

it('finds the same with any index', async () => {
  const { run, names, result } = await newStage();
  for (let at = 0; at < 40; at++)
    await run(`summon marker ${(at * 37) % 90} 0 ${(at % 3) - 1} {Tags:[n${at}]}`);
  const bySection = await names('@e[x=20,y=0,z=0,distance=..9]');
  await run('tag @e[x=20,y=0,z=0,distance=..12] add zz');
  expect(await result('execute if entity @e[tag=zz]')).toBeLessThan(24);
  await run('execute as @e[tag=zz,x=20,y=0,z=0,distance=..9] run tag @s remove zz');
  expect(await names('@e[tag=!zz,x=20,y=0,z=0,distance=..12]')).toBe(bySection);
  expect(bySection.split(' ').length).toBeGreaterThan(4);
  expect(await result('execute if entity @e[x=99999999999999999999,distance=..1]')).toBe(null);
});

it('filters by score, team, name, NBT, rotation, tags and type tags', async () => {
  const { run, names } = await newStage();
  await run(
    'scoreboard objectives add v dummy',
    'team add red',
    'summon skeleton 0 0 0 {Tags:[a],CustomName:"Bob",Rotation:[179f,0f]}',
    'summon armor_stand 0 0 0 {Tags:[b],data:{n:[1,2]},Rotation:[-179f,45f]}',
    'summon marker 0 0 0 {Tags:[c]}',
    'scoreboard players set @e[tag=!c] v 0',
    'team join red @e[tag=b]',
  );
  const expected = {
    'scores={v=..0}': 'a b',
    'team=red': 'b',
    'team=': 'a c',
    'name=Bob': 'a',
    'name="Armor Stand"': 'b',
    'nbt={data:{n:[2]}}': 'b',
    'nbt=!{Health:20f}': 'c',
    'y_rotation=170..-170': 'a b',
    'x_rotation=40..': 'b',
    'tag=': '',
    'type=#skeletons': 'a',
    'predicate=!no:such': '',
    'gamemode=!creative': '',
  };
  for (const [option, found] of Object.entries(expected))
    expect(await names(`@e[${option}]`), option).toBe(found);
});

it('goes on with the same @s after it is killed, and skips the dying only in @e', async () => {
  const { run, result } = stageOf(
    await projectWithFunctions({
      't:f': [
        'kill @s',
        'execute store result score e v if entity @e',
        'execute store result score y v run data get entity @s[tag=a] Pos[1]',
        'return 1',
      ],
    }),
  );
  for (const type of ['marker', 'zombie']) {
    await run(
      'scoreboard players reset y',
      `summon ${type} 0 7 0 {Tags:[a]}`,
      'execute as @e run function t:f',
    );
    expect([await result('scoreboard players get e v'), await result('scoreboard players get y v')]).toEqual([
      0, 7,
    ]);
  }
});

it('finds players by name, mode and level, and any entity by UUID', async () => {
  const { project, entities, run, result } = await newStage();
  project.workspace.commands.register([
    command('enter').runs(
      '',
      (_, { level }) => void entities().addPlayer('Ann', level, [0, 0, 0], entities().newUuid()),
    ),
  ]);
  await project.perform({ kind: 'command', text: 'enter' });
  await run('summon marker 0 0 0 {UUID:[I;0,0,0,1]}');
  for (const target of ['ann', '@p', '@r', '@a[gamemode=survival,level=0]', '@e[type=player]', '0-0-0-0-1'])
    expect(await result(`execute if entity ${target}`), target).toBe(1);
  expect(await result('execute if entity @a[level=1..]')).toBe(null);
});

it('picks each entity at random about as often', async () => {
  const { run, result } = stageOf(
    await projectWithFunctions({
      't:f': [...Array(300).fill('scoreboard players add @e[sort=random,limit=1] v 1'), 'return 1'],
    }),
  );
  await run('summon marker', 'summon marker', 'summon marker', 'execute run function t:f');
  expect(await result('execute if entity @e[scores={v=70..130}]')).toBe(3);
});
