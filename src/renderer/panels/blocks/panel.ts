import LayoutGrid from '@lucide/svelte/icons/layout-grid';
import type { PanelSpec } from '../panel-spec.ts';
import BlockPalette from './BlockPalette.svelte';
import Hotbar from './Hotbar.svelte';

export const panels: PanelSpec[] = [
  {
    id: 'blocks',
    title: 'Blocks',
    icon: LayoutGrid,
    dock: 'side',
    order: 20,
    component: BlockPalette,
  },
  { id: 'hotbar', title: 'Hotbar', dock: 'overlay', order: 50, component: Hotbar },
];
