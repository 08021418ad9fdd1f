import type { StepState, StepView } from '#shared/api/debugging/steps.ts';
import { cellBox } from '#shared/editing/region.ts';
import { samePos, type Pos } from '#shared/geometry.ts';
import type { Somewhere } from '../../../client/editor.svelte.ts';
import { shortId } from '../../../ui/format.ts';
import type { Shape } from '../../../viewport/viewport-api.ts';
import { MARK_COLOURS, spotlight } from '../marks.ts';

/** The block that has just acted, and those that it changed. */
export function stepShapes({ step, changes }: StepState, dimension: string): Shape[] {
  if (!step) return [];
  const actor = placesOf([step], dimension).at(0);
  const cells = placesOf(changes, dimension).filter((pos) => !actor || !samePos(pos, actor));
  const colour = MARK_COLOURS.effect;
  return [
    { kind: 'cells', cells, colour, opacity: 0.2 },
    ...cells.map((pos): Shape => ({ kind: 'box', box: cellBox(pos), colour })),
    ...(actor ? spotlight(actor, shortId(step.text)) : []),
  ];
}

export function queuedShapes(steps: readonly StepView[], dimension: string): Shape[] {
  return placesOf(steps, dimension).map((pos) => ({
    kind: 'box',
    box: cellBox(pos),
    colour: MARK_COLOURS.queued,
    bold: true,
  }));
}

function placesOf(happenings: readonly Somewhere[], dimension: string): Pos[] {
  return happenings.flatMap((each) => (each.pos && each.dimension === dimension ? [each.pos] : []));
}
