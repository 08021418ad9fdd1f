// What lies over the map. The context is in CSS pixels.
import { clamp } from '#shared/clamp.ts';
import { boundsOf } from '#shared/editing/region.ts';
import type { Box, Region } from '#shared/geometry.ts';
import type { CameraPose } from '../viewport-api.ts';
import type { MapArea } from './map-tiles.ts';

const MAX_BOXES = 500;
/** More would hide what they hold, so only their bounds are outlined. */
const MAX_OUTLINES = 8;
const TINT = 0.25;
const SIGHT_RADIUS = 34;
const SIGHT_SPREAD = 0.7;
/** The camera's mark stays this far inside the map's edge. */
const MARGIN = 7;

export function markSelection(
  context: CanvasRenderingContext2D,
  area: MapArea,
  scale: number,
  region: Region,
): void {
  const rectOf = ({ min, max }: Box): [number, number, number, number] => [
    (min[0] - area.left) * scale,
    (min[2] - area.top) * scale,
    (max[0] - min[0] + 1) * scale,
    (max[2] - min[2] + 1) * scale,
  ];
  context.strokeStyle = context.fillStyle = getComputedStyle(context.canvas).getPropertyValue('--accent');
  context.lineWidth = 1.5;
  for (const box of region.length > MAX_OUTLINES ? [boundsOf(region)] : region)
    context.strokeRect(...rectOf(box));

  // As one path, so that boxes above each other are tinted once.
  context.beginPath();
  for (const box of region.slice(0, MAX_BOXES)) context.rect(...rectOf(box));
  context.globalAlpha = TINT;
  context.fill();
  context.globalAlpha = 1;
}

export function markCamera(
  context: CanvasRenderingContext2D,
  area: MapArea,
  scale: number,
  { position, forward }: CameraPose,
): void {
  const inside = (offset: number, extent: number): number =>
    clamp(offset * scale, MARGIN, extent * scale - MARGIN);
  context.translate(inside(position[0] - area.left, area.width), inside(position[2] - area.top, area.height));
  context.rotate(Math.atan2(forward[2], forward[0]));

  const sight = context.createRadialGradient(0, 0, 0, 0, 0, SIGHT_RADIUS);
  sight.addColorStop(0, '#ffffffb0');
  sight.addColorStop(1, '#ffffff00');
  context.fillStyle = sight;
  context.beginPath();
  context.moveTo(0, 0);
  context.arc(0, 0, SIGHT_RADIUS, -SIGHT_SPREAD, SIGHT_SPREAD);
  context.fill();

  const pointer = new Path2D('M7 0 L-5 5 L-2.5 0 L-5 -5 Z');
  context.fillStyle = '#ffffff';
  context.strokeStyle = '#000000c0';
  context.lineWidth = 2;
  context.stroke(pointer);
  context.fill(pointer);
}
