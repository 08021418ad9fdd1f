import type { BoundAction } from '../../client/actions.ts';
import { matchesShortcut, type KeyPress } from '../../ui/shortcuts.ts';

export function isPressed({ shortcut, alternative, held, rebound }: BoundAction, press: KeyPress): boolean {
  const { code, ctrlKey, metaKey, altKey } = press;
  if (held && !rebound) return code === held.code && !ctrlKey && !metaKey && !altKey;
  const written = held && shortcut ? [shortcut, `Shift+${shortcut}`] : [shortcut, alternative];
  return written.some((keys) => keys && matchesShortcut(keys, press));
}
