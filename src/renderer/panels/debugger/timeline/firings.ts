import type { Series } from '#shared/api/debugging/timeline.ts';
import type { Axis } from '../axis.svelte.ts';

export const TRACK_HEIGHT = 22;
const MIDDLE = TRACK_HEIGHT / 2;
const RADIUS = 4;
/** Firings closer together than this many pixels are drawn as one bar. */
const CROWDED = 2 * RADIUS;

/** SVG paths. */
export interface Drawing {
  /** From when each schedule is made to its last firing. A step has a bar instead. */
  line: string;
  past: string;
  coming: string;
  cancels: string;
}

export function lastFiringOf({ first, interval, firings }: Series): number {
  return firings === null ? Infinity : first + interval * (firings - 1);
}

export function drawSeries(all: readonly Series[], axis: Axis, now: number): Drawing {
  const drawing = { line: '', past: '', coming: '', cancels: '' };
  for (const series of all) {
    const { since, until, cancelled } = series;
    // Such as a loop's restart, which is made anew for each step that is added.
    if (!series.editable && series.firings === 0 && until === since) continue;
    const end = until ?? (series.firings === 0 ? since : lastFiringOf(series));
    if (!series.editable || series.firings === 0)
      drawing.line += `M${axis.x(since)} ${MIDDLE}H${axis.x(end)}`;
    drawing.past += firingsBetween(series, axis.from, Math.min(now, axis.to), axis);
    drawing.coming += firingsBetween(series, Math.max(now + 1, axis.from), axis.to, axis);
    if (cancelled) drawing.cancels += `M${axis.x(end) - 3} ${MIDDLE - 3}l6 6m0-6l-6 6`;
  }
  return drawing;
}

function firingsBetween({ first, interval, firings }: Series, from: number, to: number, axis: Axis): string {
  const step = Math.max(interval, 1);
  const low = Math.max(0, Math.ceil((from - first) / step));
  const high = Math.min((firings ?? Infinity) - 1, Math.floor((to - first) / step));
  const x = (index: number): number => axis.x(first + index * step);
  if (high > low && step * axis.pixelsPerTick < CROWDED)
    return `M${x(low) - 1} ${MIDDLE - 2.5}H${x(high) + 1}v5H${x(low) - 1}z`;
  let path = '';
  for (let index = low; index <= high; index++)
    path += `M${x(index)} ${MIDDLE - RADIUS}l${RADIUS} ${RADIUS}l${-RADIUS} ${RADIUS}l${-RADIUS} ${-RADIUS}z`;
  return path;
}
