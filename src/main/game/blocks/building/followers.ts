// Blocks with a property that follows from what is around them.
import { DIRECTIONS, DOWN, EAST, opposite, SOUTH, UP, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { sideValue, withSide } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { isNether, isSourceOf } from '../fluids/kinds.ts';
import { HORIZONTAL_ORDER } from '../orders.ts';
import { closedOn } from '../support.ts';

const AXES: Record<string, Direction> = { x: EAST, y: UP, z: SOUTH };

const isSnow = named('snow snow_block powder_snow');
const isPaleOak = named('*pale_oak_log *pale_oak_wood');

/** `fit` is asked when it is placed, and on a shape update from the `watched` side, or from any if none is given. */
function following(names: string, fit: (ref: BlockRef, block: Block) => Block, watched?: Direction): Family {
  return {
    members: named(names),
    connected: fit,
    reshaped: (ref, block, side) => ((watched ?? side) === side ? fit(ref, block) : block),
  };
}

function geyserState({ above, below }: BlockRef, sulfur: Block): string {
  if (!isSourceOf('water', above.block)) return 'dry';
  if (isSourceOf('lava', below.block)) return 'continuous';
  if (below.block.shortName !== 'magma_block') return 'wet';
  return sulfur.properties.potent_sulfur_state === 'erupting' ? 'erupting' : 'dormant';
}

/** A face that has met another block of its kind stays bare. */
function bared(mushroom: Block, side: Direction, neighbour: Block): Block {
  return neighbour.type === mushroom.type ? withSide(mushroom, side, false) : mushroom;
}

/** Pale moss climbs the walls beside it, and on from there in the block above. */
function climbing(ref: BlockRef, moss: Block): Block {
  const isOnGround = moss.is('bottom');
  const climbs = (other: Block, side: Direction): boolean =>
    other.type === moss.type && sideValue(other, side) !== 'none';
  const heightOn = (side: Direction): string => {
    if (!closedOn(ref, side)) return 'none';
    if (!isOnGround && !(climbs(moss, side) && climbs(ref.below.block, side))) return 'none';
    if (climbs(ref.above.block, side) && !ref.above.block.is('bottom')) return 'tall';
    return isOnGround ? 'low' : sideValue(moss, side);
  };
  return HORIZONTAL_ORDER.reduce((shaped, side) => withSide(shaped, side, heightOn(side)), moss);
}

const paleMoss: Family = {
  members: named('pale_moss_carpet'),
  connected: climbing,
  reshaped(ref, moss) {
    const shaped = climbing(ref, moss);
    const clings =
      ref.below.block.is('bottom') && HORIZONTAL_ORDER.some((side) => sideValue(shaped, side) !== 'none');
    return moss.is('bottom') || clings ? shaped : ref.mechanics.behaviours.air;
  },
};

function rooted(ref: BlockRef, heart: Block): Block {
  const { axis, creaking_heart_state: state } = heart.properties;
  const logs = [AXES[axis], opposite(AXES[axis])].map((side) => ref.side(side).block);
  const isInTrunk = logs.every((log) => isPaleOak(log) && log.properties.axis === axis);
  return heart.with(
    'creaking_heart_state',
    !isInTrunk ? 'uprooted' : state === 'uprooted' ? 'dormant' : state,
  );
}

const creakingHearts: Family = {
  members: named('creaking_heart'),
  connected: rooted,
  reshaped(ref, heart) {
    ref.scheduleTick(1, 0, heart);
    return heart;
  },
  tick: (ref) => ref.become(rooted(ref, ref.block)),
};

/** It melts when another goes and leaves it with fewer than two of its kind. */
const frostedIce: Family = {
  members: named('frosted_ice'),
  neighbourChanged(ref, source) {
    const { type } = ref.block;
    if (source.type !== type || DIRECTIONS.filter((side) => ref.side(side).block.type === type).length > 1)
      return;
    ref.become(ref.mechanics.behaviours.plain(isNether(ref.level) ? 'minecraft:air' : 'minecraft:water'));
  },
};

export const followers: Family[] = [
  following('grass_block podzol mycelium', (ref, soil) => soil.with('snowy', isSnow(ref.above.block)), UP),
  following(
    '*campfire',
    (ref, fire) => fire.with('signal_fire', ref.below.block.shortName === 'hay_block'),
    DOWN,
  ),
  following('potent_sulfur', (ref, sulfur) => sulfur.with('potent_sulfur_state', geyserState(ref, sulfur))),
  {
    members: named('*_mushroom_block mushroom_stem'),
    connected: (ref, block) =>
      DIRECTIONS.reduce((shaped, side) => bared(shaped, side, ref.side(side).block), block),
    reshaped: (_ref, block, side, neighbour) => bared(block, side, neighbour),
  },
  paleMoss,
  creakingHearts,
  frostedIce,
];
