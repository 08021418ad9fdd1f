import Terminal from '@lucide/svelte/icons/terminal';
import type { PanelSpec } from '../panel-spec.ts';
import Console from './Console.svelte';

export const panels: PanelSpec[] = [
  {
    id: 'console',
    title: 'Console',
    icon: Terminal,
    shortcut: '/',
    dock: 'bottom',
    order: 90,
    component: Console,
    actions: [{ id: 'console.clear', label: 'Clear the console' }],
  },
];
