// Items that a dispenser places, or works into the block in front of it.
import { DIRECTION_NAMES, UP } from '#shared/direction.ts';
import { tag, withTags } from '#shared/nbt/tag.ts';
import { blockDataOf } from '../../items/block-components.ts';
import { givesWay } from '../building/falling.ts';
import { awaitsHead, bringToLife } from '../building/golems.ts';
import { equip } from './equipment.ts';
import type { Use, Uses } from './use.ts';

const MAX_CHARGES = 4;

const placeShulkerBox: Use = (target, item, facing) => {
  if (!givesWay(target.block)) return 'kept';
  const box = target.mechanics.behaviours.plain(`minecraft:${item.name}`);
  if (!target.set(box.with('facing', DIRECTION_NAMES[target.below.block.isAir ? facing : UP]))) return 'kept';
  target.setData(withTags(blockDataOf(item), { id: tag.string('minecraft:shulker_box') }));
  target.notifyComparators();
  return 'used';
};

/** It completes a golem or a wither, or else goes on somebody's head. */
const placeHead: Use = (target, item, facing) => {
  const name = `minecraft:${item.name}`;
  if (!awaitsHead(target, name)) return equip(target, item, facing) === 'used' ? 'used' : 'kept';
  if (!target.set(target.mechanics.behaviours.plain(name))) return 'kept';
  bringToLife(target);
  return 'used';
};

const chargeAnchor: Use = (target) => {
  const { block } = target;
  if (block.shortName !== 'respawn_anchor') return 'thrown';
  const charges = block.number('charges');
  return charges < MAX_CHARGES && target.set(block.with('charges', charges + 1)) ? 'used' : 'kept';
};

const wax: Use = (target) => {
  const { block, data, mechanics, world } = target;
  const waxed = `minecraft:waxed_${block.shortName}`;
  if (!world.catalog.get(waxed)) return 'thrown';
  if (!target.set(mechanics.behaviours.named(waxed, block.properties))) return 'kept';
  if (data && target.block.name === waxed) {
    target.setData(data);
    target.notifyComparators();
  }
  return 'used';
};

export const BLOCK_USES: Uses = {
  '*shulker_box': placeShulkerBox,
  'carved_pumpkin wither_skeleton_skull': placeHead,
  glowstone: chargeAnchor,
  honeycomb: wax,
};
