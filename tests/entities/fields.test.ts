import { expect, it } from 'vitest';
import { newStage } from '../support/entities.ts';

it('gives fields their types and defaults, and drops unknown keys only where it knows them all', async () => {
  const { run, read, result, tagged } = await newStage();
  await run(
    'summon armor_stand 1 2 3 {Tags:[a],Pos:[9d,9d,9d],Motion:[11d,1d,0d],Invisible:5,Air:2.9d,Mine:1,Pose:{Head:[0f,0f,0f],Body:[370f,0f,0f]}}',
    'summon zombie 0 0 0 {Tags:[z],Mine:1}',
  );
  expect(['Pos', 'Motion', 'Invisible', 'Air', 'Small', 'Mine', 'Pose'].map((key) => read('a', key))).toEqual(
    ['[1.5d,2d,3.5d]', '[0d,1d,0d]', '1b', '2s', '0b', '', '{Body:[10f,0f,0f]}'],
  );
  expect([read('z', 'Mine'), read('z', 'Health')]).toEqual(['1', '20f']);

  const { uuid } = tagged('a');
  await run(
    'data merge entity @n[tag=a] {UUID:[I;1,2,3,4],Rotation:[400f,0f],data:{x:1}}',
    'data remove entity @n[tag=a] Air',
  );
  expect([tagged('a').uuid, read('a', 'Rotation'), read('a', 'Air')]).toEqual([uuid, '[40f,0f]', '300s']);
  expect(await result('data get entity @n[tag=a] data.x')).toBe(1);
});

it.for([
  ['1.13.2', ['UUIDMost', 'FallDistance', 'Attributes', 'ActiveEffects', 'HandItems']],
  ['1.20.4', ['UUID', 'FallDistance', 'Attributes', 'active_effects', 'HandItems']],
  ['1.21.4', ['UUID', 'FallDistance', 'attributes', 'active_effects', 'HandItems']],
  ['26.1', ['UUID', 'fall_distance', 'attributes', 'active_effects']],
])('saves the keys of %s', async ([version, keys]) => {
  const { run, tagged } = await newStage(version);
  await run('summon pig 0 0 0 {Tags:[a]}', 'effect give @e speed 10 1');
  const forms = /^(UUID|UUIDMost|fall_?distance|attributes|active_?effects|HandItems)$/i;
  expect([...tagged('a').save().keys()].filter((key) => forms.test(key))).toEqual(keys);
  expect(tagged('a').attribute('movement_speed')).toBeCloseTo(0.35);
});

it("reads a display's transformation back in parts, and resolves its text once", async () => {
  const { run, read } = await newStage();
  await run(
    'scoreboard objectives add v dummy',
    'scoreboard players set n v 7',
    'summon text_display 0 0 0 {Tags:[a],text:{score:{name:"n",objective:"v"}},start_interpolation:0,teleport_duration:99,transformation:[2f,0f,0f,5f,0f,3f,0f,6f,0f,0f,4f,7f,0f,0f,0f,1f]}',
    'scoreboard players set n v 8',
  );
  expect(read('a', 'transformation')).toBe(
    '{translation:[5f,6f,7f],left_rotation:[0f,0f,0f,1f],scale:[2f,3f,4f],right_rotation:[0f,0f,0f,1f]}',
  );
  expect(['text', 'teleport_duration'].map((key) => read('a', key))).toEqual(['"7"', '59']);
  await run(
    'data modify entity @n transformation.left_rotation set value {angle:1.5707964f,axis:[0f,1f,0f]}',
  );
  expect(read('a', 'transformation')).toMatch(/left_rotation:\[0f,0.7071067\d*f,0f,0.7071067\d*f\]/);
});

it("saves tags in the game's order, and a stack with its count", async () => {
  const { run, read } = await newStage();
  await run('summon item 0 0 0 {Tags:[a,p,a],Item:{id:stone,components:{custom_data:{x:1}}}}');
  expect(read('a', 'Tags')).toBe('["p","a"]');
  expect(read('a', 'Item')).toBe('{id:"minecraft:stone",count:1,components:{"minecraft:custom_data":{x:1}}}');
});

it('takes its size from its data and its scale', async () => {
  const { run, tagged } = await newStage();
  await run(
    'summon armor_stand 0 0 0 {Tags:[a]}',
    'summon slime 0 0 0 {Tags:[s],Size:3}',
    'summon zombie 0 0 0 {Tags:[z],IsBaby:1b}',
  );
  expect(tagged('a').eyeHeight).toBe(Math.fround(1.7775));
  await run('attribute @n[tag=a] scale base set 2');
  expect([tagged('a').size.width, tagged('s').size.width, tagged('z').size.height]).toEqual(
    [1, 2.08, 0.975].map(Math.fround),
  );
  expect(tagged('s').number('Health')).toBe(16);
});
