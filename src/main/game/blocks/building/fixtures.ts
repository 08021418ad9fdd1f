// Blocks that do nothing but break when what holds them goes.
import { DIRECTIONS, DOWN, UP, type Direction } from '#shared/direction.ts';
import type { BlockBehaviour } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { sideValue, withSide } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { behind, beneath, centreOn, closedOn, heldBy, survivingIf } from '../support.ts';

type Reshaped = NonNullable<BlockBehaviour['reshaped']>;

const isHangingSign = named('*_hanging_sign');
const shedsSnow = named('ice packed_ice barrier');
const holdsSnow = named('honey_block soul_sand mud');

const overhead = (): Direction => UP;
const solidOn = (ref: BlockRef, side: Direction): boolean => ref.side(side).block.material.solid;

const bedHalves: Reshaped = (ref, bed, side, neighbour) => {
  const { part } = bed.properties;
  if (side !== (part === 'foot' ? bed.facing : behind(bed))) return bed;
  const whole = neighbour.type === bed.type && neighbour.properties.part !== part;
  return whole ? bed.with('occupied', neighbour.is('occupied')) : ref.mechanics.behaviours.air;
};

/** Loses the face on a side that no longer holds it, and breaks with its last. */
function clinging(holds: (ref: BlockRef, block: Block, side: Direction) => boolean): Reshaped {
  return (ref, block) => {
    const faces = DIRECTIONS.filter((side) => sideValue(block, side) === 'true');
    const lost = faces.filter((side) => !holds(ref, block, side));
    if (lost.length === faces.length) return ref.mechanics.behaviours.air;
    return lost.reduce((left, side) => withSide(left, side, false), block);
  };
}

const RULES: Record<string, Reshaped> = {
  'torch soul_torch copper_torch redstone_torch': heldBy(beneath, centreOn),
  '*wall_torch ladder *_coral_wall_fan amethyst_cluster *_amethyst_bud': heldBy(behind),
  '*_coral *_coral_fan leaf_litter': heldBy(beneath),
  '*wall_sign *_wall_banner': heldBy(behind, solidOn),
  '*sign *_banner *cake !*wall_* !*_hanging_sign': heldBy(beneath, solidOn),
  '*_hanging_sign !*_wall_*': heldBy(overhead, (ref) => centreOn(ref, UP) || isHangingSign(ref.above.block)),
  'lantern soul_lantern *copper_lantern': heldBy((lantern) => (lantern.is('hanging') ? UP : DOWN), centreOn),
  spore_blossom: heldBy(overhead, centreOn),
  hanging_roots: heldBy(overhead),
  '*_carpet': survivingIf((ref) => !ref.below.block.isAir),
  snow: survivingIf(
    (ref) => !shedsSnow(ref.below.block) && (holdsSnow(ref.below.block) || closedOn(ref, DOWN)),
  ),
  '*_bed': bedHalves,
  'glow_lichen sculk_vein resin_clump': clinging((ref, _block, side) => closedOn(ref, side)),
  vine: clinging((ref, vine, side) => {
    const above = ref.above.block;
    return (
      closedOn(ref, side) || (side !== UP && above.type === vine.type && sideValue(above, side) === 'true')
    );
  }),
};

export const fixtures: Family[] = Object.entries(RULES).map(([names, reshaped]) => ({
  members: named(names),
  reshaped,
}));
