import { describe, expect, it } from 'vitest';
import { BlockCatalog } from '#shared/blocks/catalog.ts';
import { BlockStates, splitState } from '#shared/blocks/states.ts';
import { dataVersionOf, NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { DIRECTION_NAMES } from '#shared/direction.ts';
import { Behaviours } from '../../../engine/ticking/behaviours.ts';
import { tableNameOf } from './collision.ts';
import { instrumentOn } from './instruments.ts';
import { materialOf } from './materials.ts';

const catalog = new BlockCatalog(NEWEST_TABLE);
const behaviours = new Behaviours(new BlockStates(), catalog, () => {});

function block(text) {
  const { name, properties } = splitState(text);
  return behaviours.named(name, properties);
}

/** Checks lists of states, each under the answer that it should give. */
function check(answerOf, lists) {
  for (const [answer, states] of Object.entries(lists)) {
    for (const state of states.split(/\s+/)) expect(String(answerOf(block(state))), state).toBe(answer);
  }
}

describe('block properties', () => {
  it.each(['1.13', '1.14.4', '1.16.5', '1.19.4', '1.20.4', '1.21.8', '26.1'])(
    'has data for every block of %s',
    (version) => {
      const names = new BlockCatalog(dataVersionOf(version))
        .all()
        .map(({ name }) => name.replace('minecraft:', ''));
      expect(names.filter((name) => tableNameOf({ shortName: name }) !== name)).toEqual([]);
    },
  );

  it('knows what conducts', () => {
    check((each) => materialOf(each).conducts, {
      true: 'stone slime_block redstone_lamp target barrel jukebox shulker_box oak_slab[type=double] soul_sand mud packed_ice',
      false: `glass tinted_glass oak_leaves observer redstone_block piston honey_block oak_slab hopper composter glowstone
        sea_lantern ice tnt waxed_copper_bulb farmland chest oak_stairs air water`,
    });
  });

  it('knows which faces are sturdy', () => {
    check((each) => DIRECTION_NAMES.filter((_, side) => materialOf(each).sturdy & (1 << side)).join(' '), {
      'down up north south west east': 'glass soul_sand snow[layers=8] piston',
      up: 'oak_slab[type=top] oak_trapdoor[half=top] scaffolding piston_head[facing=up] piston[facing=down,extended=true]',
      'down east': 'oak_stairs[facing=east]',
      '': 'oak_leaves hopper honey_block oak_fence moving_piston',
    });
  });

  it('knows what a piston does to a block', () => {
    check((each) => materialOf(each).push, {
      moves:
        'stone rail oak_trapdoor composter piston red_carpet oak_fence_gate[open=true] iron_chain dead_tube_coral_fan powder_snow',
      pushOnly: 'cyan_glazed_terracotta',
      breaks: `redstone_wire repeater comparator lever oak_button iron_door oak_leaves red_shulker_box player_head water
        tripwire_hook poppy melon red_bed moss_block cobweb stone_pressure_plate`,
      blocks:
        'obsidian bedrock piston[extended=true] piston_head moving_piston chest hopper oak_sign anvil nether_portal',
    });
  });

  it('knows what a note block plays on it', () => {
    check(instrumentOn, {
      basedrum:
        'stone stone_slab red_concrete quartz_block obsidian observer dropper iron_ore copper_ore netherrack',
      bass: 'oak_planks crimson_stem bookshelf note_block barrel oak_trapdoor',
      guitar: 'red_wool',
      hat: 'glass red_stained_glass_pane sea_lantern',
      snare: 'sand red_concrete_powder',
      iron_xylophone: 'iron_block',
      trumpet: 'copper_block waxed_cut_copper',
      trumpet_oxidized: 'oxidized_copper',
      harp: 'air dirt piston moving_piston redstone_block slime_block hopper iron_trapdoor copper_bulb redstone_lamp',
    });
  });

  it('takes a block that it does not know to be like its family', () => {
    expect(materialOf(block('mod:marble_slab[type=top]'))).toEqual(materialOf(block('stone_slab[type=top]')));
    expect(materialOf(block('mod:marble'))).toEqual(materialOf(block('stone')));
  });
});
