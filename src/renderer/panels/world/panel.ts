import type { PanelSpec } from '../panel-spec.ts';
import RenameProject from './RenameProject.svelte';
import WorldSettings from './WorldSettings.svelte';

export const panels: PanelSpec[] = [
  { id: 'world-settings', title: 'World settings', dock: 'background', order: 0, component: WorldSettings },
  { id: 'rename-project', title: 'Rename project', dock: 'background', order: 0, component: RenameProject },
];
