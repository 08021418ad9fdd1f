import { expect, it } from 'vitest';
import { item, newYard } from '../support/moving.ts';

const FRAME = 'item_frame 0 0 0 {Facing:1b,Item:{id:apple}}';
const STAND = 'armor_stand 0 0 0 {equipment:{head:{id:iron_helmet}}}';
const BOX = 'components:{container:[{slot:4,item:{id:coal,count:7}}]}';

/** What is struck, the blows, what lies about afterwards, and whether it is still there. */
const CASES = [
  [FRAME, ['1'], ['1 apple'], true],
  [FRAME, ['1', '1'], ['1 apple', '1 item_frame'], false],
  [FRAME, ['1 explosion'], ['1 apple', '1 item_frame'], false],
  ['item_frame 0 0 0 {Item:{id:apple},ItemDropChance:0f}', ['1 explosion'], ['1 item_frame'], false],
  ['item_frame 0 0 0 {Item:{id:apple},Fixed:1b}', ['1 explosion'], [], true],
  ['item_frame 0 0 0 {Item:{id:apple},Fixed:1b}', ['1 out_of_world'], [], false],
  ['painting 0 0 0', ['1'], ['1 painting'], false],
  [STAND, ['1 player_attack'], [], true],
  [STAND, ['1 player_attack', '1 player_attack'], ['1 armor_stand', '1 iron_helmet'], false],
  [STAND, ['1 arrow'], ['1 armor_stand', '1 iron_helmet'], false],
  [STAND, ['1 explosion'], ['1 iron_helmet'], false],
  ['minecart 0 0 0', ['4'], [], true],
  ['minecart 0 0 0', ['4', '1'], ['1 minecart'], false],
  ['command_block_minecart 0 0 0', ['5'], ['1 minecart'], false],
  ['oak_chest_boat 0 0 0 {Items:[{Slot:0b,id:coal}]}', ['5'], ['1 coal', '1 oak_chest_boat'], false],
  ['tnt_minecart 0 0 0', ['5 arrow'], ['1 tnt_minecart'], false],
  [`item 0 0 0 {Item:{id:shulker_box,${BOX}}}`, ['5 cactus'], ['7 coal'], false],
  ['item 0 0 0 {Item:{id:bundle,components:{bundle_contents:[{id:coal}]}}}', ['5'], ['1 coal'], false],
  [item('0 0 0', 'netherite_ingot'), ['5 lava'], ['1 netherite_ingot'], true],
  [item('0 0 0', 'nether_star'), ['5 player_explosion'], ['1 nether_star'], true],
] as const;

it('leaves what the game does of each thing that is struck', async () => {
  const { run, result, summon, dropped } = await newYard();
  for (const [thing, blows, drops, stays] of CASES) {
    await summon(thing);
    await run('tag @e add struck');
    for (const blow of blows) await result(`damage @n[tag=struck] ${blow}`);
    const found = [dropped(), (await result('execute if entity @e[tag=struck]')) === 1];
    expect.soft(found, `${thing} after ${blows}`).toEqual([drops, stays]);
    await result('kill @e');
  }
});

it.each([
  [
    '26.1',
    'minecart 0 0 0 {CustomName:"Ore"}',
    '{id:"minecraft:minecart",components:{"minecraft:custom_name":"Ore"}}',
  ],
  ['1.20.4', 'chest_boat 0 0 0 {Type:"bamboo"}', '{id:"minecraft:bamboo_chest_raft"}'],
])('gives the item that a vehicle of %s was made from', async (gameVersion, vehicle, stack) => {
  const { run, result } = await newYard({ gameVersion });
  await run(`summon ${vehicle}`, 'damage @e[limit=1] 5');
  expect(await result(`execute if entity @e[nbt={Item:${stack}}]`)).toBe(1);
});

it('lights a TNT minecart with any fire or blast, or when it is broken on the move', async () => {
  const { run, summon, all } = await newYard();
  await summon('tnt_minecart 0 0 0', 'tnt_minecart 2 0 0', 'tnt_minecart 4 0 0 {Motion:[0.2d,0d,0d]}');
  await run(...['1 in_fire', '1 explosion', '5'].map((blow, at) => `damage @n[x=${2 * at}] ${blow}`));
  expect(all('tnt_minecart').map((cart) => cart.number('fuse') >= 0)).toEqual([true, true, true]);
});
