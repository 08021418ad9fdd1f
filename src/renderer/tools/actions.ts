// What the keyboard and the command palette can do with the tools and the selection.
import {
  anticlockwise,
  clockwise,
  DOWN,
  nearestDirection,
  opposite,
  stepOf,
  UP,
  type Direction,
} from '#shared/direction.ts';
import { cellsIn } from '#shared/editing/region.ts';
import type { EditorAction } from '../client/editor.svelte.ts';
import { formatCount } from '../ui/format.ts';
import type { ToolSpec, Workbench } from './kit/workbench.svelte.ts';

/** Each key, and where it leads for someone who is looking `ahead`. */
const NUDGES: readonly [label: string, shortcut: string, way: (ahead: Direction) => Direction][] = [
  ['away', 'ArrowUp', (ahead) => ahead],
  ['nearer', 'ArrowDown', opposite],
  ['left', 'ArrowLeft', anticlockwise],
  ['right', 'ArrowRight', clockwise],
  ['up', 'Shift+ArrowUp', () => UP],
  ['down', 'Shift+ArrowDown', () => DOWN],
];

export function toolActions(bench: Workbench, specs: readonly ToolSpec[]): EditorAction[] {
  const { editor } = bench;
  const proposes = (): boolean => bench.tool.proposal !== undefined;
  const actions: (Omit<EditorAction, 'group'> & { group?: string })[] = [
    ...specs.map(({ id, label, shortcut }) => ({
      id: `tool.${id}`,
      label,
      shortcut,
      run: () => bench.take(id),
    })),
    {
      id: 'tool.click',
      label: 'Click in the middle of the view',
      shortcut: 'Enter',
      enabled: () => !proposes() && document.activeElement === editor.viewport?.element,
      run: () => clickAhead(bench),
    },
    {
      id: 'tool.apply',
      label: 'Apply',
      shortcut: 'Enter',
      enabled: proposes,
      run: () => bench.confirm('now'),
    },
    {
      id: 'tool.schedule',
      label: 'Schedule this edit',
      shortcut: 'Shift+Enter',
      enabled: proposes,
      run: () => bench.confirm('later'),
    },
    { id: 'tool.cancel', label: 'Cancel', shortcut: 'Escape', run: () => bench.escape() },
    {
      id: 'tool.updates',
      label: 'Switch block updates on or off',
      shortcut: 'N',
      run: () => (bench.updates = !bench.updates),
    },
    ...NUDGES.map(([label, shortcut, way]) => ({
      id: `tool.nudge.${label}`,
      label: `Nudge ${label}`,
      group: 'Selection',
      shortcut,
      enabled: () => bench.tool.nudge !== undefined,
      run() {
        const [x, , z] = editor.viewport?.camera.forward ?? [0, 0, -1];
        bench.tool.nudge?.(stepOf(way(nearestDirection([x, 0, z]))));
      },
    })),
  ];
  return actions.map((action) => ({ group: 'Tools', ...action }));
}

export function selectionActions({ editor, selection }: Workbench): EditorAction[] {
  const hasBlocks = (): boolean => selection.region.length > 0;
  const hasAnything = (): boolean => hasBlocks() || selection.entity !== undefined;

  function remove(): Promise<unknown> {
    const { entity: id, region } = selection;
    return editor.perform(
      id === undefined ? { kind: 'delete', region, updates: editor.updates } : { kind: 'removeEntity', id },
    );
  }

  async function copy(andDelete: boolean): Promise<void> {
    const { dimension, updates } = editor;
    const { region } = selection;
    const cells = await editor.ask('clipboard.copy', { dimension, region });
    if (cells === undefined) return;
    if (andDelete)
      await editor.ask('world.perform', { dimension, operation: { kind: 'delete', region, updates } });
    else editor.notices.emit({ level: 'info', text: `Copied ${formatCount(cellsIn(region), 'block')}` });
  }

  async function wake(): Promise<void> {
    const { bounds } = selection;
    if (!bounds) return;
    const woken = await editor.perform({ kind: 'forceload', box: bounds });
    if (typeof woken !== 'number') return;
    editor.notices.emit({
      level: 'info',
      text: woken > 0 ? `Woke ${formatCount(woken, 'chunk')}` : 'These chunks are already awake',
    });
  }

  return [
    { id: 'selection.copy', label: 'Copy', shortcut: 'Mod+C', run: () => copy(false) },
    { id: 'selection.cut', label: 'Cut', shortcut: 'Mod+X', run: () => copy(true) },
    {
      id: 'selection.delete',
      label: 'Delete what is selected',
      shortcut: 'Delete',
      alternative: 'Backspace',
      enabled: hasAnything,
      run: remove,
    },
    {
      id: 'selection.clear',
      label: 'Select nothing',
      shortcut: 'Mod+D',
      enabled: hasAnything,
      run: () => selection.clear(),
    },
    { id: 'selection.wake', label: 'Wake the selected chunks', run: wake },
  ].map((action) => ({ group: 'Selection', enabled: hasBlocks, ...action }));
}

function clickAhead(bench: Workbench): void {
  const pointer = bench.pointerAhead();
  if (!pointer) return;
  bench.press(pointer);
  bench.tool.release?.(pointer);
}
