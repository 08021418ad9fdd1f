// The boxes that a block collides with, and how well it stands a blast.
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import data from './boxes.generated.json' with { type: 'json' };
import { tableNameOf, valueFor, type ByState } from './collision.ts';

type Entry = [shape: number, blastResistance: number];

const SHAPES: readonly ByState[] = data.shapes;
const BLOCKS = new Map(Object.entries(data.blocks) as [string, Entry][]);
const FLUID_RESISTANCE = 100;
/** For each pair of directions in the game's order. */
const AXIS_OF_PAIR = [1, 2, 0];

const entryOf = (block: Block): Entry => BLOCKS.get(tableNameOf(block)) as Entry;

/** The table splits a head into other boxes than the game does, and where a box ends decides where a mover stops. */
function headBoxes(head: Block): number[][] {
  const axis = AXIS_OF_PAIR[head.facing >> 1];
  const rod = (inset: number, from: number, to: number): number[] => {
    const [near, far] = head.facing & 1 ? [16 - to, 16 - from] : [from, to];
    return [inset, inset, inset, 16 - inset, 16 - inset, 16 - inset].with(axis, near).with(axis + 3, far);
  };
  return [rod(0, 0, 4), rod(6, 4, head.is('short') ? 16 : 20)];
}

/** Each is its least x, y and z and then its greatest, from the corner of the cell. */
export function collisionBoxesOf(block: Block): number[][] {
  const sixteenths =
    block.shortName === 'piston_head'
      ? headBoxes(block)
      : data.unions[valueFor(SHAPES[entryOf(block)[0]], block)].map((box) => data.boxes[box]);
  return sixteenths.map((box) => box.map((face) => face / 16));
}

export const blastResistanceOf = perBlock((block) =>
  Math.max(entryOf(block)[1], block.fluid ? FLUID_RESISTANCE : 0),
);
