// An animation is worked out once, to frames of the game's commands, so that the project and its pack play the same.
import type { Paint } from '#shared/api/sequences.ts';
import { cellBox, mergeBoxes } from '#shared/editing/region.ts';
import type { Box, Pos } from '#shared/geometry.ts';
import { positionsIn } from '../../engine/edits/patches.ts';

export const AIR_BLOCK = 'minecraft:air';

export interface Change {
  readonly paints: readonly Paint[];
  /** Run after the paints. */
  readonly lines: readonly string[];
}

export interface Frame {
  readonly forward: Change;
  readonly back: Change;
}

export interface Film {
  readonly frames: readonly Frame[];
  /** How often the frames play through. It may be Infinity. */
  readonly rounds?: number;
  /** Played as soon as it is made, to set the scene. */
  readonly prelude?: readonly Frame[];
  /** Removes the entities that it may leave. */
  readonly cleanup?: readonly string[];
  /** Where it reaches, apart from its blocks. */
  readonly reach?: Box;
}

export interface Cell {
  readonly pos: Pos;
  readonly block: string;
}

export function reversed(frames: readonly Frame[]): Frame[] {
  return frames.map(({ forward, back }) => ({ forward: back, back: forward })).reverse();
}

export function withLines(frame: Frame, forward: readonly string[], back: readonly string[]): Frame {
  return { forward: { ...frame.forward, lines: forward }, back: { ...frame.back, lines: back } };
}

export function commandFrame(forward: readonly string[], back: readonly string[]): Frame {
  return { forward: { paints: [], lines: forward }, back: { paints: [], lines: back } };
}

/** The last cell at each position. */
export function latest(cells: Iterable<Cell>): Cell[] {
  const byPos = new Map<string, Cell>();
  for (const cell of cells) byPos.set(String(cell.pos), cell);
  return [...byPos.values()];
}

export function* cellsOf(paints: Iterable<Paint>): Generator<Cell> {
  for (const { box, block } of paints) for (const pos of positionsIn([box], () => {})) yield { pos, block };
}

/** Lowest first, so that what stands on a block is placed after it. */
export function paintsOf(cells: readonly Cell[]): Paint[] {
  return [...Map.groupBy(cells, ({ block }) => block)]
    .flatMap(([block, group]) =>
      mergeBoxes(group.map(({ pos }) => cellBox(pos))).map((box) => ({ box, block })),
    )
    .sort((a, b) => a.box.min[1] - b.box.min[1]);
}
