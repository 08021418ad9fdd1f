import { DIRECTIONS, DOWN, opposite, UP, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { sameAxis } from '../directions.ts';

const PUSH_LIMIT = 12;

function isSticky({ name }: Block): boolean {
  return name === 'minecraft:slime_block' || name === 'minecraft:honey_block';
}

/** Slime and honey stick to everything but each other. */
function stickTogether(a: Block, b: Block): boolean {
  return isSticky(a) ? !isSticky(b) || a.type === b.type : isSticky(b);
}

/** Whether a block can go one step in `direction`. `pushed` is false where it would be pulled or dragged. */
export function canMove(ref: BlockRef, direction: Direction, pushed: boolean): boolean {
  if (!ref.section.writable) return false;
  if (ref.block.isAir) return true;
  if (direction === DOWN ? ref.y === ref.level.minY : direction === UP && ref.y === ref.level.maxY)
    return false;
  const { push } = ref.block.material;
  // Blocks from elsewhere show that they have a block entity only by having one.
  return (push === 'moves' || (push === 'pushOnly' && pushed)) && !ref.data;
}

/** The blocks that one stroke of a piston moves and breaks, in the order in which the game lists them. */
export class PistonStructure {
  readonly moved: BlockRef[] = [];
  readonly broken: BlockRef[] = [];
  readonly direction: Direction;
  private readonly piston: BlockRef;

  private constructor(piston: BlockRef, direction: Direction) {
    this.piston = piston;
    this.direction = direction;
  }

  /** Undefined if the piston cannot move. */
  static resolve(piston: BlockRef, facing: Direction, extending: boolean): PistonStructure | undefined {
    const structure = new PistonStructure(piston, extending ? facing : opposite(facing));
    const start = extending ? piston.side(facing) : piston.side(facing).side(facing);
    if (!canMove(start, structure.direction, extending))
      return extending && structure.breaks(start) ? structure : undefined;
    if (!structure.addLine(start, true)) return undefined;
    for (let index = 0; index < structure.moved.length; index++) {
      if (!structure.addBranches(structure.moved[index])) return undefined;
    }
    return structure;
  }

  private breaks(ref: BlockRef): boolean {
    if (ref.block.material.push !== 'breaks' || !ref.section.writable) return false;
    this.broken.push(ref);
    return true;
  }

  private addLine(origin: BlockRef, pushed: boolean): boolean {
    const { moved, direction, piston } = this;
    if (
      origin.block.isAir ||
      origin === piston ||
      !canMove(origin, direction, pushed) ||
      moved.includes(origin)
    )
      return true;

    const first = moved.length;
    let rear = origin;
    for (let length = 1; ; length++) {
      if (first + length > PUSH_LIMIT) return false;
      if (!isSticky(rear.block)) break;
      const next = rear.side(opposite(direction));
      if (
        next.block.isAir ||
        next === piston ||
        !stickTogether(rear.block, next.block) ||
        !canMove(next, direction, false)
      )
        break;
      rear = next;
    }
    for (; rear !== origin; rear = rear.side(direction)) moved.push(rear);
    moved.push(origin);

    for (let ref = origin.side(direction); ; ref = ref.side(direction)) {
      const listed = moved.indexOf(ref);
      if (listed >= 0) return this.joinListed(first, listed);
      if (ref.block.isAir) return true;
      if (ref === piston) return false;
      if (!canMove(ref, direction, true)) return this.breaks(ref);
      if (moved.length >= PUSH_LIMIT) return false;
      moved.push(ref);
    }
  }

  /** The run added since `first` has met a listed block, and must go before it. */
  private joinListed(first: number, listed: number): boolean {
    const run = this.moved.splice(first);
    this.moved.splice(listed, 0, ...run);
    for (let index = 0; index <= listed + run.length; index++)
      if (!this.addBranches(this.moved[index])) return false;
    return true;
  }

  private addBranches(ref: BlockRef): boolean {
    if (!isSticky(ref.block)) return true;
    for (const side of DIRECTIONS) {
      if (sameAxis(side, this.direction)) continue;
      const beside = ref.side(side);
      if (stickTogether(ref.block, beside.block) && !this.addLine(beside, false)) return false;
    }
    return true;
  }
}
