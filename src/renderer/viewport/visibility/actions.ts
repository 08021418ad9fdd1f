import type { Axis } from '#shared/geometry.ts';
import type { EditorAction } from '../../client/actions.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { settingsOf } from '../view-settings.svelte.ts';
import type { VisibilityControls } from './controls.svelte.ts';

/** `isOn` is given for an action that switches something on and off. */
export type ViewAction = Omit<EditorAction, 'group'> & { isOn?(): boolean };

/** The actions of the menu, in its groups. */
export function menuActions(editor: Editor, controls: VisibilityControls): ViewAction[][] {
  const settings = settingsOf(editor.preferences);
  const { hiding } = controls;
  const slice = (id: string, axis: Axis, label: string, shortcut: string): ViewAction => ({
    id,
    label,
    shortcut,
    keywords: `cut cross-section layer ${axis}`,
    isOn: () => hiding.slices[axis] !== undefined,
    run: () => controls.toggleSlice(axis),
  });
  return [
    [
      {
        id: 'view.invisibles',
        label: 'Show barriers, lights and markers',
        keywords: 'hide invisible structure void',
        shortcut: 'Shift+L',
        isOn: () => settings.invisibles,
        run: () => settings.set('invisibles', !settings.invisibles),
      },
      {
        id: 'view.entities',
        label: 'Show entities',
        keywords: 'hide mobs',
        isOn: () => settings.entities,
        run: () => settings.set('entities', !settings.entities),
      },
    ],
    [
      {
        id: 'view.xRay',
        label: 'X-ray',
        keywords: 'xray see through redstone ores',
        shortcut: 'Shift+V',
        isOn: () => hiding.xRay,
        run: () => (hiding.xRay = !hiding.xRay),
      },
      {
        id: 'view.isolate',
        label: 'Isolate the selection',
        keywords: 'solo hide the rest',
        shortcut: 'Shift+I',
        enabled: () => hiding.isolated !== undefined || editor.selection.length > 0,
        whyNot: 'Nothing is selected',
        isOn: () => hiding.isolated !== undefined,
        run: () => controls.toggleIsolation(),
      },
      {
        id: 'view.types',
        label: 'Hide by type…',
        keywords: 'filter',
        run: () => (controls.listingTypes = true),
      },
    ],
    [
      slice('view.slice', 'y', 'Height slice', 'Shift+H'),
      slice('view.sliceX', 'x', 'Slice along X', 'Shift+X'),
      slice('view.sliceZ', 'z', 'Slice along Z', 'Shift+C'),
    ],
    [
      {
        id: 'view.showAll',
        label: 'Show all',
        keywords: 'unhide reveal',
        shortcut: 'Shift+N',
        enabled: () => controls.hidesAnything,
        whyNot: 'You have hidden nothing',
        run: () => controls.showAll(),
      },
    ],
  ];
}

/** The actions that only keys and the command palette offer. */
export function keyActions(controls: VisibilityControls): ViewAction[] {
  const onSlice = (change: (axis: Axis) => void): Pick<ViewAction, 'enabled' | 'whyNot' | 'run'> => ({
    enabled: () => controls.activeAxis !== undefined,
    whyNot: 'There is no slice',
    run: () => controls.activeAxis && change(controls.activeAxis),
  });
  return [
    {
      id: 'view.hideType',
      label: 'Hide all of this type',
      keywords: 'block entity',
      shortcut: 'Shift+K',
      run: () => controls.hideAimedType(),
    },
    {
      id: 'view.sliceUp',
      label: 'Raise the slice',
      shortcut: 'PageUp',
      ...onSlice((axis) => controls.moveSlice(axis, 1)),
    },
    {
      id: 'view.sliceDown',
      label: 'Lower the slice',
      shortcut: 'PageDown',
      ...onSlice((axis) => controls.moveSlice(axis, -1)),
    },
    {
      id: 'view.sliceFlip',
      label: 'Show the other side of the slice',
      ...onSlice((axis) => controls.flipSlice(axis)),
    },
  ];
}
