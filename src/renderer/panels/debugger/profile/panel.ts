import Gauge from '@lucide/svelte/icons/gauge';
import type { PanelSpec } from '../../panel-spec.ts';
import Profile from './Profile.svelte';

export const panels: PanelSpec[] = [
  {
    id: 'profile',
    title: 'Profile',
    icon: Gauge,
    dock: 'bottom',
    order: 74,
    component: Profile,
    actions: [{ id: 'profile.measure', label: 'Profile the ticks', keywords: 'lag performance' }],
  },
];
