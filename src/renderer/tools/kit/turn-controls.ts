import type { LucideIcon } from '@lucide/svelte';
import type { Turn } from '#shared/api/editing-operations.ts';
import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';
import MoveDiagonal from '@lucide/svelte/icons/move-diagonal';
import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
import RotateCw from '@lucide/svelte/icons/rotate-cw';

export const TURN_CONTROLS: readonly { turn: Turn; label: string; icon: LucideIcon; shortcut: string }[] = [
  { turn: 'rotate 270', label: 'Turn anticlockwise', icon: RotateCcw, shortcut: 'Shift+R' },
  { turn: 'rotate 90', label: 'Turn clockwise', icon: RotateCw, shortcut: 'R' },
  { turn: 'flip x', label: 'Flip east and west', icon: ArrowLeftRight, shortcut: 'X' },
  { turn: 'flip y', label: 'Flip upside down', icon: ArrowUpDown, shortcut: 'Y' },
  { turn: 'flip z', label: 'Flip north and south', icon: MoveDiagonal, shortcut: 'Z' },
];
