// How high the fluid in a cell stands, and which way it runs.
import { opposite, STEP_X, STEP_Z } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import { amountOf, FALLING, fluidIn } from '../../blocks/fluids/kinds.ts';
import { HORIZONTAL_ORDER } from '../../blocks/orders.ts';

const f = Math.fround;
const SOURCE_LEVEL = f(8 / 9);
const SLOT_BITS = 12;

/** How high its fluid stands: above 0 for water, below 0 for lava, and 0 for none. */
export const levelOf = perBlock((block) => {
  const fluid = fluidIn(block);
  return fluid ? f(amountOf(fluid) / 9) * (fluid.kind === 'water' ? 1 : -1) : 0;
});
const isFalling = perBlock((block) => fluidIn(block)?.level === FALLING);
const closesSide = ({ material, shortName }: Block, side: number): boolean =>
  (material.sturdy & (1 << side)) !== 0 && shortName !== 'ice';

function runsDownWall(ref: BlockRef): boolean {
  return HORIZONTAL_ORDER.some((side) => {
    const beside = ref.side(side);
    return closesSide(beside.block, opposite(side)) || closesSide(beside.above.block, opposite(side));
  });
}

class Flow {
  /** The y of the fluid's top. */
  surface = NaN;
  /** Its direction, which is 1 long, or 0 where it is still. */
  x = NaN;
  y = NaN;
  z = NaN;
  /** The cell that it was measured in, and the value of `Flows.era` then. */
  ref: BlockRef | undefined = undefined;
  era = -1;

  measure(ref: BlockRef): void {
    const sign = Math.sign(levelOf(ref.block));
    const own = levelOf(ref.block) * sign;
    this.surface = ref.y + (levelOf(ref.above.block) * sign > 0 ? 1 : own);
    let x = 0;
    let y = 0;
    let z = 0;
    for (const side of HORIZONTAL_ORDER) {
      const beside = ref.side(side);
      const level = levelOf(beside.block) * sign;
      const lower = level === 0 && !beside.block.material.solid ? levelOf(beside.below.block) * sign : 0;
      const drop = level > 0 ? f(own - level) : lower > 0 ? f(own - f(lower - SOURCE_LEVEL)) : 0;
      x += STEP_X[side] * drop;
      z += STEP_Z[side] * drop;
    }
    let length = Math.sqrt(x * x + z * z);
    if (isFalling(ref.block) && runsDownWall(ref)) {
      [x, y, z] = length < 1e-5 ? [0, -6, 0] : [x / length, -6, z / length];
      length = Math.sqrt(x * x + y * y + z * z);
    }
    const isStill = length < 1e-5;
    this.x = isStill ? 0 : x / length;
    this.y = isStill ? 0 : y / length;
    this.z = isStill ? 0 : z / length;
  }
}

/** Remembers flows until any block changes. Cells share slots, and the last to ask keeps one. */
export class Flows {
  private readonly slots = new Array<Flow | undefined>(2 ** SLOT_BITS).fill(undefined);
  private era = 0;
  private isEmpty = true;

  /** For a cell with a fluid. The answer holds until the next is asked for. */
  at(ref: BlockRef): Readonly<Flow> {
    const mixed = Math.imul(ref.x, 0x9e3779b1) + Math.imul(ref.y, 0x85ebca6b) + Math.imul(ref.z, 0xc2b2ae35);
    const flow = (this.slots[mixed >>> (32 - SLOT_BITS)] ??= new Flow());
    if (flow.ref === ref && flow.era === this.era) return flow;
    flow.measure(ref);
    flow.ref = ref;
    flow.era = ref.mechanics.takesShortcuts ? this.era : -1;
    this.isEmpty = false;
    return flow;
  }

  outdate(): void {
    this.era++;
  }

  /** Also lets go of the refs, which may have been dropped. */
  clear(): void {
    if (!this.isEmpty) this.slots.fill(undefined);
    this.isEmpty = true;
  }
}
