import type { Status } from '#shared/api/core.ts';
import type { Editor, EditorAction } from '../client/editor.svelte.ts';

export function undoActions(editor: Editor): EditorAction[] {
  // Presses can outrun the status, so each waits for the one before it, and then asks again whether it can go.
  let waiting = $state(0);
  let queue: Promise<unknown> = Promise.resolve();
  const throughHistory = (method: 'history.undo' | 'history.redo', can: (status: Status) => boolean) => ({
    enabled: () => can(editor.status) || waiting > 0,
    run() {
      waiting++;
      queue = queue.then(async () => {
        const status = await editor.ask('project.status', {});
        if (status && can(status)) await editor.ask(method, {});
        waiting--;
      });
    },
  });

  return [
    {
      id: 'edit.undo',
      label: 'Undo',
      group: 'Edit',
      shortcut: 'Mod+Z',
      ...throughHistory('history.undo', ({ undo }) => undo !== null),
    },
    {
      id: 'edit.redo',
      shortcut: 'Mod+Shift+Z',
      alternative: 'Mod+Y',
      label: 'Redo',
      group: 'Edit',
      ...throughHistory('history.redo', ({ canRedo }) => canRedo),
    },
  ];
}
