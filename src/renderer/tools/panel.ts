import type { PanelSpec } from '../panels/panel-spec.ts';
import BiomeStatus from './BiomeStatus.svelte';
import Tools from './Tools.svelte';
import SelectionStatus from './SelectionStatus.svelte';
import ToolCard from './ToolCard.svelte';

export const panels: PanelSpec[] = [
  { id: 'tools', title: 'Tools', dock: 'rail', order: 0, component: Tools },
  { id: 'tool-options', title: 'Tool options', dock: 'overlay', order: 0, component: ToolCard },
  { id: 'biome', title: 'Biome', dock: 'status', order: -10, component: BiomeStatus },
  { id: 'selection', title: 'Selection', dock: 'status', order: 0, component: SelectionStatus },
];
