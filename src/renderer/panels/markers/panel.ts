import MapPin from '@lucide/svelte/icons/map-pin';
import type { PanelSpec } from '../panel-spec.ts';
import Markers from './Markers.svelte';

export const panels: PanelSpec[] = [
  {
    id: 'markers',
    title: 'Markers',
    icon: MapPin,
    dock: 'side',
    order: 60,
    component: Markers,
    actions: [{ id: 'markers.add', label: 'New marker', keywords: 'add waypoint' }],
  },
];
