// Nether portals, and the frames of obsidian that hold them.
import { DOWN, EAST, opposite, SOUTH, UP, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { UPDATE_NONE } from '../../../engine/ticking/flags.ts';
import { isVertical, sameAxis } from '../directions.ts';
import { named, type Family } from '../family.ts';

const [MIN_WIDTH, MIN_HEIGHT, MAX_SIZE] = [2, 3, 21];
const ALONG: Record<string, Direction> = { x: EAST, z: SOUTH };

const isPortal = named('nether_portal');
const isOpen = named('air cave_air void_air fire soul_fire nether_portal');
const isFrame = ({ block }: BlockRef): boolean => block.shortName === 'obsidian';

/** The open cells from this one on, as far as a portal could reach and one more. */
function runFrom(start: BlockRef, toward: Direction): BlockRef[] {
  const cells: BlockRef[] = [];
  for (let ref = start; isOpen(ref.block) && cells.length <= MAX_SIZE; ref = ref.side(toward))
    cells.push(ref);
  return cells;
}

function spans(cells: readonly BlockRef[], toward: Direction, least: number): boolean {
  if (cells.length < least || cells.length > MAX_SIZE) return false;
  return isFrame(cells[0].side(opposite(toward))) && isFrame(cells[cells.length - 1].side(toward));
}

/** The cells inside the whole frame that this position is in, or none. */
function framedCells(ref: BlockRef, axis: string): BlockRef[] {
  const along = ALONG[axis];
  const floor = runFrom(ref, DOWN).at(-1) ?? ref;
  const bottom = runFrom(runFrom(floor, opposite(along)).at(-1) ?? floor, along);
  if (!spans(bottom, along, MIN_WIDTH)) return [];
  const columns = bottom.map((cell) => runFrom(cell, UP));
  const isWhole =
    columns.every((column) => column.length === columns[0].length && spans(column, UP, MIN_HEIGHT)) &&
    columns[0].every((cell) => spans(runFrom(cell, along), along, bottom.length));
  return isWhole ? columns.flat() : [];
}

/** The axis of the unlit frame that a fire here would light, if any. */
export function unlitFrameAround(ref: BlockRef): string | undefined {
  if (!['minecraft:overworld', 'minecraft:the_nether'].includes(ref.level.id)) return undefined;
  return Object.keys(ALONG).find((axis) => {
    const cells = framedCells(ref, axis);
    return cells.length > 0 && !cells.some(({ block }) => isPortal(block));
  });
}

export function lightPortal(ref: BlockRef, axis: string): void {
  const portal = ref.mechanics.behaviours.named('minecraft:nether_portal', { axis });
  for (const cell of framedCells(ref, axis)) cell.set(portal, UPDATE_NONE);
}

export const portals: Family = {
  members: isPortal,
  reshaped(ref, portal, side, neighbour) {
    const { axis } = portal.properties;
    if (isPortal(neighbour) || !(isVertical(side) || sameAxis(side, ALONG[axis]))) return portal;
    const cells = framedCells(ref, axis);
    return cells.length > 0 && cells.every(({ block }) => isPortal(block))
      ? portal
      : ref.mechanics.behaviours.air;
  },
};
