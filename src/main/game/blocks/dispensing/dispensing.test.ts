import { describe } from 'vitest';
import { blockCases } from '../../../../../tests/support/block-cases.ts';
import { holding } from '../../../../../tests/support/rig.ts';

const WATER_BOTTLE =
  '{Items:[{id:"potion",components:{"minecraft:potion_contents":{potion:"minecraft:water"}}}]}';
const EMPTY = 'unless items block 0 0 0 container.* *';
const holds = (item) => `if items block 0 0 0 container.* ${item}`;
const thrown = (item) => `if items entity @e[type=item] contents ${item}`;
const made = (type) => `${EMPTY} ; if entity @e[type=${type}] ; unless entity @e[type=item]`;

/** `ahead` is a block, or a command that puts something at 1 0 0. */
function fired(item, ahead, then, block = 'dispenser') {
  const setUp = ahead.includes(' ') ? ahead : `= 1 0 0 ${ahead} strict`;
  const data = item.startsWith('{') ? item : holding(`1 ${item}`);
  return `= 0 0 0 ${block}[facing=east]${data} ; ${setUp} ; = -1 0 0 redstone_block ; + 4 ; ${then}`;
}

describe('a dispenser', () =>
  blockCases({
    'throws what it cannot use': fired('stick', 'air', `${EMPTY} ; ${thrown('stick')}`),
    'throws a bucket that it cannot empty': fired('lava_bucket', 'glass', thrown('lava_bucket')),
    'throws a filled bottle that it has no room for': fired(
      holding(...Array(9).fill('2 glass_bottle')),
      'water',
      thrown('potion'),
    ),
    'fills a bottle': fired(
      'glass_bottle',
      'oak_leaves[waterlogged=true]',
      holds('potion[potion_contents~"water"]'),
    ),
    'takes honey': fired(
      'glass_bottle',
      'beehive[honey_level=5]',
      `${holds('honey_bottle')} ; ? 1 0 0 beehive[honey_level=0]`,
    ),
    'makes mud': fired(WATER_BOTTLE, 'dirt', `? 1 0 0 mud ; ${holds('glass_bottle')}`),
    'lets out a fish': fired(
      'cod_bucket',
      'air',
      `? 1 0 0 water ; ${holds('bucket')} ; if entity @e[type=cod]`,
    ),
    'charges an anchor': fired('glowstone', 'respawn_anchor', `? 1 0 0 respawn_anchor[charges=1] ; ${EMPTY}`),
    'spares a full anchor': fired('glowstone', 'respawn_anchor[charges=4]', holds('glowstone')),
    waxes: fired('honeycomb', 'cut_copper_slab[type=top]', '? 1 0 0 waxed_cut_copper_slab[type=top]'),
    'starts a fire': fired('flint_and_steel', 'air', `? 1 0 0 fire ; ${holds('flint_and_steel[damage=1]')}`),
    'lights a candle': fired('flint_and_steel', 'candle', '? 1 0 0 candle[lit=true]'),
    'lights TNT': fired('flint_and_steel', 'tnt', '? 1 0 0 air ; if entity @e[type=tnt]'),
    'spares an idle tool': fired('shears', 'stone', holds('shears[damage=0]')),
    'shears a hive': fired('shears', 'bee_nest[honey_level=5]', thrown('honeycomb[count=3]')),
    'shears a sheep': fired('shears', 'game summon sheep 1.5 0 0.5 {Color:14b}', thrown('red_wool')),
    'ripens cocoa': fired(
      'bone_meal',
      '= 1 0 -1 jungle_log ; = 1 0 0 cocoa',
      `? 1 0 0 cocoa[age=1] ; ${EMPTY}`,
    ),
    'doubles a fern': fired(
      'bone_meal',
      '= 1 -1 0 dirt ; = 1 0 0 fern',
      '? 1 1 0 large_fern[half=upper] ; ? 1 0 0 large_fern',
    ),
    'dresses an armour stand': fired(
      'iron_boots',
      'game summon armor_stand 1.5 0 0.5',
      `${EMPTY} ; if items entity @e armor.feet iron_boots`,
    ),
    'saddles a pig': fired(
      'saddle',
      'game summon pig 1.5 0 0.5',
      'if items entity @e[type=pig] saddle saddle',
    ),
    'keeps a pumpkin': fired('carved_pumpkin', 'air', holds('carved_pumpkin')),
    'builds a golem': fired('carved_pumpkin', 'fill 2 0 0 3 0 0 snow_block', made('snow_golem')),
    'hatches an egg': fired('cow_spawn_egg', 'air', made('cow')),
    'sets a cart on a rail': fired('hopper_minecart', 'rail[shape=east_west]', made('hopper_minecart')),
    'throws a cart with no rail': fired('minecart', 'air', thrown('minecart')),
    'launches a boat': fired('oak_boat', 'water', made('oak_boat')),
    'sets up an armour stand': fired('armor_stand', 'air', made('armor_stand')),
    'primes TNT': fired('tnt', 'air', made('tnt')),
    'shoots an arrow': fired('tipped_arrow', 'air', made('arrow')),
    'launches a rocket': fired('firework_rocket', 'air', made('firework_rocket')),
    'is not a dropper': fired('arrow', 'air', thrown('arrow'), 'dropper'),
  }));
