import { describe, expect, it } from 'vitest';
import { blockCases, runSteps } from '../../../../../tests/support/block-cases.ts';
import { packFolder } from '../../../../../tests/support/data-packs.ts';
import { holding, newRig } from '../../../../../tests/support/rig.ts';

const slot = (number, item) => `if items block 0 0 0 container.${number} ${item}`;
const data = (tags) => `if data block 0 0 0 {${tags}}`;

/** Rows are split by `/`, and `-` is an empty slot. */
function crafted(grid, then) {
  const items = grid.split(' / ').flatMap((row, y) =>
    row.split(' ').flatMap((item, x) => {
      const [id, components = '}'] = item.split(/\{(.*)/);
      return id === '-' ? [] : `{Slot:${3 * y + x}b,id:"minecraft:${id}",components:{${components}}`;
    }),
  );
  return `= 0 0 0 barrel ; = 1 0 0 crafter[orientation=west_up]{Items:[${items}]} ; = 2 0 0 redstone_block ; + 4 ; ${then}`;
}

describe('a crafter', () =>
  blockCases({
    'keeps time': crafted(
      'oak_wood',
      `${slot(0, 'oak_planks[count=4]')} ; ? 1 0 0 crafter[crafting=true] ; + 4
      if data block 1 0 0 {crafting_ticks_remaining:1,Items:[]} ; + 1 ; ? 1 0 0 crafter[crafting=false,triggered=true]`,
    ),
    'takes a shape anywhere, mirrored, of mixed woods': crafted(
      '- oak_planks birch_planks / - stick cherry_planks / - stick',
      slot(0, 'wooden_axe'),
    ),
    'leaves a wrong shape': crafted(
      'stick / coal',
      'unless items block 0 0 0 container.* * ; ? 1 0 0 crafter[crafting=false]',
    ),
    'mixes in any order': crafted('charcoal - gunpowder / - blaze_powder', slot(0, 'fire_charge[count=3]')),
    'gives back bottles': crafted(
      'honey_bottle honey_bottle / honey_bottle honey_bottle',
      slot(1, 'glass_bottle[count=4]'),
    ),
    'dyes a box with what is in it': crafted(
      'shulker_box{"minecraft:custom_data":{a:1}} red_dye',
      slot(0, 'red_shulker_box[custom_data~{a:1}]'),
    ),
    'dyes wool again': crafted('lime_wool black_dye', slot(0, 'black_wool')),
    'dyes leather': crafted('leather_boots red_dye', slot(0, 'leather_boots[dyed_color=11546150]')),
    'makes rockets': crafted(
      'paper gunpowder gunpowder',
      `${slot(0, 'firework_rocket[count=3]')} ; ${data('Items:[{components:{"minecraft:fireworks":{flight_duration:2b}}}]')}`,
    ),
    repairs: crafted('bow{"minecraft:damage":300} bow{"minecraft:damage":300}', slot(0, 'bow[damage=197]')),
    'throws with nothing in front': `= 0 0 0 crafter${holding('2 iron_block')} ; = 1 0 0 redstone_block ; + 4
      if items entity @e contents iron_ingot[count=9] ; ${slot(0, 'iron_block[count=1]')}`,
    'loads a minecart': `= 0 0 0 rail ; game summon chest_minecart 0.5 0 0.5 ; = 1 0 0 crafter[orientation=west_up]${holding('1 bone')}
      = 2 0 0 redstone_block ; + 4 ; if items entity @e container.0 bone_meal[count=3]`,
    'fills another evenly, around disabled slots': `= 0 0 0 crafter{disabled_slots:[I;0,1,2,3,4,5]}
      = 1 0 0 crafter[orientation=west_up]${holding('1 gold_ingot')} ; = 2 0 0 redstone_block ; + 4
      ${slot(6, 'gold_nugget[count=3]')} ; ${slot(8, 'gold_nugget[count=3]')}`,
  }));

describe('cooking', () =>
  blockCases({
    furnace: `= 0 0 0 furnace${holding('2 raw_iron', '1 oak_log')} ; + 1 ; ? 0 0 0 furnace[lit=true] ; + 198
      ${data('cooking_time_spent:199s,lit_time_remaining:102s,lit_total_time:300s')} ; + 1 ; ${slot(2, 'iron_ingot')}
      + 100 ; ? 0 0 0 furnace[lit=true] ; + 1 ; ? 0 0 0 furnace[lit=false] ; + 9 ; ${data('cooking_time_spent:80s')}`,
    'blast furnace': `= 0 0 0 blast_furnace${holding('9 gold_ore', '1 coal')} ; + 801 ; ${slot(2, 'gold_ingot[count=8]')}
      ? 0 0 0 blast_furnace[lit=false]`,
    'a smoker takes only food': `= 0 0 0 smoker${holding('1 sand', '1 coal')} ; + 5 ; ? 0 0 0 smoker[lit=false]`,
    'a lava bucket is left empty': `= 0 0 0 furnace${holding('1 sand', '1 lava_bucket')} ; + 1 ; ${slot(1, 'bucket')}`,
    'a furnace older than its hopper starts a tick late': `= 0 0 0 furnace{Items:[{Slot:1b,id:"coal"}]}
      = 0 1 0 hopper${holding('1 sand')} ; + 1 ; ? 0 0 0 furnace[lit=false] ; + 1 ; ? 0 0 0 furnace[lit=true]`,
    'a newer one starts at once': `= 0 1 0 hopper${holding('1 sand')} ; = 0 0 0 furnace{Items:[{Slot:1b,id:"coal"}]}
      + 1 ; ? 0 0 0 furnace[lit=true]`,
    'topping up does not hold it back': `= 0 1 0 hopper${holding('64 sand')} ; = 0 0 0 furnace{Items:[{Slot:1b,id:"coal"}]}
      + 399 ; ${slot(2, 'glass[count=1]')} ; + 1 ; ${slot(2, 'glass[count=2]')}`,
    campfire: `= 0 0 0 campfire{Items:[{Slot:1b,id:"cod"}],CookingTotalTimes:[I;0,600,0,0]} ; + 599
      ${data('CookingTimes:[I;0,599,0,0]')} ; + 1 ; if items entity @e contents cooked_cod`,
    'brewing stand': `= 0 0 0 brewing_stand{Items:[{Slot:3b,id:"nether_wart"},{Slot:4b,id:"blaze_powder"},{id:"potion",components:{"minecraft:potion_contents":{potion:"minecraft:water"}}}]}
      + 400 ; ${data('BrewTime:1s,Fuel:19b')} ; + 1 ; ${slot(0, 'potion[potion_contents~"awkward"]')} ; ? 0 0 0 brewing_stand[has_bottle_0=true]`,
  }));

describe('a jukebox', () =>
  blockCases({
    'gives power for as long as its song, and locks the hopper below': `= 0 1 0 jukebox ; = 1 1 0 redstone_lamp ; = 0 0 0 hopper
      = 0 2 0 hopper${holding('1 music_disc_11')} ; + 1441 ; ? 1 1 0 redstone_lamp[lit=true] ; ? 0 0 0 hopper[enabled=false]
      + 6 ; ? 1 1 0 redstone_lamp[lit=false] ; ${slot(0, 'music_disc_11')}`,
    'is read, and gives its disc back': `= 1 0 0 comparator[facing=west] ; = 2 0 0 redstone_wire
      = 0 0 0 jukebox[has_record=true]{RecordItem:{id:"music_disc_bounce"}} ; + 2 ; ? 2 0 0 redstone_wire[power=8]
      use 0 0 0 ; + 2 ; ? 2 0 0 redstone_wire[power=0] ; if entity @e[type=item]`,
  }));

it('records nothing while a furnace only burns, and goes on after a rewind and a reopen', async () => {
  const rig = await newRig();
  await rig.run(`setblock 0 0 0 furnace${holding('3 sand', '1 coal')}`, 'tick step 2');
  const records = rig.project.workspace.world.journal.next;
  await rig.step(150);
  expect(rig.project.workspace.world.journal.next - records).toBeLessThan(5);
  await rig.run('tick step 300', 'tick goto 250');
  await rig.project.reopen();
  await runSteps(
    rig.project,
    `${data('cooking_time_spent:50s')} ; resimulate ; + 350 ; ${slot(2, 'glass[count=3]')}`,
  );
});

it("goes by a pack's recipes before the game's", async () => {
  const rig = await newRig();
  const pack = packFolder('test', {
    'data/test/recipe/gem.json': {
      type: 'crafting_shaped',
      pattern: ['# ', ' #'],
      key: { '#': '#minecraft:planks' },
      result: { id: 'minecraft:diamond', count: 2, components: { custom_data: { made: true } } },
    },
    'data/test/recipe/broken.json': { type: 'crafting_shapeless' },
    'data/minecraft/recipe/glass.json': {
      type: 'smelting',
      ingredient: 'minecraft:dirt',
      result: { id: 'minecraft:glass' },
      cookingtime: 5,
    },
  });
  await runSteps(
    rig.project,
    `datapack add ${JSON.stringify(pack)} ; ${crafted('oak_planks / - birch_planks', slot(0, 'diamond[count=2,custom_data~{made:1b}]'))}
    = 0 0 0 furnace${holding('1 sand', '1 coal')} ; + 5 ; ? 0 0 0 furnace[lit=false]
    game item replace block 0 0 0 container.0 with dirt ; + 5 ; ${slot(2, 'glass')}`,
  );
});
