// What the brushes and the line have in common.
import { MAX_TOOL_RADIUS } from '#shared/editing/limits.ts';
import { strokeBoxes, type Brush } from '#shared/editing/shapes.ts';
import type { Pos } from '#shared/geometry.ts';
import type { EditorAction } from '../../client/editor.svelte.ts';
import { clamp } from '../../ui/clamp.ts';
import type { Figure, Tint } from './preview/figure.ts';

const MAX_SHOWN_COLUMNS = 100_000;

/** A long stroke of a wide brush is shown with some of its dabs left out. */
export function strokeFigure(brush: Brush, points: readonly Pos[], tint: Tint): Figure {
  const stride = Math.ceil(((2 * brush.radius + 1) ** 2 * points.length) / MAX_SHOWN_COLUMNS);
  const shown = points.filter((_, index) => index % stride === 0 || index === points.length - 1);
  return { kind: 'solid', boxes: strokeBoxes(brush, shown), tint };
}

export function radiusActions(tool: { radius: number }): EditorAction[] {
  const by = (step: number) => () => (tool.radius = clamp(tool.radius + step, 0, MAX_TOOL_RADIUS));
  return [
    { id: 'brush.smaller', label: 'Make the brush smaller', group: 'Tools', shortcut: '[', run: by(-1) },
    { id: 'brush.larger', label: 'Make the brush larger', group: 'Tools', shortcut: ']', run: by(1) },
  ];
}
