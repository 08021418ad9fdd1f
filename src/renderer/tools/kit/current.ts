import { getEditor, type Editor } from '../../client/editor.svelte.ts';
import { TOOL_GROUPS } from '../tools.ts';
import { Workbench } from './workbench.svelte.ts';

const benches = new WeakMap<Editor, Workbench>();

/** The window's one workbench. Its panels are in different docks, so they cannot share it as a context. */
export function getWorkbench(): Workbench {
  const editor = getEditor();
  const bench = benches.get(editor) ?? new Workbench(editor, TOOL_GROUPS.flat());
  benches.set(editor, bench);
  return bench;
}
