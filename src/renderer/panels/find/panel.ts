import Telescope from '@lucide/svelte/icons/telescope';
import type { PanelSpec } from '../panel-spec.ts';
import Find from './Find.svelte';
import FindActions from './FindActions.svelte';

export const panels: PanelSpec[] = [
  { id: 'find', title: 'Find', icon: Telescope, shortcut: 'Mod+F', dock: 'side', order: 50, component: Find },
  { id: 'find-actions', title: 'Find', dock: 'background', order: 50, component: FindActions },
];
