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
import type { EditorAction } from '../client/actions.ts';
import { formatCount } from '../ui/format.ts';
import type { ToolSpec, Workbench } from './kit/workbench.svelte.ts';

export const NOTHING_SELECTED = 'No blocks are selected. Drag a box with the Select tool first.';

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
    ...specs.map(({ id, label, shortcut, keywords }) => ({
      id: `tool.${id}`,
      label,
      shortcut,
      keywords,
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
      whyNot: 'There is no edit to schedule. Choose a tool such as Fill, and drag a box.',
      run: () => bench.confirm('later'),
    },
    {
      id: 'file.import',
      label: 'Import a schematic…',
      group: 'File',
      keywords: 'load paste litematic structure',
      async run() {
        const path = await editor.session.choosePath('file');
        if (path !== undefined && (await editor.ask('clipboard.load', { path })) !== undefined)
          bench.take('paste');
      },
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
      enabled: () => bench.tool.nudge !== undefined && (bench.spec.id === 'paste' || hasSelection(bench)),
      whyNot: 'Nudging moves what is selected, with Select, Move or a tool that fills',
      run() {
        const [x, , z] = editor.viewport?.camera.forward ?? [0, 0, -1];
        bench.tool.nudge?.(stepOf(way(nearestDirection([x, 0, z]))));
      },
    })),
  ];
  return actions.map((action) => ({ group: 'Tools', ...action }));
}

function hasSelection({ selection }: Workbench): boolean {
  return selection.region.length > 0 || selection.entity !== undefined;
}

export function selectionActions(bench: Workbench): EditorAction[] {
  const { editor, selection } = bench;
  const hasBlocks = (): boolean => selection.region.length > 0;
  const hasAnything = (): boolean => hasSelection(bench);

  function remove(): Promise<unknown> {
    const { entity: id, region } = selection;
    return editor.perform(
      id === undefined ? { kind: 'delete', region, updates: editor.updates } : { kind: 'removeEntity', id },
    );
  }

  async function copy(): Promise<void> {
    const { region } = selection;
    if ((await editor.ask('clipboard.copy', { dimension: editor.dimension, region })) !== undefined)
      editor.tell(`Copied ${formatCount(cellsIn(region), 'block')}`);
  }

  function cut(): Promise<unknown> {
    const { dimension, updates } = editor;
    return editor.ask('clipboard.cut', { dimension, region: selection.region, updates });
  }

  async function wake(): Promise<void> {
    const { bounds } = selection;
    if (!bounds) return;
    const woken = await editor.perform({ kind: 'forceload', box: bounds });
    if (typeof woken !== 'number') return;
    editor.tell(woken > 0 ? `Woke ${formatCount(woken, 'chunk')}` : 'These chunks are already awake');
  }

  return [
    {
      id: 'selection.all',
      label: 'Select all',
      shortcut: 'Mod+A',
      enabled: () => true,
      run: () => editor.runLine('select all', (text) => editor.tell(text)),
    },
    { id: 'selection.copy', label: 'Copy', shortcut: 'Mod+C', run: copy },
    { id: 'selection.cut', label: 'Cut', shortcut: 'Mod+X', run: cut },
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
    {
      id: 'selection.rotate',
      label: 'Rotate or flip the selection',
      keywords: 'turn mirror',
      run: () => bench.take('move'),
    },
    { id: 'selection.wake', label: 'Wake the selected chunks', run: wake },
  ].map((action) => ({ group: 'Selection', enabled: hasBlocks, whyNot: NOTHING_SELECTED, ...action }));
}

function clickAhead(bench: Workbench): void {
  const pointer = bench.pointerAhead();
  if (!pointer) return;
  bench.press(pointer);
  bench.tool.release?.(pointer);
}
