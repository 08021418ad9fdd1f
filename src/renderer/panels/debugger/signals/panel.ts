import Activity from '@lucide/svelte/icons/activity';
import type { PanelSpec } from '../../panel-spec.ts';
import ProbeMarks from './ProbeMarks.svelte';
import Signals from './Signals.svelte';

export const panels: PanelSpec[] = [
  {
    id: 'signals',
    title: 'Signals',
    icon: Activity,
    dock: 'bottom',
    order: 30,
    component: Signals,
    actions: [
      { id: 'signals.add', label: 'Probe a property…' },
      { id: 'signals.export', label: 'Export signals…', keywords: 'vcd csv waveforms' },
    ],
  },
  { id: 'probe-marks', title: 'Probes', dock: 'background', order: 41, component: ProbeMarks },
];
