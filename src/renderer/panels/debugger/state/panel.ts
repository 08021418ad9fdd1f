import Table from '@lucide/svelte/icons/table';
import type { PanelSpec } from '../../panel-spec.ts';
import State from './State.svelte';

export const panels: PanelSpec[] = [
  { id: 'state', title: 'State', icon: Table, dock: 'bottom', order: 35, component: State },
];
