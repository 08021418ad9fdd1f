import { cellCentre } from '#shared/editing/region.ts';
import { subtract } from '#shared/geometry.ts';
import type { Editor, Somewhere } from '../../../client/editor.svelte.ts';

/** A block further off than this is too small to read. */
const FARTHEST = 24;
const NEAREST = 6;
const USUAL = 16;
/** The camera holds still for a block within this share of the view, about its middle. */
const CALM = 0.5;

/** Brings a block into the middle of the view, unless it is well in sight already. */
export function keepInSight(editor: Editor, { dimension = editor.dimension, pos }: Somewhere): void {
  const { viewport } = editor;
  if (!viewport || !pos) return;
  const distance = Math.hypot(...subtract(cellCentre(pos), viewport.camera.position));
  const seen = dimension === editor.dimension && distance <= FARTHEST && viewport.project(cellCentre(pos));
  const { x, y, width, height } = viewport.element.getBoundingClientRect();
  const isCalm = (offset: number, size: number): boolean => Math.abs(offset / size - 0.5) < CALM / 2;
  if (seen && isCalm(seen.x - x, width) && isCalm(seen.y - y, height)) return;
  editor.dimension = dimension;
  viewport.focus(pos, distance > FARTHEST ? USUAL : Math.max(distance, NEAREST));
}
