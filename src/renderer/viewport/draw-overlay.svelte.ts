import { getEditor } from '../client/editor.svelte.ts';
import type { Shape } from './viewport-api.ts';

/** Shows shapes in the 3D view for as long as the component that calls this is mounted. */
export function drawOverlay(name: string, shapes: () => readonly Shape[]): void {
  const editor = getEditor();
  $effect(() => editor.viewport?.draw(name, shapes()));
  $effect(() => {
    const { viewport } = editor;
    return () => viewport?.draw(name, []);
  });
}
