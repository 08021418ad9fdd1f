import { isEnabled, mostApt } from '../client/actions.ts';
import type { Session } from '../client/session.svelte.ts';
import type { MenuItem } from '../ui/menu/menu-item.ts';

/** An action as a menu's item, or none if it is hidden now. `own` overrides its label, its icon or what it does. */
export function actionItem(session: Session, id: string, own: Partial<MenuItem> = {}): MenuItem[] {
  const action = mostApt(session.actions.filter((each) => each.id === id));
  if (!action) return [];
  const { label, shortcut, whyNot } = action;
  return [
    { label, shortcut, whyNot: isEnabled(action) ? undefined : whyNot, run: () => session.run(id), ...own },
  ];
}
