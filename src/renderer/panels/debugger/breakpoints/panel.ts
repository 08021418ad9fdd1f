import type { PanelSpec } from '../../panel-spec.ts';
import BreakpointMarks from './BreakpointMarks.svelte';

export const panels: PanelSpec[] = [
  { id: 'breakpoint-marks', title: 'Breakpoints', dock: 'background', order: 40, component: BreakpointMarks },
];
