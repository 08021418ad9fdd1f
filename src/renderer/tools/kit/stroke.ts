// What the brushes and the line have in common.
import { clamp } from '#shared/clamp.ts';
import { MAX_STROKE_POINTS, MAX_TOOL_RADIUS } from '#shared/editing/limits.ts';
import { lineCells, strokeBoxes, type Brush } from '#shared/editing/shapes.ts';
import { subtract, type Pos } from '#shared/geometry.ts';
import type { EditorAction } from '../../client/actions.ts';
import type { Gizmo, Tint } from './preview/gizmo.ts';

const MAX_SHOWN_COLUMNS = 100_000;
/** A pointer that slips off a ledge lands far away, and the gap is not meant to be painted. */
const MAX_GAP = 48;

/** Adds dabs up to `centre`, near enough to leave no gaps. Returns the same list if there are none to add. */
export function extendStroke(
  points: readonly Pos[],
  centre: Pos | undefined,
  radius: number,
): readonly Pos[] {
  const last = points.at(-1);
  if (!last || !centre) return points;
  const spacing = Math.max(1, Math.floor(radius / 3));
  const leaps = Math.hypot(...subtract(centre, last)) > MAX_GAP;
  const added = leaps
    ? [centre]
    : lineCells(last, centre).filter((_, step) => step > 0 && step % spacing === 0);
  return added.length > 0 ? [...points, ...added].slice(0, MAX_STROKE_POINTS) : points;
}

/** A long stroke of a wide brush is shown with some of its dabs left out. */
export function strokeGizmo(brush: Brush, points: readonly Pos[], tint: Tint): Gizmo {
  const stride = Math.ceil(((2 * brush.radius + 1) ** 2 * points.length) / MAX_SHOWN_COLUMNS);
  const shown = points.filter((_, index) => index % stride === 0 || index === points.length - 1);
  return { kind: 'solid', boxes: strokeBoxes(brush, shown), tint };
}

export function radiusActions(tool: { radius: number }): EditorAction[] {
  const by = (step: number) => () => (tool.radius = clamp(tool.radius + step, 0, MAX_TOOL_RADIUS));
  const common = { group: 'Tools', keywords: 'radius size', whyNot: 'Take a brush or the Line tool first' };
  return [
    { id: 'brush.smaller', label: 'Make the brush smaller', ...common, shortcut: '[', run: by(-1) },
    { id: 'brush.larger', label: 'Make the brush larger', ...common, shortcut: ']', run: by(1) },
  ];
}
