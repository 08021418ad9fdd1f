import Activity from '@lucide/svelte/icons/activity';
import AlarmClock from '@lucide/svelte/icons/alarm-clock';
import CirclePause from '@lucide/svelte/icons/circle-pause';
import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
import Copy from '@lucide/svelte/icons/copy';
import EyeOff from '@lucide/svelte/icons/eye-off';
import Focus from '@lucide/svelte/icons/focus';
import Hammer from '@lucide/svelte/icons/hammer';
import Layers from '@lucide/svelte/icons/layers';
import Pipette from '@lucide/svelte/icons/pipette';
import Pointer from '@lucide/svelte/icons/pointer';
import ScanSearch from '@lucide/svelte/icons/scan-search';
import SquareDashed from '@lucide/svelte/icons/square-dashed';
import Telescope from '@lucide/svelte/icons/telescope';
import { splitState } from '#shared/blocks/states.ts';
import { cellBox } from '#shared/editing/region.ts';
import type { Pos } from '#shared/geometry.ts';
import { wordPos } from '#shared/wording.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { WorldSearch } from '../../panels/find/world-search.svelte.ts';
import { selectConnected } from '../../tools/kit/select-connected.ts';
import { shortId } from '../../ui/format.ts';
import type { MenuGroups, MenuItem, Submenu } from '../../ui/menu/menu-item.ts';
import { actionItem } from '../action-items.ts';

/** An action that works on the block under the pointer, aimed at this one. */
function aimedItem(
  editor: Editor,
  dimension: string,
  pos: Pos,
  id: string,
  own: Partial<MenuItem>,
): MenuItem[] {
  return actionItem(editor.session, id, { ...own, run: () => editor.runAt(dimension, pos, id) });
}

/** What can be asked of any place, be it under the pointer or where a track acts. */
export function placeItems(editor: Editor, dimension: string, pos: Pos): MenuItem[] {
  const aimed = (id: string, own: Partial<MenuItem>): MenuItem[] =>
    aimedItem(editor, dimension, pos, id, own);
  return [
    ...aimed('inspector.inspect', { label: 'Inspect', icon: ScanSearch }),
    ...aimed('debug.why', { label: 'Why did it change?', icon: CircleQuestionMark }),
    ...aimed('debug.probe', { label: 'Probe', icon: Activity }),
    ...aimed('debug.breakpoint', { label: 'Add or remove a breakpoint', icon: CirclePause }),
    ...actionItem(editor.session, 'schedule.new', {
      label: 'Schedule a change…',
      icon: AlarmClock,
      run() {
        editor.dimension = dimension;
        editor.schedule({ pos });
      },
    }),
    { label: 'Look at it', icon: Focus, run: () => editor.lookAt({ dimension, pos }) },
  ];
}

function selectMenu(editor: Editor, pos: Pos): Submenu {
  const items = [
    { label: 'This block', run: () => (editor.selection = [cellBox(pos)]) },
    { label: 'Connected blocks of its type', run: () => selectConnected(editor, pos, true) },
    { label: 'All connected blocks', run: () => selectConnected(editor, pos, false) },
  ];
  return { label: 'Select', icon: SquareDashed, groups: [items] };
}

function sliceMenu(editor: Editor, pos: Pos): Submenu {
  const slices = ['view.slice', 'view.sliceX', 'view.sliceZ'].flatMap((id) =>
    aimedItem(editor, editor.dimension, pos, id, {}),
  );
  return { label: 'Slice here', icon: Layers, groups: [slices] };
}

function copyMenu(editor: Editor, pos: Pos, state: string): Submenu {
  const { session, dimension } = editor;
  const [x, y, z] = pos;
  async function copyCommand(): Promise<void> {
    const block = await editor.ask('world.block', { dimension, pos });
    if (block) session.copy(`/setblock ${wordPos(pos)} ${block.state}${block.nbt ?? ''}`);
  }
  const items = [
    { label: 'Position', run: () => session.copy(wordPos(pos)) },
    { label: 'Block state', run: () => session.copy(state) },
    { label: '/setblock, with its data', run: copyCommand },
    {
      label: '/tp onto it',
      run: () => session.copy(`/execute in ${dimension} run tp @s ${x} ${y + 1} ${z}`),
    },
  ];
  return { label: 'Copy as text', icon: Copy, groups: [items] };
}

/** `usable` is whether a player's click would do anything to it. */
export function blockItems(editor: Editor, pos: Pos, state: string, usable: boolean): MenuGroups {
  const use = { label: 'Use', icon: Pointer, run: () => editor.perform({ kind: 'use', pos }) };
  return [
    placeItems(editor, editor.dimension, pos),
    [
      ...(usable ? [use] : []),
      { label: 'Take in hand', icon: Pipette, run: () => (editor.block = state) },
      selectMenu(editor, pos),
      sliceMenu(editor, pos),
      {
        label: 'Find others like it',
        icon: Telescope,
        run: () => WorldSearch.of(editor).open('block', shortId(splitState(state).name)),
      },
      ...aimedItem(editor, editor.dimension, pos, 'view.hideType', { icon: EyeOff }),
      copyMenu(editor, pos, state),
      {
        label: 'Break',
        icon: Hammer,
        run: () => editor.perform({ kind: 'break', pos, updates: editor.updates }),
      },
    ],
  ];
}
