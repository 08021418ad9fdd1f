// Where fire can be, and what it clings to. It neither spreads nor burns out here.
import { DIRECTIONS, DOWN } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { withSide } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { lightTnt } from '../redstone/tnt.ts';
import { sturdyOn } from '../support.ts';
import { FLOWERS } from './plants.ts';
import { lightPortal, unlitFrameAround } from './portal.ts';

const WOODEN = ['oak', 'spruce', 'birch', 'jungle', 'acacia', 'cherry', 'mangrove', 'bamboo', 'bamboo_mosaic']
  .flatMap((wood) =>
    ['planks', 'slab', 'stairs', 'fence', 'fence_gate', 'shelf'].map((kind) => `*${wood}_${kind}`),
  )
  .join(' ');

const isFlammable =
  named(`${WOODEN} !petrified_* ${FLOWERS} wither_rose cactus_flower *_log *_wood *bamboo_block bamboo_mosaic
  bamboo mangrove_roots *_leaves *_wool *_carpet !moss_carpet bookshelf tnt grass short_grass tall_grass *_dry_grass fern
  large_fern dead_bush bush firefly_bush sweet_berry_bush leaf_litter vine cave_vines* glow_lichen hanging_roots
  spore_blossom azalea flowering_azalea *_dripleaf* pale_moss_block pale_hanging_moss coal_block hay_block
  dried_kelp_block target scaffolding lectern composter beehive bee_nest`);
const canBeLit = named('*campfire *candle *candle_cake');
const isSoulGround = named('soul_sand soul_soil');

const burns = ({ block }: BlockRef): boolean => isFlammable(block) && !block.is('waterlogged');

function isFed(ref: BlockRef): boolean {
  return sturdyOn(ref, DOWN) || DIRECTIONS.some((side) => burns(ref.side(side)));
}

/** The fire that would burn in this position. With no floor, it clings to what burns around it. */
export function fireIn(ref: BlockRef, age = 0): Block {
  const { behaviours } = ref.mechanics;
  if (isSoulGround(ref.below.block)) return behaviours.plain('minecraft:soul_fire');
  const fire = behaviours.plain('minecraft:fire').with('age', age);
  if (burns(ref.below) || sturdyOn(ref, DOWN)) return fire;
  return DIRECTIONS.reduce((shaped, side) => withSide(shaped, side, burns(ref.side(side))), fire);
}

export function canCatchFire(ref: BlockRef): boolean {
  return ref.block.isAir && (isFed(ref) || unlitFrameAround(ref) !== undefined);
}

/** Lights a campfire, a candle or TNT. Returns whether it caught. */
export function kindle(ref: BlockRef): boolean {
  const { block } = ref;
  if (canBeLit(block)) return !block.is('waterlogged') && ref.set(block.with('lit', true));
  return block.shortName === 'tnt' && lightTnt(ref);
}

function survives(ref: BlockRef, fire: Block): boolean {
  return fire.shortName === 'soul_fire' ? isSoulGround(ref.below.block) : isFed(ref);
}

const fitted = (ref: BlockRef, fire: Block): Block => fireIn(ref, fire.number('age'));

export const fires: Family = {
  members: named('fire soul_fire'),
  connected: (ref, fire) => (survives(ref, fire) ? fitted(ref, fire) : fire),
  reshaped: (ref, fire) => (survives(ref, fire) ? fitted(ref, fire) : ref.mechanics.behaviours.air),
  arrived(ref, previous) {
    if (previous.type === ref.block.type) return;
    const axis = unlitFrameAround(ref);
    if (axis) lightPortal(ref, axis);
    else if (!survives(ref, ref.block)) ref.become(ref.mechanics.behaviours.air);
  },
};
