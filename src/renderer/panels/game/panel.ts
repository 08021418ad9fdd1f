import Gamepad2 from '@lucide/svelte/icons/gamepad-2';
import type { PanelSpec } from '../panel-spec.ts';
import Game from './Game.svelte';

export const panels: PanelSpec[] = [
  {
    id: 'game',
    title: 'Game',
    icon: Gamepad2,
    dock: 'side',
    order: 35,
    component: Game,
    actions: [
      { id: 'packs.add', label: 'Add a data pack…', keywords: 'import datapack' },
      { id: 'packs.reload', label: 'Reload the data packs' },
      { id: 'players.add', label: 'Add a stand-in player' },
    ],
  },
];
