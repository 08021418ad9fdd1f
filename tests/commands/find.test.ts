import { expect, test } from 'vitest';
import { newProject } from '../support/project.ts';

const places = (matches) => matches.map(({ pos }) => pos.join(' '));

test('finds blocks by mask, the nearest first, and then in other dimensions', async () => {
  const project = await newProject();
  await project.run(
    'setblock 900 5 -900 oak_log[axis=x]',
    'setblock -17 0 3 birch_log',
    'setblock 15 300 15 oak_log',
    'setblock 1 0 0 chest{CustomName:"A"}',
    'setblock 2 0 0 chest',
    'execute in minecraft:the_nether run setblock 0 1 0 oak_log',
  );
  const logs = await project.run('find block #logs');
  expect(places(logs)).toEqual(['-17 0 3', '15 300 15', '900 5 -900', '0 1 0']);
  expect(logs[3]).toMatchObject({ dimension: 'minecraft:the_nether', what: 'minecraft:oak_log[axis=y]' });
  expect(places(await project.run('find block #logs 1'))).toEqual(['-17 0 3']);
  expect(places(await project.run('find block oak_log[axis=x]'))).toEqual(['900 5 -900']);
  expect(places(await project.run('find block chest{CustomName:"A"}'))).toEqual(['1 0 0']);
});

test('gives a window the nearest of very many, and says that there are more', async () => {
  const project = await newProject();
  await project.run('fill -40 0 -40 40 3 40 stone');
  const wanted = { kind: 'block', text: 'stone' };
  const begin = { wanted, dimension: 'minecraft:overworld', near: [16, 4, 16], limit: 5 };
  let state = await project.request('find.begin', begin);
  while (state.progress < 1) state = await project.request('find.continue');
  expect(places(state.matches).sort()).toEqual(['15 3 16', '16 3 15', '16 3 16', '16 3 17', '17 3 16']);
  expect(state.more).toBe(true);
});

test('finds entities, riders and items, however deep they lie', async () => {
  const project = await newProject();
  const box =
    '{id:"minecraft:shulker_box",components:{"minecraft:container":[{slot:0,item:{id:"chest",count:5}}]}}';
  await project.run(
    'entity add minecart 3.5 64 -0.5 {Passengers:[{id:"minecraft:pig",CustomName:"Ham"}]}',
    'game summon pig 40 64 0',
    `entity add item 9 64 0 {Item:${box}}`,
    'setblock 1 64 0 chest{Items:[{Slot:0b,id:"minecraft:chest"},{Slot:1b,id:"minecraft:chest",count:2}]}',
    'setblock 5 64 0 chest',
  );
  expect(await project.run('find entity pig')).toMatchObject([
    { pos: [3, 64, -1], detail: 'Ham', entity: expect.any(String) },
    { pos: [40, 64, 0] },
  ]);
  expect((await project.run('find item chest')).map(({ detail }) => detail)).toEqual(['× 3', '× 5']);
  await expect(project.run('find entity creper')).rejects.toThrow('Did you mean creeper?');
});

const inChest = (item) => `chest{Items:[{Slot:0b,id:"minecraft:written_book",${item}}]}`;

test('finds words in the forms of every version, and not in their markup', async () => {
  const project = await newProject();
  const blocks = [
    `oak_sign{Text1:'{"text":"The §cRed"}',Text2:'{"text":"K","extra":["ey"]}'}`,
    `oak_sign{back_text:{messages:['"red"','"key"','""','""']}}`,
    `oak_sign{front_text:{messages:[{text:"Go",click_event:{action:"run_command",command:"say red key"}}]}}`,
    `oak_sign{Text1:'{"text":"Go","clickEvent":{"action":"run_command","value":"say red key"}}'}`,
    'command_block{Command:"say RED KEY"}',
    'barrel{CustomName:{text:"Red key",color:"gold"}}',
    inChest(`tag:{display:{Name:'{"text":"Red Key"}'}}`),
    inChest(`tag:{pages:['"one"','"${'word '.repeat(20)}red key"']}`),
    inChest('components:{"minecraft:written_book_content":{pages:[{raw:"a red key"}]}}'),
    inChest('components:{"minecraft:lore":["red","key"]}'),
  ];
  await project.run(...blocks.map((block, x) => `setblock ${x} 0 0 ${block} strict`));
  await project.run('entity add text_display 20 0 0 {text:"red\\nkey"}');
  const found = await project.run('find text "Red key"');
  expect(found.map(({ pos }) => pos[0])).toEqual([...blocks.keys(), 20]);
  expect([0, 3, 7].map((index) => found[index].detail)).toEqual([
    'The Red Key',
    'say red key',
    '…ord word word word word red key',
  ]);
  for (const markup of ['extra', 'gold', 'run_command'])
    expect(await project.run(`find text ${markup}`)).toEqual([]);
});
