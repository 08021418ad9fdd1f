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
    actions: [
      { id: 'timeline.zoomIn', label: 'Zoom the timeline in' },
      { id: 'timeline.zoomOut', label: 'Zoom the timeline out' },
      { id: 'timeline.fit', label: 'Show all of time' },
    ],
  },
];
