import type { EditorAction } from '../client/actions.ts';
import type { Editor } from '../client/editor.svelte.ts';
import { focusNextRegion } from './keyboard.ts';
import { undoActions } from './undo-actions.svelte.ts';

/** What the editor's own frame offers. Panels and tools add theirs. */
export function editorActions(editor: Editor): EditorAction[] {
  const { preferences } = editor;
  const toggle = (key: string) => () => preferences.set(key, !preferences.get(key, true));

  return [
    ...undoActions(editor),
    {
      id: 'file.save',
      label: 'Save',
      group: 'File',
      shortcut: 'Mod+S',
      run: () =>
        editor.notices.emit({
          level: 'info',
          text: 'Every change is saved as it is made. To get a world or a schematic for the game, use Export.',
          file: editor.project.path,
        }),
    },
    {
      id: 'job.cancel',
      label: 'Cancel the running job',
      group: 'Edit',
      shortcut: 'Mod+.',
      enabled: () => editor.session.job !== null,
      whyNot: 'No job is running',
      run: () => editor.ask('job.cancel', {}),
    },
    {
      id: 'view.side',
      label: 'Show or hide the side panels',
      group: 'Window',
      shortcut: 'Mod+\\',
      run: toggle('side.open'),
    },
    {
      id: 'view.bottom',
      label: 'Show or hide the bottom panels',
      group: 'Window',
      shortcut: 'Mod+J',
      run: toggle('bottom.open'),
    },
    {
      id: 'view.nextRegion',
      label: 'Focus the next area',
      group: 'Window',
      shortcut: 'F6',
      run: () => focusNextRegion(1),
    },
    {
      id: 'view.previousRegion',
      label: 'Focus the previous area',
      group: 'Window',
      shortcut: 'Shift+F6',
      run: () => focusNextRegion(-1),
    },
    {
      id: 'view.focusWorld',
      label: 'Focus the 3D view',
      group: 'Window',
      shortcut: 'F2',
      run: () => editor.viewport?.element.focus(),
    },
  ];
}
