import { DIRECTION_NAMES } from '#shared/direction.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';

export function isStickyPiston(block: Block): boolean {
  return block.name === 'minecraft:sticky_piston';
}

export function isPiston(block: Block): boolean {
  return block.name === 'minecraft:piston' || isStickyPiston(block);
}

export const isExtended = perBlock((piston) => piston.is('extended'));

/** The blocks that a piston makes as it works. */
export const partsOf = perBlock((piston) => {
  const facing = DIRECTION_NAMES[piston.facing];
  const type = isStickyPiston(piston) ? 'sticky' : 'normal';
  return {
    extended: piston.with('extended', true),
    retracted: piston.with('extended', false),
    head: piston.registry.named('minecraft:piston_head', { facing, type }),
    /** Carries the piston's own head or base. */
    ownCarrier: piston.registry.named('minecraft:moving_piston', { facing, type }),
    carrier: piston.registry.named('minecraft:moving_piston', { facing, type: 'normal' }),
  };
});
