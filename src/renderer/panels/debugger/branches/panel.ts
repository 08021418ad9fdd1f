import GitBranch from '@lucide/svelte/icons/git-branch';
import type { PanelSpec } from '../../panel-spec.ts';
import Branches from './Branches.svelte';

export const panels: PanelSpec[] = [
  {
    id: 'branches',
    title: 'Branches',
    icon: GitBranch,
    dock: 'side',
    order: 41,
    component: Branches,
    actions: [{ id: 'branches.keep', label: 'Keep this branch, and go on in a copy', keywords: 'new fork' }],
  },
];
