import { printState, type Properties } from '#shared/blocks/states.ts';
import { compound, getCompound, getNumber, getString, tag, type Compound } from '#shared/nbt/tag.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { BY_PISTON, LOUD, SILENT, type WriteFlags } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { shapedByNeighbours } from '../shapes.ts';
import { cargoOf, EXTENDING, motionIn, OWN_PART, STEPS, stepsTaken } from './motion.ts';

/** The first data version to write a state as `{id, properties}`. */
const LOWER_CASE_STATES = 5006;

const dried = perBlock((block) => block.with('waterlogged', false));

export function startMoving(cell: Cell, carrier: Block, flags: WriteFlags, cargo: Block, mode: number): void {
  const { journal, tickers } = cell.physics;
  const { cause } = journal;
  // Its landing is put down to this change.
  if (cell.become(carrier, flags | BY_PISTON)) tickers.start(cell, journal.tick + STEPS, cargo.id, mode);
  journal.cause = cause;
}

/** Ends a move at once. A piston's own parts vanish. */
export function forceFinish(cell: Cell): void {
  const motion = motionIn(cell);
  if (!motion) return;
  const { behaviours } = cell.physics;
  const block = motion.mode & OWN_PART ? behaviours.air : shapedByNeighbours(cell, cargoOf(cell, motion));
  cell.set(block, LOUD);
  cell.update(block);
}

export const movingBlocks: Family = {
  members: named('moving_piston'),

  tickEntity(cell, motion) {
    const cargo = cargoOf(cell, motion);
    // One that was placed by hand carries nothing, and stays as it is.
    if (cargo.isAir) return cell.physics.tickers.stop(cell);
    const shaped = shapedByNeighbours(cell, cargo);
    if (shaped.isAir) {
      cell.become(cargo, SILENT | BY_PISTON);
      cell.clear();
    } else {
      cell.become(dried(shaped), LOUD | BY_PISTON);
      cell.update(shaped);
    }
  },

  use(cell) {
    return !motionIn(cell) && cell.set(cell.physics.behaviours.air);
  },

  dataLoaded(cell) {
    const { data, physics, level } = cell;
    const cargo = level.world.states.internText(readState(data));
    const mode = (getNumber(data, 'extending') ? EXTENDING : 0) | (getNumber(data, 'source') ? OWN_PART : 0);
    const stepsLeft = STEPS - Math.min(STEPS, Math.ceil((getNumber(data, 'progress') ?? 0) * STEPS));
    const ticker = physics.tickers.at(cell);
    if (ticker) physics.tickers.start(cell, physics.phases.lastTurnOf(ticker) + stepsLeft + 1, cargo, mode);
  },

  liveData(cell, motion) {
    const cargo = cargoOf(cell, motion);
    if (cargo.isAir) return cell.data;
    return compound({
      id: tag.string('minecraft:piston'),
      blockState: tag.compound(writeState(cargo, cell.level.world.info.dataVersion)),
      facing: tag.int(cell.block.facing),
      progress: tag.float(stepsTaken(cell, motion) / STEPS),
      extending: tag.byte(motion.mode & EXTENDING ? 1 : 0),
      source: tag.byte(motion.mode & OWN_PART ? 1 : 0),
    });
  },
};

function readState(data: Compound | undefined): string {
  const state = getCompound(data, 'blockState');
  const name = getString(state, 'Name') ?? getString(state, 'id') ?? getString(data, 'blockState') ?? 'air';
  const tags = getCompound(state, 'Properties') ?? getCompound(state, 'properties') ?? [];
  const properties: Properties = Object.fromEntries(
    [...tags].map(([key, { value }]) => [key, String(value)]),
  );
  return printState(name, properties);
}

function writeState({ name, properties }: Block, dataVersion: number): Compound {
  const [nameKey, propertiesKey] =
    dataVersion < LOWER_CASE_STATES ? ['Name', 'Properties'] : ['id', 'properties'];
  const tags = new Map(Object.entries(properties).map(([key, value]) => [key, tag.string(value)]));
  return compound({
    [nameKey]: tag.string(name),
    [propertiesKey]: tags.size > 0 ? tag.compound(tags) : undefined,
  });
}
