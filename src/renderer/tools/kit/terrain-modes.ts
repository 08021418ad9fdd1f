import type { LucideIcon } from '@lucide/svelte';
import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
import ArrowUpFromLine from '@lucide/svelte/icons/arrow-up-from-line';
import FoldVertical from '@lucide/svelte/icons/fold-vertical';
import PaintRoller from '@lucide/svelte/icons/paint-roller';
import Waves from '@lucide/svelte/icons/waves';

export type TerrainMode = 'raise' | 'lower' | 'smooth' | 'flatten' | 'paint';
export type TerrainAmount = 'Height' | 'Passes' | 'Depth';

interface Details {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly amount?: TerrainAmount;
  readonly withShift?: TerrainMode;
  readonly hint: string;
}

export const TERRAIN_MODES: Readonly<Record<TerrainMode, Details>> = {
  raise: {
    label: 'Raise',
    icon: ArrowUpFromLine,
    amount: 'Height',
    withShift: 'lower',
    hint: 'Click or drag to raise the ground. Shift lowers it.',
  },
  lower: {
    label: 'Lower',
    icon: ArrowDownToLine,
    amount: 'Height',
    withShift: 'raise',
    hint: 'Click or drag to lower the ground. Shift raises it.',
  },
  smooth: { label: 'Smooth', icon: Waves, amount: 'Passes', hint: 'Click or drag to smooth the ground.' },
  flatten: {
    label: 'Flatten',
    icon: FoldVertical,
    hint: 'Drag to flatten the ground to the height at which you start.',
  },
  paint: {
    label: 'Paint',
    icon: PaintRoller,
    amount: 'Depth',
    hint: 'Click or drag to paint the top of the ground.',
  },
};
