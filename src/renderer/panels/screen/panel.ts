import type { PanelSpec } from '../panel-spec.ts';
import Screen from './Screen.svelte';

export const panels: PanelSpec[] = [
  { id: 'screen', title: "The player's screen", dock: 'overlay', order: -10, component: Screen },
];
