import { untrack } from 'svelte';
import { getEditor } from '../client/editor.svelte.ts';

/**
 * Runs one of a tab's `actions` when the user has asked for it, as soon as `isReady` gives true.
 * Call it while a component of that panel starts.
 */
export function onTabAction(id: string, run: () => unknown, isReady: () => unknown = () => true): void {
  const editor = getEditor();
  $effect(() => {
    if (editor.pendingTabAction !== id || !isReady()) return;
    editor.pendingTabAction = undefined;
    untrack(run);
  });
}
