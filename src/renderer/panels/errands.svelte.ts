import { untrack } from 'svelte';
import { getEditor } from '../client/editor.svelte.ts';

/**
 * Does one of a panel's `errands` when the user has asked for it, as soon as `isReady` gives true.
 * Call it while a component of that panel starts.
 */
export function onErrand(id: string, run: () => unknown, isReady: () => unknown = () => true): void {
  const editor = getEditor();
  $effect(() => {
    if (editor.errand !== id || !isReady()) return;
    editor.errand = undefined;
    untrack(run);
  });
}
