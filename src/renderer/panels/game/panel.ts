import Gamepad2 from '@lucide/svelte/icons/gamepad-2';
import type { PanelSpec } from '../panel-spec.ts';
import Game from './Game.svelte';

export const panels: PanelSpec[] = [
  { id: 'game', title: 'Game', icon: Gamepad2, dock: 'side', order: 35, component: Game },
];
