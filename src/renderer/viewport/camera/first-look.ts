import type { Landmark } from '#shared/api/view.ts';
import { add, MAX_COORDINATE, sizeOf, type Box, type Pos } from '#shared/geometry.ts';
import type { Editor } from '../../client/editor.svelte.ts';

export interface Placement {
  readonly position: Pos;
  readonly target: Pos;
}

export interface Start extends Placement {
  /** Where the grid lies. Imported terrain needs none. */
  readonly ground: number | undefined;
  /** Whether the dimension has nothing to look at. */
  readonly empty?: boolean;
}

/** From the south-east and above, so that three sides of everything show. */
const BACKWARDS: Pos = [0.48, 0.45, 0.75];
const LANDMARK_DISTANCE = 64;
const EMPTY_DISTANCE = 22;
const HEADROOM = 8;
/** A slice is flat, and its caves show only from well above. */
const HEADROOM_OVER_SLICE = 56;

/** All of a build that fits within `reach` blocks of its middle; or else the ground at the spawn, or nearest to it. */
export async function findStart(editor: Editor, slice: number | undefined, reach: number): Promise<Start> {
  const { dimension, project } = editor;
  const { source, spawn } = project;
  const imported = dimension === project.dimensions[0].id ? source?.box : undefined;
  const extent = (await editor.ask('view.extent', { dimension })) ?? imported;
  const floor = extent?.min[1] ?? spawn[1];
  const ground = source && !source.box ? undefined : floor;
  const fits = (box: Box): boolean => slice === undefined && Math.hypot(...sizeOf(box)) < 2 * reach;
  const whole = (box: Box): Start => ({ ...from(middleOf(box), framingDistance(box)), ground });
  if (extent && fits(extent)) return whole(extent);

  const [x, , z] = (imported ? middleOf(imported) : spawn).map(Math.floor);
  const landmark = await editor.ask('view.landmark', {
    dimension,
    from: [x, slice ?? MAX_COORDINATE, z],
    search: true,
  });
  if (!landmark) return { ...from(spawn, EMPTY_DISTANCE), ground: floor, empty: true };
  if (landmark.island && fits(landmark.island)) return whole(landmark.island);
  return { ...overLandmark(landmark, slice !== undefined), ground };
}

/** For a world whose first dimension is empty. */
export async function findDimensionWithBlocks(editor: Editor): Promise<string | undefined> {
  for (const { id: dimension } of editor.project.dimensions.filter(({ id }) => id !== editor.dimension)) {
    if (await editor.ask('view.landmark', { dimension, from: [0, MAX_COORDINATE, 0], search: true }))
      return dimension;
  }
  return undefined;
}

function from(target: Pos, distance: number): Placement {
  const [x, y, z] = BACKWARDS;
  return { target, position: add(target, [x * distance, y * distance, z * distance]) };
}

export function middleOf(box: Box): Pos {
  const [width, height, length] = sizeOf(box);
  return add(box.min, [width / 2, height / 2, length / 2]);
}

/** How far away a box fills the view. */
export function framingDistance(box: Box): number {
  const [width, height, length] = sizeOf(box);
  // The view is wider than it is high.
  return Math.hypot(0.62 * width, 1.2 * height, 0.62 * length) + 5;
}

function overLandmark({ pos, skyline }: Landmark, sliced: boolean): Placement {
  const { position, target } = from(pos, LANDMARK_DISTANCE);
  return {
    target,
    position: [
      position[0],
      Math.max(position[1], skyline + (sliced ? HEADROOM_OVER_SLICE : HEADROOM)),
      position[2],
    ],
  };
}
