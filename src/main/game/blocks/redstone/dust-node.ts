// Dust is most of a circuit's work, and nearly all of that is looking at blocks that turn out not to matter. A node
// remembers which do, for as long as only signals change nearby. The updates that are sent keep the game's order.
import { DIRECTIONS, DOWN, EAST, NORTH, SOUTH, UP, WEST, type Direction } from '#shared/direction.ts';
import { hooksOf } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { FanOut } from '../../../engine/ticking/fan-out.ts';
import type { Faces } from '../../../engine/ticking/material.ts';
import { facesWhere, sameAxis } from '../directions.ts';
import { inHashOrder } from '../hash-order.ts';
import { HORIZONTAL_ORDER } from '../orders.ts';
import { isMoving } from '../pistons/motion.ts';
import { isDust, receivedPower } from '../power.ts';
import { isDiode } from './diode.ts';
import { armsOf, DOT, dustOn, reconnected, slopesOf } from './dust-shape.ts';

/** The positions that notify when the power of dust changes. */
export function centresAround(ref: BlockRef): BlockRef[] {
  const { below, above } = ref;
  return inHashOrder([ref, below, above, ref.side(NORTH), ref.side(SOUTH), ref.side(WEST), ref.side(EAST)]);
}

function isSource(ref: BlockRef | null): boolean {
  return ref !== null && hooksOf(ref.block).signal !== undefined && !isDust(ref.block);
}

/** Whether a block other than dust could ever send power from this position. */
function mayGivePower(ref: BlockRef): boolean {
  if (isSource(ref)) return true;
  if (ref.block.material.conducts) for (const side of DIRECTIONS) if (isSource(ref.active(side))) return true;
  return false;
}

/** The dust whose power reaches this position. */
function feedersOf(ref: BlockRef): BlockRef[] {
  const covered = ref.above.block.material.conducts;
  const nearby: (BlockRef | undefined)[] = [];
  for (const side of HORIZONTAL_ORDER) {
    const beside = ref.side(side);
    if (!beside.block.material.conducts) nearby.push(dustOn(ref, side), dustOn(beside, DOWN));
    else if (!covered) nearby.push(dustOn(beside, UP));
  }
  // A copy has no spare capacity, and a large machine has many nodes.
  return nearby.filter((dust) => dust !== undefined).slice();
}

/** A diode heeds none from its front or back. Any other block that has the hook may heed them all. */
function ignoresShapeUpdate(block: Block, side: Direction): boolean {
  return !hooksOf(block).reshaped || (isDiode(block) && sameAxis(side, block.facing));
}

export class DustNode extends FanOut {
  /** Its shape is right, so a shape update would leave it as it is. */
  readonly isSettled: boolean;
  /** How many requests its shape updates would add toward the limit on runaway updates. */
  readonly shapeRequests: number;
  /** The sides from which anything but dust could power it. */
  private readonly poweredSides: Faces;
  private readonly feeders: readonly BlockRef[];
  /** The dust that gets its shape updates. Undefined if any other block would heed one. */
  private readonly joined: readonly BlockRef[] | undefined;

  private constructor(ref: BlockRef) {
    super(ref);
    const { block } = ref;
    this.isSettled = reconnected(ref, block, armsOf(block) === DOT) === block;
    this.poweredSides = facesWhere((side) => mayGivePower(ref.side(side)));
    this.feeders = feedersOf(ref);

    const joined = slopesOf(ref, block);
    this.shapeRequests = 1 + 2 * joined.length;
    let isHeeded = false;
    for (const side of DIRECTIONS) {
      const beside = ref.side(side);
      if (isDust(beside.block)) joined.push(beside);
      else isHeeded ||= !ignoresShapeUpdate(beside.block, side);
    }
    this.joined = isHeeded ? undefined : joined.slice();
  }

  /** Undefined if it has none yet. */
  static at({ layoutCache }: BlockRef): DustNode | undefined {
    return layoutCache as DustNode | undefined;
  }

  /**
   * Its node, made now if it has no usable one. Call it only for dust that is supported. There is none beside a moving
   * block, whose shape changes with time alone.
   */
  static getOrCreate(ref: BlockRef): DustNode | undefined {
    const known = DustNode.at(ref);
    if (known?.isUsable) return known;
    if (!ref.mechanics.takesShortcuts || DIRECTIONS.some((side) => isMoving(ref.side(side).block)))
      return undefined;
    const node = (ref.layoutCache = new DustNode(ref));
    return node.isUsable ? node : undefined;
  }

  get power(): number {
    let power = this.poweredSides === 0 ? 0 : receivedPower(this.origin, this.poweredSides, true);
    // The loops here are counted, since iterating over lists that may be empty allocates.
    const { feeders } = this;
    for (let at = 0; at < feeders.length; at++) power = Math.max(power, feeders[at].block.power - 1);
    return power;
  }

  /** Whether its shape updates would all come to nothing. */
  get reshapesNothing(): boolean {
    const { joined } = this;
    if (!joined) return false;
    for (let at = 0; at < joined.length; at++) if (!DustNode.at(joined[at])?.isSettled) return false;
    return true;
  }

  protected centres(): BlockRef[] {
    return centresAround(this.origin);
  }
}
