import type { LucideIcon } from '@lucide/svelte';
import Copy from '@lucide/svelte/icons/copy';
import Group from '@lucide/svelte/icons/group';
import Pencil from '@lucide/svelte/icons/pencil';
import TextCursor from '@lucide/svelte/icons/text-cursor';
import Trash from '@lucide/svelte/icons/trash-2';
import Ungroup from '@lucide/svelte/icons/ungroup';
import VolumeOff from '@lucide/svelte/icons/volume-off';
import type { Editor } from '../../../client/editor.svelte.ts';
import { openStep } from '../../schedules/open-step.ts';
import type { TrackEditor } from './track-editor.svelte.ts';

export interface StepAction {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly shortcut: string;
  readonly enabled: boolean;
  run(): unknown;
}

/** What can be done to the selected steps, by the buttons, the menu and the keys alike. */
export function stepActions(editor: Editor, trackEditor: TrackEditor): StepAction[] {
  const tokens = [...trackEditor.selected];
  const rows = trackEditor.selectedRows;
  const enabled = rows.length > 0;
  const muted = enabled && rows.every((row) => row.muted || row.isHeading) && rows.some((row) => row.muted);
  const named = rows.find(({ steps }) => trackEditor.isSelected(steps)) ?? rows.at(-1);
  return [
    {
      label: 'Edit',
      icon: Pencil,
      shortcut: 'Enter',
      enabled: enabled && tokens.length === 1,
      run: () => openStep(editor, tokens[0]),
    },
    {
      label: 'Rename',
      icon: TextCursor,
      shortcut: 'F2',
      enabled,
      run: () => (trackEditor.renaming = named?.key),
    },
    {
      label: 'Duplicate',
      icon: Copy,
      shortcut: 'Mod+D',
      enabled,
      run: () => trackEditor.edit({ type: 'duplicate' }),
    },
    {
      label: muted ? 'Unmute' : 'Mute',
      icon: VolumeOff,
      shortcut: 'M',
      enabled,
      run: () => trackEditor.edit({ type: 'mute', muted: !muted }),
    },
    { label: 'Group', icon: Group, shortcut: 'Mod+G', enabled, run: () => trackEditor.group() },
    {
      label: 'Ungroup',
      icon: Ungroup,
      shortcut: 'Mod+Shift+G',
      enabled: rows.some(({ group }) => group !== null),
      run: () => trackEditor.edit({ type: 'group', name: '' }),
    },
    {
      label: 'Delete',
      icon: Trash,
      shortcut: 'Delete',
      enabled,
      run: () => trackEditor.edit({ type: 'delete' }),
    },
  ];
}
