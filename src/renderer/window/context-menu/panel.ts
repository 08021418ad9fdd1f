import type { PanelSpec } from '../../panels/panel-spec.ts';
import WorldMenu from './WorldMenu.svelte';

export const panels: PanelSpec[] = [
  { id: 'world-menu', title: 'The context menu', dock: 'background', order: 15, component: WorldMenu },
];
