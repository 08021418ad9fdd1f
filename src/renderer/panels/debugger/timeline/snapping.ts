/** How near an edge must come to another, in pixels, to be drawn to it. */
const PULL = 6;

export interface Snapping {
  /** Moves are whole multiples of this many ticks. At 1, nothing snaps. */
  readonly grid: number;
  /** The ticks of the playhead, and of the ends of the steps that stay. */
  readonly magnets: readonly number[];
  readonly pixelsPerTick: number;
}

/** How far an edge moves when it is dragged by so many ticks. */
export function snapMove(edge: number, ticks: number, { grid, magnets, pixelsPerTick }: Snapping): number {
  const onGrid = Math.round(ticks / grid) * grid;
  if (grid === 1) return onGrid;
  const distance = (move: number): number => Math.abs(move - ticks);
  const near = magnets.map((tick) => tick - edge).filter((move) => distance(move) * pixelsPerTick <= PULL);
  return near.sort((a, b) => distance(a) - distance(b)).at(0) ?? onGrid;
}
