// Blocks that do nothing but break when what holds them goes.
import { DIRECTIONS, DOWN, opposite, UP, type Direction } from '#shared/direction.ts';
import type { BlockBehaviour } from '../../../engine/ticking/behaviour.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { sideValue, withSide } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { behind, beneath, centreOn, heldBy, shapeIn, sturdyOn, survivingIf } from '../support.ts';

type Reshaped = NonNullable<BlockBehaviour['reshaped']>;

const isHangingSign = named('*_hanging_sign');
const shedsSnow = named('ice packed_ice barrier');
const holdsSnow = named('honey_block soul_sand mud');

const overhead = (): Direction => UP;
const solidOn = (cell: Cell, side: Direction): boolean => cell.side(side).block.material.solid;

function closedOn(cell: Cell, side: Direction): boolean {
  return sturdyOn(cell, side) || (shapeIn(cell.side(side)).material.closed & (1 << opposite(side))) !== 0;
}

function bellSupport(bell: Block): Direction {
  const { attachment } = bell.properties;
  return attachment === 'floor' ? DOWN : attachment === 'ceiling' ? UP : bell.facing;
}

const bedHalves: Reshaped = (cell, bed, side, neighbour) => {
  const { part } = bed.properties;
  if (side !== (part === 'foot' ? bed.facing : behind(bed))) return bed;
  const whole = neighbour.type === bed.type && neighbour.properties.part !== part;
  return whole ? bed.with('occupied', neighbour.is('occupied')) : cell.physics.behaviours.air;
};

/** Loses the face on a side that no longer holds it, and breaks with its last. */
function clinging(holds: (cell: Cell, block: Block, side: Direction) => boolean): Reshaped {
  return (cell, block) => {
    const faces = DIRECTIONS.filter((side) => sideValue(block, side) === 'true');
    const lost = faces.filter((side) => !holds(cell, block, side));
    if (lost.length === faces.length) return cell.physics.behaviours.air;
    return lost.reduce((left, side) => withSide(left, side, false), block);
  };
}

const RULES: Record<string, Reshaped> = {
  'torch soul_torch copper_torch redstone_torch': heldBy(beneath, centreOn),
  '*wall_torch ladder *_coral_wall_fan amethyst_cluster *_amethyst_bud': heldBy(behind),
  '*_coral *_coral_fan leaf_litter': heldBy(beneath),
  '*wall_sign *_wall_banner': heldBy(behind, solidOn),
  '*sign *_banner *cake !*wall_* !*_hanging_sign': heldBy(beneath, solidOn),
  '*_hanging_sign !*_wall_*': heldBy(
    overhead,
    (cell) => centreOn(cell, UP) || isHangingSign(cell.above.block),
  ),
  'lantern soul_lantern *copper_lantern': heldBy((lantern) => (lantern.is('hanging') ? UP : DOWN), centreOn),
  spore_blossom: heldBy(overhead, centreOn),
  hanging_roots: heldBy(overhead),
  bell: heldBy(
    bellSupport,
    (cell, side) => centreOn(cell, side) || cell.block.properties.attachment === 'double_wall',
  ),
  '*_carpet': survivingIf((cell) => !cell.below.block.isAir),
  snow: survivingIf(
    (cell) => !shedsSnow(cell.below.block) && (holdsSnow(cell.below.block) || closedOn(cell, DOWN)),
  ),
  '*_bed': bedHalves,
  'glow_lichen sculk_vein resin_clump': clinging((cell, _block, side) => closedOn(cell, side)),
  vine: clinging((cell, vine, side) => {
    const above = cell.above.block;
    return (
      closedOn(cell, side) || (side !== UP && above.type === vine.type && sideValue(above, side) === 'true')
    );
  }),
};

export const fixtures: Family[] = Object.entries(RULES).map(([names, reshaped]) => ({
  members: named(names),
  reshaped,
}));
