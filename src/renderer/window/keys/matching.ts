import type { BoundAction } from '../../client/actions.ts';
import { matchesShortcut, type KeyPress } from '../../ui/shortcuts.ts';

/** Every shortcut that sets it off. A held key works with Shift too. */
export function shortcutsOf({ shortcut, alternative, held }: BoundAction): string[] {
  return held && shortcut ? [shortcut, `Shift+${shortcut}`] : [shortcut ?? [], alternative ?? []].flat();
}

export function isPressed(action: BoundAction, press: KeyPress): boolean {
  const { held, rebound } = action;
  const { code, ctrlKey, metaKey, altKey } = press;
  if (held && !rebound) return code === held.code && !ctrlKey && !metaKey && !altKey;
  return shortcutsOf(action).some((keys) => matchesShortcut(keys, press));
}
