// Pointed dripstone and sulfur spikes, which taper toward their tips.
import { DOWN, opposite, UP, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { isVertical } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { sturdyOn } from '../support.ts';
import { fall } from './falling.ts';

const FALLING_DELAY = 2;

const pointOf = (spike: Block): Direction => (spike.properties.vertical_direction === 'down' ? DOWN : UP);
const continues = (spike: Block, other: Block): boolean =>
  other.type === spike.type && pointOf(other) === pointOf(spike);

function isRooted(ref: BlockRef, spike: Block): boolean {
  const root = opposite(pointOf(spike));
  return sturdyOn(ref, root) || continues(spike, ref.side(root).block);
}

function thicknessOf(ref: BlockRef, spike: Block): string {
  const ahead = ref.side(pointOf(spike)).block;
  if (ahead.type !== spike.type) return 'tip';
  if (!continues(spike, ahead))
    return [spike, ahead].some(({ properties }) => properties.thickness === 'tip_merge')
      ? 'tip_merge'
      : 'tip';
  if (ahead.properties.thickness.startsWith('tip')) return 'frustum';
  return continues(spike, ref.side(opposite(pointOf(spike))).block) ? 'middle' : 'base';
}

const tapered = (ref: BlockRef, spike: Block): Block => spike.with('thickness', thicknessOf(ref, spike));

export const spikes: Family = {
  members: named('pointed_dripstone sulfur_spike'),
  connected: tapered,
  reshaped(ref, spike, side) {
    const hangs = pointOf(spike) === DOWN;
    if (!isVertical(side) || (hangs && ref.mechanics.blockTicks.isWaiting(ref, spike.name))) return spike;
    if (side === pointOf(spike) || isRooted(ref, spike)) return tapered(ref, spike);
    ref.scheduleTick(hangs ? FALLING_DELAY : 1, 0, spike);
    return spike;
  },
  tick(ref) {
    const spike = ref.block;
    if (pointOf(spike) === UP) return isRooted(ref, spike) ? undefined : ref.destroy();
    for (let piece = ref; continues(spike, piece.block); piece = piece.below) fall(piece);
  },
};
