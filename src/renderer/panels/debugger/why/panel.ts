import type { PanelSpec } from '../../panel-spec.ts';
import BlockHistory from './BlockHistory.svelte';

export const panels: PanelSpec[] = [
  { id: 'block-history', title: 'History', dock: 'inspector', order: 30, component: BlockHistory },
];
