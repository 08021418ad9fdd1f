import { DOWN, type Direction } from '#shared/direction.ts';
import { hooksOf, type BlockBehaviour } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { shifted } from '../../entities/aabb.ts';
import { entitiesOf } from '../../entities/entities.ts';
import type { Entity } from '../../entities/entity.ts';
import { Cargo, hasCargo } from '../../entities/minecarts/cargo.ts';
import { fullnessOf } from '../containers/fullness.ts';
import { named, type Family } from '../family.ts';
import { isPowered, MAX_POWER, notifyPowered, switchedSource } from '../power.ts';
import { beneath, rimBelow } from '../support.ts';
import { canCurve, courseOf, isJunction, laid, lay } from './rail-shape.ts';

const MAX_RELAY = 8;
const DETECTOR_TICKS = 20;
const DETECTED = [0.2, 0, 0.2, 0.8, 0.8, 0.8];

function isSupported(ref: BlockRef): boolean {
  const { rises } = courseOf(ref.block);
  return rimBelow(ref) && (rises === undefined || rimBelow(ref.side(rises).above));
}

function notifyOfRemoval(ref: BlockRef, rail: Block): void {
  if (courseOf(rail).rises !== undefined) ref.above.notify(rail);
  if (!canCurve(rail)) notifyPowered(ref, rail, DOWN);
}

/** `react` answers a neighbour update, and `settle` follows its arrival as a new block. */
function rail(
  react: (ref: BlockRef, source: Block) => void,
  settle?: (ref: BlockRef) => void,
): BlockBehaviour {
  return {
    connected: laid,
    arrived(ref, previous) {
      const { block } = ref;
      // Unlike other blocks, a rail counts as removed whenever its state changes.
      if (previous.type === block.type) return notifyOfRemoval(ref, previous);
      lay(ref, true);
      if (!canCurve(block)) ref.update(block);
      if (ref.block.type === block.type) settle?.(ref);
    },
    removed(ref, old, byPiston) {
      if (!byPiston) notifyOfRemoval(ref, old);
    },
    neighbourChanged(ref, source) {
      if (isSupported(ref)) react(ref, source);
      else ref.destroy();
    },
  };
}

export const plainRails: Family = {
  members: named('rail'),
  ...rail((ref, source) => {
    if (hooksOf(source).signal && isJunction(ref)) lay(ref, false);
  }),
};

/** Whether lit rails of its own kind lead from this one, toward `end`, to one that is powered directly. */
function isRelayed(ref: BlockRef, end: Direction, depth: number): boolean {
  if (depth >= MAX_RELAY) return false;
  const relays = (next: BlockRef): boolean =>
    next.block.type === ref.block.type &&
    next.block.powered &&
    courseOf(next.block).ends.includes(end) &&
    (isPowered(next) || isRelayed(next, end, depth + 1));
  const beside = ref.side(end);
  return courseOf(ref.block).rises === end ? relays(beside.above) : relays(beside) || relays(beside.below);
}

export const poweredRails: Family = {
  members: named('powered_rail activator_rail'),
  steady: true,
  ...rail((ref) => {
    const { block } = ref;
    const { ends, rises } = courseOf(block);
    const powered = isPowered(ref) || ends.some((end) => isRelayed(ref, end, 0));
    if (!ref.become(block.with('powered', powered))) return;
    ref.below.notify(block);
    if (rises !== undefined) ref.above.notify(block);
  }),
};

function detect(ref: BlockRef, powered: boolean): void {
  const { block } = ref;
  if (!ref.become(block.with('powered', powered))) return;
  const { ends, rises } = courseOf(block);
  for (const end of ends) (end === rises ? ref.side(end).above : ref.side(end)).update(block);
  notifyPowered(ref, block, DOWN);
}

function cartsOn(ref: BlockRef): readonly Entity[] {
  return entitiesOf(ref).index.nearby.minecarts.overlapping(
    ref.level,
    shifted(DETECTED, ref.x, ref.y, ref.z),
  );
}

export function touchDetector(ref: BlockRef): void {
  const { block } = ref;
  const isOccupied = cartsOn(ref).length > 0;
  detect(ref, isOccupied);
  if (isOccupied) ref.scheduleTick(DETECTOR_TICKS, 0, block);
  ref.notifyComparators();
}

function readCart(ref: BlockRef): number {
  const carts = ref.block.powered ? cartsOn(ref) : [];
  const commands = carts.find(({ type }) => type.fields.has('SuccessCount'));
  if (commands) return Math.min(commands.number('SuccessCount'), MAX_POWER);
  const container = carts.find(hasCargo);
  return container ? fullnessOf(new Cargo(container).slots) : 0;
}

export const detectorRails: Family = {
  members: named('detector_rail'),
  ...rail(() => {}, touchDetector),
  ...switchedSource(beneath),
  reading: readCart,
  press(ref, _power, ticks = DETECTOR_TICKS) {
    const { block } = ref;
    detect(ref, true);
    ref.scheduleTick(ticks, 0, block);
  },
  tick: (ref) => ref.block.powered && touchDetector(ref),
};
