import { describe } from 'vitest';
import { blockCases } from '../../../../../tests/support/block-cases.ts';
import { holding } from '../../../../../tests/support/rig.ts';

const JUNCTION =
  '= 0 0 -1 rail ; = 0 0 1 rail ; = 1 0 0 rail[shape=east_west] ; = 0 0 0 rail ; ? 0 0 0 rail[shape=south_east]';
const FRAME = 'fill 0 0 0 3 4 0 obsidian ; fill 1 1 0 2 3 0 air';

describe.each(['setblock', 'game setblock'])('%s', (set) =>
  blockCases({
    'joins a fence, but for what is typed': `= 0 0 0 stone ; = 2 0 0 stone ; ${set} 1 0 0 oak_fence[east=false]
      ? 1 0 0 oak_fence[west=true,east=false]`,
    'shapes dust': `= 0 0 0 redstone_block ; ${set} 1 0 0 redstone_wire ; ? 1 0 0 redstone_wire[west=side,east=side,power=15]`,
    'makes an observer pulse': `${set} 0 0 0 observer ; + 2 ; ? 0 0 0 observer[powered=true]`,
    'places what cannot stay': `${set} 0 5 0 torch ; ? 0 5 0 torch`,
    'names the new block as the source': `${JUNCTION} ; ${set} 0 -1 0 redstone_block ; ? 0 0 0 rail[shape=north_east]
      ${set} 0 -1 0 stone ; ? 0 0 0 rail[shape=north_east]`,
  }),
);

describe('a block placed by hand', () =>
  blockCases({
    repeater:
      '= 0 0 0 redstone_block ; place block 1 0 0 repeater[facing=west,delay=4] ; + 1 ; ? 1 0 0 repeater[powered=true]',
    comparator:
      '= 0 0 0 cake ; place block 1 0 0 comparator[facing=west] ; + 1 ; ? 1 0 0 comparator[powered=true]',
    head: '= 0 0 0 redstone_block ; place block 1 0 0 dragon_head ; ? 1 0 0 dragon_head[powered=true]',
    leaves: '= 0 0 0 oak_log ; place block 1 0 0 oak_leaves ; ? 1 0 0 oak_leaves[distance=1,persistent=true]',
    slab: '= 0 0 0 water ; place block 0 0 0 oak_slab ; ? 0 0 0 oak_slab[waterlogged=true]',
    chest: `place block 0 0 0 chest ; place block 1 0 0 chest ; ? 0 0 0 chest[type=left] ; place block 0 0 2 chest
      place block 1 0 2 chest[type=single] ; ? 0 0 2 chest[type=single]`,
    'concrete powder': '= 0 0 0 water ; place block 1 0 0 red_concrete_powder ; ? 1 0 0 red_concrete',
    wither: `fill -1 1 0 1 1 0 soul_sand ; = 0 0 0 soul_soil ; fill -1 2 0 0 2 0 wither_skeleton_skull
      place block 1 2 0 wither_skeleton_skull ; ? 0 1 0 air ; if entity @e[type=wither]`,
  }));

describe('shape updates', () =>
  blockCases({
    stem: '= 0 -1 0 farmland ; = 1 0 0 melon ; = 0 0 0 attached_melon_stem[facing=east] ; = 1 0 0 pumpkin ; ? 0 0 0 melon_stem[age=7]',
    portal: `${FRAME} ; = 1 1 0 fire ; ? 2 3 0 nether_portal[axis=x] ; = 1 1 1 stone ; ? 1 1 0 nether_portal
      break 0 1 0 ; ? 2 3 0 air`,
    'open frame': `${FRAME} ; break 3 2 0 ; = 1 1 0 fire ; ? 1 1 0 fire`,
    fire: `= 0 0 0 fire ; = 1 0 0 oak_planks ; break 0 -1 0 ; ? 0 0 0 fire[east=true] ; break 1 0 0 ; ? 0 0 0 air`,
    'soul fire': '= 0 0 0 fire ; = 0 -1 0 soul_soil ; ? 0 0 0 soul_fire ; = 0 -1 0 stone ; ? 0 0 0 air',
    bell: `= 0 0 0 stone ; = 1 0 0 bell[attachment=single_wall,facing=west] ; = 2 0 0 stone ; ? 1 0 0 bell[attachment=double_wall]
      break 0 0 0 ; ? 1 0 0 bell[attachment=single_wall,facing=east] ; break 2 0 0 ; ? 1 0 0 air`,
    dripleaf: `= 0 -1 0 clay ; = 0 0 0 big_dripleaf[tilt=full] ; = 1 0 0 redstone_block ; ? 0 0 0 big_dripleaf[tilt=none]
      = 0 1 0 big_dripleaf ; ? 0 0 0 big_dripleaf_stem`,
    vines: `= 0 5 0 stone ; = 0 4 0 cave_vines[berries=true] ; = 0 3 0 cave_vines ; ? 0 4 0 cave_vines_plant[berries=true]
      break 0 3 0 ; ? 0 4 0 cave_vines[berries=true]`,
    bamboo:
      '= 0 -1 0 dirt ; = 0 0 0 bamboo_sapling ; = 0 1 0 bamboo ; ? 0 0 0 bamboo[age=0] ; = 0 2 0 bamboo[age=1] ; ? 0 0 0 bamboo[age=1]',
    dripstone: `fill 0 0 0 0 3 0 pointed_dripstone strict ; = 0 4 0 pointed_dripstone ; ? 0 3 0 pointed_dripstone[thickness=frustum]
      ? 0 2 0 pointed_dripstone[thickness=middle] ; ? 0 0 0 pointed_dripstone[thickness=base] ; break 0 -1 0 ; + 5 ; ? 0 4 0 air`,
    mushroom:
      '= 0 0 0 mushroom_stem ; = 1 0 0 mushroom_stem ; break 1 0 0 ; ? 0 0 0 mushroom_stem[east=false,west=true]',
    campfire: '= 0 0 0 campfire ; = 0 -1 0 hay_block ; ? 0 0 0 campfire[signal_fire=true]',
    'pale moss': '= 0 0 0 pale_moss_carpet ; = 1 0 0 stone ; ? 0 0 0 pale_moss_carpet[east=low]',
    'pitcher crop': `= 0 -1 0 farmland ; place block 0 0 0 pitcher_crop[age=4] ; = 0 1 0 air ; ? 0 0 0 air`,
    shelves: `fill 0 0 0 3 0 0 oak_shelf ; = 0 1 0 redstone_block ; = 1 1 0 redstone_block ; = 2 1 0 redstone_block
      = 3 1 0 redstone_block ; ? 0 0 0 oak_shelf[side_chain=right] ; ? 1 0 0 oak_shelf[side_chain=center]
      ? 3 0 0 oak_shelf[side_chain=unconnected] ; break 1 1 0 ; ? 2 0 0 oak_shelf[side_chain=unconnected]`,
    golem:
      'fill 0 0 0 0 1 0 snow_block ; = 0 2 0 carved_pumpkin ; ? 0 0 0 air ; if entity @e[type=snow_golem]',
  }));

describe('scheduled ticks', () =>
  blockCases({
    coral: `= 0 0 0 tube_coral_block ; = 2 0 0 fire_coral_fan[waterlogged=false] ; = 1 0 0 stone ; + 59 ; ? 0 0 0 tube_coral_block
      + 41 ; ? 0 0 0 dead_tube_coral_block ; ? 2 0 0 dead_fire_coral_fan[waterlogged=false]`,
    'wet coral': '= 1 0 0 water ; = 0 0 0 tube_coral_block ; + 101 ; ? 0 0 0 tube_coral_block',
    cactus: '= 0 -2 0 stone ; = 0 -1 0 sand ; = 0 0 0 cactus ; = 1 0 0 lava ; + 2 ; ? 0 0 0 air',
    chorus: `= 0 -1 0 end_stone ; = 0 0 0 chorus_plant ; = 0 1 0 chorus_flower ; ? 0 0 0 chorus_plant[up=true,down=true]
      = 0 -1 0 stone ; + 1 ; ? 0 1 0 chorus_flower ; + 1 ; ? 0 1 0 air`,
    'hanging moss': `= 0 5 0 pale_oak_leaves ; = 0 4 0 pale_hanging_moss ; = 0 3 0 pale_hanging_moss
      ? 0 4 0 pale_hanging_moss[tip=false] ; break 0 5 0 ; + 2 ; ? 0 3 0 air`,
    'creaking heart':
      '= 0 1 0 creaking_heart ; = 0 0 0 pale_oak_log ; = 0 2 0 pale_oak_log ; + 1 ; ? 0 1 0 creaking_heart[creaking_heart_state=dormant]',
    'sniffer egg': '= 0 -1 0 moss_block ; = 0 0 0 sniffer_egg ; + 4300 ; ? 0 0 0 sniffer_egg[hatch=1]',
    stalactite: `= 0 5 0 stone ; fill 0 3 0 0 4 0 pointed_dripstone[vertical_direction=down] strict ; break 0 5 0 ; + 2
      ? 0 3 0 air ; if entity @e[type=falling_block]`,
    'dripleaf under a weight': `= 0 -1 0 clay ; = 0 0 0 big_dripleaf ; game summon armor_stand 0.5 1 0.5 ; + 30
      ? 0 0 0 big_dripleaf[tilt=full]`,
    'lightning rod': '= 0 0 0 lightning_rod[powered=true] ; + 8 ; ? 0 0 0 lightning_rod[powered=false]',
  }));

describe('use', () =>
  blockCases({
    'daylight detector':
      '= 0 0 0 daylight_detector[power=15] ; use 0 0 0 ; ? 0 0 0 daylight_detector[inverted=true,power=0]',
    cake: '= 0 0 0 red_candle_cake[lit=true] ; use 0 0 0 ; ? 0 0 0 red_candle_cake[lit=false] ; use 0 0 0 ; ? 0 0 0 cake[bites=1]',
    'last slice': '= 0 0 0 cake[bites=6] ; use 0 0 0 ; ? 0 0 0 air',
    berries:
      '= 0 0 0 sweet_berry_bush[age=3] ; use 0 0 0 ; ? 0 0 0 sweet_berry_bush[age=1] ; if items entity @e contents sweet_berries',
    pot: '= 0 0 0 potted_poppy ; use 0 0 0 ; ? 0 0 0 flower_pot',
    statue:
      '= 0 0 0 copper_golem_statue ; use 0 0 0 ; ? 0 0 0 copper_golem_statue[copper_golem_pose=sitting]',
    'dragon egg': '= 0 0 0 dragon_egg ; use 0 0 0 ; ? 0 0 0 air',
  }));

describe('items', () =>
  blockCases({
    'a failed pull wakes a stale comparator': `= 1 0 0 stone ; = 0 1 0 chest${holding('1 stick')} ; = 0 2 0 stone
      = 1 1 0 comparator[facing=west] ; = 0 0 0 hopper${holding(...Array(5).fill('1 dirt'))} ; + 10
      ? 1 1 0 comparator[powered=false] ; = 0 2 0 air ; + 6 ; ? 1 1 0 comparator[powered=true]`,
    'a full hopper does not': `= 1 0 0 stone ; = 0 1 0 chest${holding('1 stick')} ; = 0 2 0 stone
      = 1 1 0 comparator[facing=west] ; = 0 0 0 hopper${holding(...Array(5).fill('64 dirt'))} ; + 10
      = 0 2 0 air ; + 6 ; ? 1 1 0 comparator[powered=false]`,
    'only fuel goes in as fuel': `= 1 0 0 furnace ; = 0 0 0 hopper[facing=east]${holding('1 muddy_mangrove_roots', '1 crimson_planks', '1 oak_shelf')}
      + 2 ; if items block 1 0 0 container.1 oak_shelf`,
  }));

describe('26.2', () =>
  blockCases(
    {
      stones: '= 0 0 0 cinnabar_wall ; = 1 0 0 sulfur_brick_wall ; ? 0 0 0 cinnabar_wall[east=low]',
      spikes: '= 0 0 0 sulfur_spike ; = 0 1 0 sulfur_spike ; ? 0 0 0 sulfur_spike[thickness=frustum]',
      geyser: `= 0 0 0 potent_sulfur ; = 0 1 0 water ; ? 0 0 0 potent_sulfur[potent_sulfur_state=wet] ; = 0 -1 0 magma_block
        ? 0 0 0 potent_sulfur[potent_sulfur_state=dormant]`,
      'stack sizes': `= 1 0 0 comparator[facing=west] ; = 2 0 0 redstone_wire ; = 0 0 0 hopper${holding('1 sulfur_cube_bucket')}
        + 2 ; ? 2 0 0 redstone_wire[power=3]`,
    },
    { gameVersion: '26.2' },
  ));
