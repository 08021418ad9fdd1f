import Database from '@lucide/svelte/icons/database';
import type { PanelSpec } from '../panel-spec.ts';
import Storages from './Storages.svelte';

export const panels: PanelSpec[] = [
  {
    id: 'storages',
    title: 'Storages',
    icon: Database,
    dock: 'side',
    order: 70,
    component: Storages,
    actions: [{ id: 'storages.new', label: 'New storage…' }],
  },
];
