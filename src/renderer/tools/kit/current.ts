import { getEditor, type Editor } from '../../client/editor.svelte.ts';
import { oncePer } from '../../client/once-per.ts';
import { TOOL_GROUPS } from '../tools.ts';
import { Workbench } from './workbench.svelte.ts';

const benchOf = oncePer((editor: Editor) => new Workbench(editor, TOOL_GROUPS.flat()));

/** The window's one workbench. Its panels are in different docks, so they cannot share it as a context. */
export function getWorkbench(): Workbench {
  return benchOf(getEditor());
}
