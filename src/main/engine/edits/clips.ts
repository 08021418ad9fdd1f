// Reading and writing a clip's blocks a section at a time.
import type { StateId } from '#shared/blocks/states.ts';
import { UNSET, type Clip } from '#shared/clip.ts';
import { mapPos } from '#shared/editing/region.ts';
import { intersect, sectionBox, type Box, type Pos } from '#shared/geometry.ts';
import type { ReportProgress } from '#shared/progress.ts';
import { Section } from '#shared/section.ts';
import { patchesOf, xOf, yOf, zOf } from './patches.ts';
import { SectionBuilder } from './section-builder.ts';

export function clipBox({ size }: Clip): Box {
  return { min: [0, 0, 0], max: mapPos(size, (length) => length - 1) };
}

/** The inverse of `Clip.sectionIndex`. */
export function sectionAt({ size }: Clip, index: number): Pos {
  const [width, length] = [(size[0] + 15) >> 4, (size[2] + 15) >> 4];
  return [index % width, Math.floor(index / (width * length)), Math.floor(index / width) % length];
}

/** Boxes that hold every cell that is set. */
export function setBoxes(clip: Clip): Box[] {
  const whole = clipBox(clip);
  return [...clip.sections.keys()].flatMap(
    (index) => intersect(sectionBox(...sectionAt(clip, index)), whole) ?? [],
  );
}

/** Gives a new clip its blocks. `stateAt` returns places in its `states`. */
export function fillClip(
  clip: Clip,
  boxes: readonly Box[],
  stateAt: (x: number, y: number, z: number) => StateId,
  reportProgress: ReportProgress,
): void {
  for (const patch of patchesOf(boxes, reportProgress)) {
    const builder = new SectionBuilder(new Section([UNSET]));
    for (const cell of patch.cells)
      builder.set(cell, stateAt(xOf(patch, cell), yOf(patch, cell), zOf(patch, cell)));
    clip.sections.set(clip.sectionIndex(patch.sx, patch.sy, patch.sz), builder.finish());
  }
}
