import type { Status } from '#shared/api/core.ts';
import type { EditorAction } from '../client/actions.ts';
import type { Editor } from '../client/editor.svelte.ts';
import { shortId } from '../ui/format.ts';

export async function undoAndTell(editor: Editor): Promise<void> {
  const label = await editor.ask('history.undoLast', {});
  if (typeof label === 'string') editor.tell(`Undid: ${shortId(label)}`);
}

export function undoActions(editor: Editor): EditorAction[] {
  // Presses can outrun the status. Each is sent at once, or an edit made just after it would be the one undone.
  let waiting = $state(0);
  const throughHistory = (move: () => Promise<unknown>, can: (status: Status) => boolean) => ({
    enabled: () => can(editor.status) || waiting > 0,
    async run() {
      waiting++;
      await move();
      waiting--;
    },
  });

  return [
    {
      id: 'edit.undo',
      label: 'Undo',
      group: 'Edit',
      shortcut: 'Mod+Z',
      whyNot: 'There is nothing to undo',
      ...throughHistory(
        () => undoAndTell(editor),
        ({ undoLast }) => undoLast !== null,
      ),
    },
    {
      id: 'edit.redo',
      shortcut: 'Mod+Shift+Z',
      alternative: 'Mod+Y',
      label: 'Redo',
      whyNot: 'There is nothing to redo',
      group: 'Edit',
      ...throughHistory(
        () => editor.ask('history.redoLast', {}),
        ({ canRedoLast }) => canRedoLast,
      ),
    },
  ];
}
