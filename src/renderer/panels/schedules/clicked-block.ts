import type { Pos } from '#shared/geometry.ts';
import type { Editor } from '../../client/editor.svelte.ts';

/** The block that a press in the 3D view is on. The press is then kept from the tool in hand. */
export function clickedBlock({ viewport }: Editor, event: PointerEvent): Pos | undefined {
  if (event.button !== 0 || !viewport?.element.contains(event.target as Node)) return undefined;
  event.preventDefault();
  return viewport.pick(event.clientX, event.clientY)?.pos;
}
