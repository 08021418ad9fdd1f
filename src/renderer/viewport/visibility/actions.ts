import type { Axis } from '#shared/geometry.ts';
import type { EditorAction } from '../../client/actions.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { settingsOf } from '../view-settings.svelte.ts';
import type { Choosing } from './choosing.svelte.ts';

/** One that is switched on and off says which it is. */
export type ViewAction = Omit<EditorAction, 'group'> & { isOn?(): boolean };

/** The actions of the menu, in its groups. */
export function menuActions(editor: Editor, choosing: Choosing): ViewAction[][] {
  const settings = settingsOf(editor.preferences);
  const { hiding } = choosing;
  const slice = (id: string, axis: Axis, label: string, shortcut: string): ViewAction => ({
    id,
    label,
    shortcut,
    keywords: `cut cross-section layer ${axis}`,
    isOn: () => hiding.slices[axis] !== undefined,
    run: () => choosing.toggleSlice(axis),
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
        run: () => choosing.toggleIsolation(),
      },
      {
        id: 'view.types',
        label: 'Hide by type…',
        keywords: 'filter',
        run: () => (choosing.listingTypes = true),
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
        enabled: () => choosing.hidesAnything,
        whyNot: 'You have hidden nothing',
        run: () => choosing.showAll(),
      },
    ],
  ];
}

/** The actions that the menu has no use for. */
export function keyActions(choosing: Choosing): ViewAction[] {
  const onSlice = (change: (axis: Axis) => void): Pick<ViewAction, 'enabled' | 'whyNot' | 'run'> => ({
    enabled: () => choosing.activeAxis !== undefined,
    whyNot: 'There is no slice',
    run: () => choosing.activeAxis && change(choosing.activeAxis),
  });
  return [
    {
      id: 'view.hideType',
      label: 'Hide all of this type',
      keywords: 'block entity',
      shortcut: 'Shift+K',
      run: () => choosing.hideAimedType(),
    },
    {
      id: 'view.sliceUp',
      label: 'Raise the slice',
      shortcut: 'PageUp',
      ...onSlice((axis) => choosing.moveSlice(axis, 1)),
    },
    {
      id: 'view.sliceDown',
      label: 'Lower the slice',
      shortcut: 'PageDown',
      ...onSlice((axis) => choosing.moveSlice(axis, -1)),
    },
    {
      id: 'view.sliceFlip',
      label: 'Show the other side of the slice',
      ...onSlice((axis) => choosing.flipSlice(axis)),
    },
  ];
}
