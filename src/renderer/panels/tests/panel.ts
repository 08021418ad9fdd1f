import FlaskConical from '@lucide/svelte/icons/flask-conical';
import type { PanelSpec } from '../panel-spec.ts';
import Tests from './Tests.svelte';

export const panels: PanelSpec[] = [
  {
    id: 'tests',
    title: 'Tests',
    icon: FlaskConical,
    dock: 'bottom',
    order: 72,
    component: Tests,
    actions: [{ id: 'tests.run', label: 'Run the tests' }],
  },
];
