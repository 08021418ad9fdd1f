import List from '@lucide/svelte/icons/list';
import type { PanelSpec } from '../../panel-spec.ts';
import Events from './Events.svelte';

export const panels: PanelSpec[] = [
  {
    id: 'events',
    title: 'Events',
    icon: List,
    dock: 'bottom',
    order: 20,
    component: Events,
    actions: [{ id: 'events.export', label: 'Export events…' }],
  },
];
