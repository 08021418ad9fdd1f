// Each case is some lines of the game's, and the result of the last. The results are model-labelled.
import { expect, it } from 'vitest';
import { projectWithData, resultOf } from '../support/game.ts';

const held = (item, test) => [
  `item replace block 0 0 0 container.0 with ${item}`,
  `execute if items block 0 0 0 container.0 *[${test}]`,
];
const dropsOf = (mob, death = 'kill @e[type=!item,type=!player]') => [
  `summon ${mob}`,
  death,
  'execute if entity @e[type=item]',
];
const placing = (item, x, holds) => [
  `setblock ${x} -1 9 stone`,
  `item replace entity A weapon with ${item}`,
  `dummy A use block ${x} -1 9 up`,
  `execute positioned ${x} 0 9 ${holds}`,
];
const drinking = (item, test) => [
  'clear A',
  `give A ${item}`,
  'dummy A use item',
  `execute if items entity A ${test}`,
];
const BOOK = 'written_book[written_book_content={title:"Map",author:"Ann"}]';
const ROCKET = 'firework_rocket[fireworks={flight_duration:2,explosions:[{shape:"star",has_trail:true}]}]';
const STICK = '{id:"stick",count:1}';

const CASES = {
  26.1: [
    [['scoreboard players set a v 1', 'scoreboard players get * v'], null],
    [['execute unless score * v matches 5'], null],

    [held('elytra', 'glider'), 1],
    [held('elytra[!glider]', 'glider'), null],
    [held('stick', '!tool'), 1],
    [held(BOOK, 'written_book_content~{title:"Map",generation:0}'), 1],
    [held(BOOK, 'written_book_content~{author:"Bob"}'), null],
    [
      held(
        'writable_book[writable_book_content={pages:["a"]}]',
        'writable_book_content~{pages:{contains:["a"]}}',
      ),
      1,
    ],
    [held(ROCKET, 'fireworks~{flight_duration:2,explosions:{contains:[{shape:"star",has_trail:true}]}}'), 1],
    [held(ROCKET, 'fireworks~{explosions:{size:2}}'), null],
    [held('music_disc_cat', 'jukebox_playable~{song:"cat"}'), 1],
    [held('music_disc_far', 'jukebox_playable~{song:"cat"}'), null],
    [
      held(
        'bundle[bundle_contents=[{id:"stick",components:{custom_data:{a:1}}}]]',
        'bundle_contents~{items:{contains:[{predicates:{custom_data:{a:1}}}]}}',
      ),
      1,
    ],

    [
      [
        'setblock 1 0 0 barrel{Items:[{Slot:0b,id:"stick",components:{custom_data:"{a:1}"}}]}',
        'execute if items block 1 0 0 container.0 *[custom_data~{a:1}]',
      ],
      1,
    ],
    [
      [
        'data modify block 1 0 0 Items[0].components set value {enchantments:{mending:1},repair_cost:0}',
        'data get block 1 0 0 Items[0].components',
      ],
      1,
    ],
    [['data get block 1 0 0 Items[0].components."minecraft:enchantments"."minecraft:mending"'], 1],
    [
      [
        'summon item 0 5 0 {Item:{id:"bow",components:{enchantments:{power:2}}}}',
        'execute if entity @e[nbt={Item:{components:{"minecraft:enchantments":{"minecraft:power":2}}}}]',
      ],
      1,
    ],

    [['summon item 0 5 0 {Item:{id:"gold_block"}}', 'execute if entity @e[name="Block of Gold"]'], 1],
    [['summon item 0 5 0 {Item:{id:"flint_and_steel"}}', 'execute if entity @e[name="Flint and Steel"]'], 1],
    [['loot spawn 0 5 0 loot t:egg', 'data get entity @n[type=item] Motion[1] 10'], 2],
    [['setblock 2 0 0 dirt', 'setblock 2 0 0 air destroy', 'data get entity @n[type=item] Motion[1] 10'], 2],

    [
      placing(
        'barrel[custom_name="Safe",custom_data={a:1},container=[{slot:2,item:{id:"egg"}}]]',
        0,
        'if block ~ ~ ~ barrel{CustomName:"Safe",Items:[{Slot:2b}],components:{"minecraft:custom_data":{a:1}}}',
      ),
      1,
    ],
    [placing('chest[container_loot={loot_table:"t:egg"}]', 2, 'if items block ~ ~ ~ container.* egg'), 1],
    [placing('oak_log[block_state={axis:"x",lit:"true"}]', 4, 'if block ~ ~ ~ oak_log[axis=x]'), 1],
    [placing('oak_log[block_state={axis:"w"},custom_name="a"]', 6, 'if block ~ ~ ~ oak_log[axis=y]'), 1],
    [
      placing(
        'item_frame[entity_data={id:"item_frame",Tags:["new"]}]',
        8,
        'if entity @e[tag=new,distance=..0.1,nbt={Facing:1b}]',
      ),
      1,
    ],
    [placing('armor_stand', 10, 'if entity @e[type=armor_stand,distance=0,y_rotation=180]'), 1],
    [drinking('potion', 'weapon glass_bottle'), 1],
    [drinking('stick[consumable={},use_remainder={id:"egg",count:3}] 2', 'hotbar.1 egg'), 3],

    [dropsOf('pig 0 5 0 {DeathLootTable:"t:egg"}'), 1],
    [dropsOf('pig 0 5 0 {DeathLootTable:"t:egg",Age:-100}'), null],
    [dropsOf(`zombie 0 5 0 {equipment:{head:${STICK}},drop_chances:{head:2f}}`), 1],
    [dropsOf(`zombie 0 5 0 {equipment:{head:${STICK}},drop_chances:{head:1f}}`), null],
    [
      dropsOf(
        `husk 0 5 0 {equipment:{head:${STICK},feet:${STICK}},drop_chances:{head:1f,feet:0f}}`,
        'damage @n[type=husk] 99 player_attack by A',
      ),
      1,
    ],
  ],
  '1.21.4': [
    [dropsOf(`zombie 0 5 0 {HandItems:[{},${STICK}],HandDropChances:[0f,2f]}`), 1],
    [
      [
        `item replace block 0 0 0 container.0 with stick[custom_name='{"text":"a","color":"red"}']`,
        `execute if data block 0 0 0 Items[0].components{"minecraft:custom_name":'{"color":"red","text":"a"}'}`,
      ],
      1,
    ],
  ],
  '1.18.2': [
    [['weather rain'], 6000],
    [
      [
        'loot replace block 0 0 0 container.0 loot t:stew',
        'data get block 0 0 0 Items[0].tag.Effects[{EffectId:2b}].EffectDuration',
      ],
      60,
    ],
  ],
};

const table = (name, ...functions) => ({
  pools: [{ rolls: 1, entries: [{ type: 'item', name, functions }] }],
});
const FILES = {
  'loot_table/egg.json': table('egg'),
  'loot_tables/stew.json': table('suspicious_stew', {
    function: 'set_stew_effect',
    effects: [{ type: 'slowness', duration: 3 }],
  }),
};

it.each(Object.entries(CASES))('commands give the results of %s', async (gameVersion, cases) => {
  const project = await projectWithData(FILES, { gameVersion });
  await project.run('setblock 0 0 0 chest', 'dummy A spawn');
  const found = [];
  for (const [lines] of cases) {
    await project.run(...['kill @e[type=item]', ...lines.slice(0, -1)].map((line) => `game ${line}`));
    found.push([lines, await resultOf(project, lines.at(-1))]);
  }
  expect(found).toEqual(cases);
});
