import { compound, getNumber, tag } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import { MOVED_BY_PISTON, UPDATE_ALL, UPDATE_NONE, type WriteFlags } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { shapedByNeighbours } from '../shapes.ts';
import { cargoOf, EXTENDING, motionIn, OWN_PART, STEPS, stepsTaken } from './motion.ts';
import { shoveEntities } from '../../entities/movement/shoving.ts';
import { readState, writeState } from '../state-tags.ts';

const dried = perBlock((block) => block.with('waterlogged', false));

export function startMoving(
  ref: BlockRef,
  carrier: Block,
  flags: WriteFlags,
  cargo: Block,
  mode: number,
): void {
  const { journal, tickingBlockEntities } = ref.mechanics;
  journal.keepingCause(() => {
    // This change is the cause of its landing.
    if (ref.become(carrier, flags | MOVED_BY_PISTON))
      tickingBlockEntities.start(ref, journal.tick + STEPS, cargo.id, mode);
  });
}

/** Ends a move at once. A piston's own parts vanish. */
export function forceFinish(ref: BlockRef): void {
  const motion = motionIn(ref);
  if (!motion) return;
  const { behaviours } = ref.mechanics;
  const block = motion.mode & OWN_PART ? behaviours.air : shapedByNeighbours(ref, cargoOf(ref, motion));
  ref.set(block, UPDATE_ALL);
  ref.update(block);
}

export const movingBlocks: Family = {
  members: named('moving_piston'),
  carryCargo: shoveEntities,

  tickBlockEntity(ref, motion) {
    const cargo = cargoOf(ref, motion);
    // One that was placed by hand carries nothing, and stays as it is.
    if (cargo.isAir) return ref.mechanics.tickingBlockEntities.stop(ref);
    const shaped = shapedByNeighbours(ref, cargo);
    if (shaped.isAir) {
      ref.become(cargo, UPDATE_NONE | MOVED_BY_PISTON);
      ref.destroy();
    } else {
      ref.become(dried(shaped), UPDATE_ALL | MOVED_BY_PISTON);
      ref.update(shaped);
    }
  },

  use(ref) {
    return !motionIn(ref) && ref.set(ref.mechanics.behaviours.air);
  },

  dataLoaded(ref) {
    const { data, mechanics, world } = ref;
    const cargo = world.states.internText(readState(data?.get('blockState')));
    const mode = (getNumber(data, 'extending') ? EXTENDING : 0) | (getNumber(data, 'source') ? OWN_PART : 0);
    const stepsLeft = STEPS - Math.min(STEPS, Math.ceil((getNumber(data, 'progress') ?? 0) * STEPS));
    const ticking = mechanics.tickingBlockEntities.at(ref);
    if (ticking)
      mechanics.tickingBlockEntities.start(
        ref,
        mechanics.tickingBlockEntities.lastTurnOf(ticking) + stepsLeft + 1,
        cargo,
        mode,
      );
  },

  liveData(ref, motion) {
    const cargo = cargoOf(ref, motion);
    if (cargo.isAir) return ref.data;
    return compound({
      id: tag.string('minecraft:piston'),
      blockState: writeState(cargo, ref.world.info.dataVersion),
      facing: tag.int(ref.block.facing),
      progress: tag.float(stepsTaken(ref, motion) / STEPS),
      extending: tag.byte(motion.mode & EXTENDING ? 1 : 0),
      source: tag.byte(motion.mode & OWN_PART ? 1 : 0),
    });
  },
};
