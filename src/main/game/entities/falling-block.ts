import { blockEntityTypeOf } from '#shared/blocks/block-entity-types.ts';
import { getCompound, tag, withTags } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Block } from '../../engine/ticking/block.ts';
import { canFallThrough, givesWay } from '../blocks/building/falling.ts';
import { isLooseScaffolding } from '../blocks/building/scaffolding.ts';
import { isSourceOf, isWet } from '../blocks/fluids/kinds.ts';
import { isMoving } from '../blocks/pistons/motion.ts';
import { shapedByNeighbours } from '../blocks/shapes.ts';
import { readState } from '../blocks/state-tags.ts';
import { newStack } from '../items/stack.ts';
import { move } from './movement/move.ts';
import type { Mover } from './movement/mover.ts';
import { touchBlocks } from './movement/touching.ts';
import { dropFrom } from './remains.ts';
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
  const stands = !shaped.isAir && !isLooseScaffolding(cell, block);
  const fits = givesWay(cell.block) && stands && (hardens || !canFallThrough(cell.below.block));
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

/** Where concrete powder sets. At over a block a tick, that may be in a source that it has passed through. */
function waterMet({ cell, start, vx, vy, vz }: Mover): BlockRef | undefined {
  let met = isWet(cell) ? cell : undefined;
  if (vx * vx + vy * vy + vz * vz <= 1) return met;
  for (let passed = cell.above; passed.y < start[1]; passed = passed.above)
    if (isSourceOf('water', passed.block)) met = passed;
  return met;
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

  const water = block.name.endsWith('_concrete_powder') ? waterMet(mover) : undefined;
  const cell = water ?? mover.cell;
  const hardens = water !== undefined;
  if (mover.grounded || hardens) {
    mover.scale(0.7, -0.5);
    if (!isMoving(cell.block)) land(mover, cell, block, hardens);
  } else {
    const isOutside = cell.y <= level.minY || cell.y > level.maxY;
    if (entity.number('Time') > (isOutside ? LONGEST_OUTSIDE : LONGEST_FALL)) breakUp(mover, block);
  }
  mover.scale(DRAG, DRAG);
}
