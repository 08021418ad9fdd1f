import type { EditorAction } from '../../client/actions.ts';
import type { Navigation } from '../camera/navigation.svelte.ts';

const TURN = Math.PI / 12;
const ZOOM = 1.3;

export function cameraActions(navigation: Navigation): EditorAction[] {
  const actions: Omit<EditorAction, 'group'>[] = [
    { id: 'view.frame', label: 'Frame the selection', shortcut: 'F', run: () => navigation.frame() },
    { id: 'view.home', label: 'Camera to spawn', run: () => navigation.goHome() },
    {
      id: 'view.turnLeft',
      label: 'Turn left',
      shortcut: 'Mod+ArrowLeft',
      run: () => navigation.turn(TURN, 0),
    },
    {
      id: 'view.turnRight',
      label: 'Turn right',
      shortcut: 'Mod+ArrowRight',
      run: () => navigation.turn(-TURN, 0),
    },
    { id: 'view.turnUp', label: 'Look up', shortcut: 'Mod+ArrowUp', run: () => navigation.turn(0, TURN) },
    {
      id: 'view.turnDown',
      label: 'Look down',
      shortcut: 'Mod+ArrowDown',
      run: () => navigation.turn(0, -TURN),
    },
    {
      id: 'view.zoomIn',
      label: 'Zoom in',
      shortcut: '=',
      alternative: '+',
      run: () => navigation.zoom(1 / ZOOM),
    },
    { id: 'view.zoomOut', label: 'Zoom out', shortcut: '-', run: () => navigation.zoom(ZOOM) },
  ];
  return actions.map((action) => ({ ...action, group: 'Camera' }));
}
