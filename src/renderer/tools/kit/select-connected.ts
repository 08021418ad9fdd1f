import { mergeBoxes, subtractRegion } from '#shared/editing/region.ts';
import type { Pos, Region } from '#shared/geometry.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import type { Combining } from './marquee.svelte.ts';

/** The selections that were made here. A later click builds on them, but gives way to any other. */
const answers = new WeakSet<Region>();

/** Selects the blocks that are joined to one: those of its type, or any. */
export async function selectConnected(
  editor: Editor,
  pos: Pos,
  sameType: boolean,
  combining: Combining = 'new',
): Promise<void> {
  // At once, or a Delete that is pressed before the answer comes would take the old selection.
  if (combining === 'new') {
    editor.selection = [];
    if (editor.inspectedEntity) editor.inspected = undefined;
  }
  const { dimension, selection: before } = editor;
  const found = await editor.ask('world.connected', { dimension, pos, sameType });
  const { selection } = editor;
  if (!found || editor.dimension !== dimension || (selection !== before && !answers.has(selection))) return;
  const others = combining === 'new' ? [] : subtractRegion(selection, found);
  editor.selection = mergeBoxes(combining === 'subtract' ? others : [...others, ...found]);
  answers.add(editor.selection);
}
