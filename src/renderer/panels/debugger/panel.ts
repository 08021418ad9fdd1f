import Bug from '@lucide/svelte/icons/bug';
import type { PanelSpec } from '../panel-spec.ts';
import DebugPanel from './DebugPanel.svelte';

export const panels: PanelSpec[] = [
  {
    id: 'debug',
    title: 'Debug',
    icon: Bug,
    dock: 'side',
    order: 40,
    component: DebugPanel,
    actions: [{ id: 'debug.breakpoints', label: 'Show the breakpoints' }],
  },
];
