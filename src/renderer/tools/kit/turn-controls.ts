import type { LucideIcon } from '@lucide/svelte';
import type { Turn } from '#shared/api/editing-operations.ts';
import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';
import MoveDiagonal from '@lucide/svelte/icons/move-diagonal';
import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
import RotateCw from '@lucide/svelte/icons/rotate-cw';
import type { EditorAction } from '../../client/actions.ts';

export const TURN_CONTROLS: readonly { turn: Turn; label: string; icon: LucideIcon; shortcut: string }[] = [
  { turn: 'rotate 270', label: 'Turn anticlockwise', icon: RotateCcw, shortcut: 'Shift+R' },
  { turn: 'rotate 90', label: 'Turn clockwise', icon: RotateCw, shortcut: 'R' },
  { turn: 'flip x', label: 'Flip east and west', icon: ArrowLeftRight, shortcut: 'X' },
  { turn: 'flip y', label: 'Flip upside down', icon: ArrowUpDown, shortcut: 'Y' },
  { turn: 'flip z', label: 'Flip north and south', icon: MoveDiagonal, shortcut: 'Z' },
];

/** Move and Paste share these, and so their keys. */
export function turnActions(run: (turn: Turn) => void): EditorAction[] {
  return TURN_CONTROLS.map(({ turn, label, shortcut }) => ({
    id: `clipboard.${turn}`,
    group: 'Selection',
    label,
    shortcut,
    keywords: 'rotate mirror clipboard',
    whyNot: 'Take the Move or the Paste tool first',
    run: () => run(turn),
  }));
}
