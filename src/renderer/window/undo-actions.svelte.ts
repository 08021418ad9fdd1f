import type { Status } from '#shared/api/core.ts';
import type { EditorAction } from '../client/actions.ts';
import type { Editor } from '../client/editor.svelte.ts';
import { shortId } from '../ui/format.ts';

export function undoActions(editor: Editor): EditorAction[] {
  // Presses can outrun the status, so each waits for the one before it, and then asks again whether it can go.
  let waiting = $state(0);
  let queue: Promise<unknown> = Promise.resolve();
  const throughHistory = (move: () => Promise<unknown>, can: (status: Status) => boolean) => ({
    enabled: () => can(editor.status) || waiting > 0,
    run() {
      waiting++;
      queue = queue.then(async () => {
        const status = await editor.ask('project.status', {});
        if (status && can(status)) await move();
        waiting--;
      });
    },
  });

  async function undo(): Promise<void> {
    const label = await editor.ask('history.undoLast', {});
    if (label !== undefined) editor.tell(`Undid: ${shortId(label)}`);
  }

  return [
    {
      id: 'edit.undo',
      label: 'Undo',
      group: 'Edit',
      shortcut: 'Mod+Z',
      whyNot: 'There is nothing to undo',
      ...throughHistory(undo, ({ undoLast }) => undoLast !== null),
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
