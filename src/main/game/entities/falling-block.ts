import { blockEntityTypeOf } from '#shared/blocks/block-entity-types.ts';
import { isReplaceable } from '#shared/editing/placement.ts';
import { getCompound, tag, withTags } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Block } from '../../engine/ticking/block.ts';
import { canFallThrough } from '../blocks/building/falling.ts';
import { fluidIn, isSourceOf } from '../blocks/fluids/kinds.ts';
import { isMoving } from '../blocks/pistons/motion.ts';
import { shapedByNeighbours } from '../blocks/shapes.ts';
import { readState } from '../blocks/state-tags.ts';
import { newStack } from '../items/stack.ts';
import { dropFrom } from './breaking.ts';
import { move } from './movement/move.ts';
import type { Mover } from './movement/mover.ts';
import { touchBlocks } from './movement/touching.ts';
import { isTrue } from './types/field.ts';

const DRAG = Math.fround(0.98);
const LONGEST_FALL = 600;
const LONGEST_OUTSIDE = 100;

function carriedBlockOf({ entity, level: { world } }: Mover): Block {
  const state = entity.get('BlockState');
  return world.mechanics.behaviours.block(world.states.internText(readState(state)));
}

function breakUp({ entities, entity }: Mover, block: Block): void {
  entities.remove(entity);
  const drops = isTrue(entity.get('DropItem')) && !isTrue(entity.get('CancelDrop'));
  if (drops) dropFrom(entities, entity, [newStack(block.name)]);
}

function land(mover: Mover, cell: BlockRef, block: Block, hardens: boolean): void {
  const { entities, entity, level } = mover;
  const shaped = shapedByNeighbours(cell, block);
  const fits =
    isReplaceable(cell.block.name) && !shaped.isAir && (hardens || !canFallThrough(cell.below.block));
  if (!fits || !cell.section.writable || isTrue(entity.get('CancelDrop'))) return breakUp(mover, block);
  entities.remove(entity);
  if (hardens) return void cell.set(block.registry.plain(block.name.replace('_powder', '')));
  cell.set(
    (shaped.type === block.type ? block : shaped).with('waterlogged', isSourceOf('water', cell.block)),
  );
  const data = getCompound(entity.data, 'TileEntityData');
  const id = blockEntityTypeOf(block.name);
  if (data && id) level.setData(cell.x, cell.y, cell.z, withTags(data, { id: tag.string(id) }));
}

export function tickFallingBlock(mover: Mover): void {
  const { entities, entity, level } = mover;
  const block = carriedBlockOf(mover);
  if (block.isAir) return entities.remove(entity);
  mover.restless = true;
  mover.fall(0.04);
  move(mover, mover.vx, mover.vy, mover.vz);
  touchBlocks(mover, mover.start);
  mover.store();

  const { cell } = mover;
  const hardens = block.name.endsWith('_concrete_powder') && fluidIn(cell.block)?.kind === 'water';
  if (mover.grounded || hardens) {
    mover.scale(0.7, -0.5);
    if (!isMoving(cell.block)) land(mover, cell, block, hardens);
  } else {
    const isOutside = cell.y <= level.minY || cell.y > level.maxY;
    if (entity.number('Time') > (isOutside ? LONGEST_OUTSIDE : LONGEST_FALL)) breakUp(mover, block);
  }
  mover.scale(DRAG, DRAG);
}
