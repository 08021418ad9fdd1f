import ChartNoAxesGantt from '@lucide/svelte/icons/chart-no-axes-gantt';
import type { PanelSpec } from '../../panel-spec.ts';
import Timeline from './Timeline.svelte';

export const panels: PanelSpec[] = [
  {
    id: 'timeline',
    title: 'Timeline',
    icon: ChartNoAxesGantt,
    dock: 'bottom',
    order: 10,
    component: Timeline,
  },
];
