import { withNamespace } from '#shared/blocks/states.ts';
import type { Editor } from '../../../client/editor.svelte.ts';
import { Code } from '../code.svelte.ts';

/** Each kind of resource, with the word that comes before its id where a command names one. */
const KINDS = {
  function: 'function',
  predicate: 'predicate',
  loot_table: 'loot',
  item_modifier: 'modify',
  advancement: 'advancement',
  recipe: 'recipe',
  dialog: 'dialog',
  damage_type: 'damage',
};
const TAG_KINDS = {
  'tags/function': 'function',
  'tags/block': 'block',
  'tags/item': 'item',
  'tags/entity_type': 'type',
};

/** Opens the file that defines the id at a column of a line. */
export async function goToDefinition(editor: Editor, line: string, column: number): Promise<void> {
  const found = [...line.matchAll(/(#?)([\w.-]+(?::[\w./-]+)?)/g)].find(
    ({ 0: text, index }) => index <= column && column <= index + text.length,
  );
  if (!found) return;
  const [name, hash, typed] = found;
  const id = withNamespace(typed);
  const before = line.slice(0, found.index);
  const kinds = Object.entries(hash ? TAG_KINDS : KINDS)
    .sort(([, a], [, b]) => before.lastIndexOf(b) - before.lastIndexOf(a))
    .map(([kind]) => kind);
  const inPack = await editor.ask('code.locate', { kinds, id });
  const isOwn = !inPack && typeof (await editor.ask('functions.source', { id: hash + id })) === 'string';
  if (inPack || isOwn) Code.of(editor).openFile(inPack ?? { path: hash + id }, 1);
  else editor.tell(`No enabled pack defines ${name}`);
}
