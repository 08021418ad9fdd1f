import { DIRECTIONS, DOWN, opposite, UP, type Direction } from '#shared/direction.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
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
export function canMove(cell: Cell, direction: Direction, pushed: boolean): boolean {
  if (!cell.section.writable) return false;
  if (cell.block.isAir) return true;
  if (direction === DOWN ? cell.y === cell.level.minY : direction === UP && cell.y === cell.level.maxY)
    return false;
  const { push } = cell.block.material;
  // Blocks from elsewhere show that they have a block entity only by having one.
  return (push === 'moves' || (push === 'pushOnly' && pushed)) && !cell.data;
}

/** The blocks that one stroke of a piston moves and breaks, in the order in which the game lists them. */
export class Structure {
  readonly moved: Cell[] = [];
  readonly broken: Cell[] = [];
  readonly direction: Direction;
  private readonly piston: Cell;

  private constructor(piston: Cell, direction: Direction) {
    this.piston = piston;
    this.direction = direction;
  }

  /** Undefined if the piston cannot move. */
  static resolve(piston: Cell, facing: Direction, extending: boolean): Structure | undefined {
    const structure = new Structure(piston, extending ? facing : opposite(facing));
    const start = extending ? piston.side(facing) : piston.side(facing).side(facing);
    if (!canMove(start, structure.direction, extending))
      return extending && structure.breaks(start) ? structure : undefined;
    if (!structure.addLine(start, true)) return undefined;
    for (let index = 0; index < structure.moved.length; index++) {
      if (!structure.addBranches(structure.moved[index])) return undefined;
    }
    return structure;
  }

  private breaks(cell: Cell): boolean {
    if (cell.block.material.push !== 'breaks' || !cell.section.writable) return false;
    this.broken.push(cell);
    return true;
  }

  private addLine(origin: Cell, pushed: boolean): boolean {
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

    for (let cell = origin.side(direction); ; cell = cell.side(direction)) {
      const listed = moved.indexOf(cell);
      if (listed >= 0) return this.joinListed(first, listed);
      if (cell.block.isAir) return true;
      if (cell === piston) return false;
      if (!canMove(cell, direction, true)) return this.breaks(cell);
      if (moved.length >= PUSH_LIMIT) return false;
      moved.push(cell);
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

  private addBranches(cell: Cell): boolean {
    if (!isSticky(cell.block)) return true;
    for (const side of DIRECTIONS) {
      if (sameAxis(side, this.direction)) continue;
      const beside = cell.side(side);
      if (stickTogether(cell.block, beside.block) && !this.addLine(beside, false)) return false;
    }
    return true;
  }
}
