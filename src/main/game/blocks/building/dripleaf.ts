// The leaf of a big dripleaf, which tips under a weight unless it is powered.
import { DOWN, UP } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { isPowered } from '../power.ts';
import { standsAsDripleaf } from './plants.ts';

/** What follows each tilt, and after how many ticks. */
const TILTS = new Map([
  ['unstable', { next: 'partial', ticks: 10 }],
  ['partial', { next: 'full', ticks: 10 }],
  ['full', { next: 'none', ticks: 100 }],
]);

function tilt(ref: BlockRef, to: string): void {
  const { block } = ref;
  const stage = TILTS.get(to);
  if (ref.become(block.with('tilt', to), UPDATE_SHAPES) && stage) ref.scheduleTick(stage.ticks, 0, block);
}

/** Something stands on it. */
export function weighDown(ref: BlockRef): void {
  if (ref.block.properties.tilt === 'none' && !isPowered(ref)) tilt(ref, 'unstable');
}

export const dripleaves: Family = {
  members: named('big_dripleaf'),
  reshaped(ref, leaf, side, neighbour) {
    const { behaviours } = ref.mechanics;
    if (side === DOWN && !standsAsDripleaf(ref, leaf)) return behaviours.air;
    if (side !== UP || neighbour.type !== leaf.type) return leaf;
    const { facing, waterlogged } = leaf.properties;
    return behaviours.named('minecraft:big_dripleaf_stem', { facing, waterlogged });
  },
  neighbourChanged(ref) {
    if (isPowered(ref)) tilt(ref, 'none');
  },
  tick: (ref) => tilt(ref, (!isPowered(ref) && TILTS.get(ref.block.properties.tilt)?.next) || 'none'),
};
