import { swapped, type KeySwaps } from './keyboard-layout.ts';

/** Something a user can ask the window to do, by its shortcut, the command palette or a menu. */
export interface EditorAction {
  readonly id: string;
  readonly label: string;
  /** Its heading in the shortcut sheet. */
  readonly group: string;
  /** Other words that the command palette finds it by. */
  readonly keywords?: string;
  /** Such as `B`, `Shift+ArrowLeft` or `Mod+Z`, where `Mod` is Ctrl or Cmd. The user may choose another. */
  readonly shortcut?: string;
  /** A second shortcut, which is not shown. */
  readonly alternative?: string;
  /** Leaves it out of the command palette and the shortcut sheet, as for one of many alike. */
  readonly unlisted?: boolean;
  /** While this gives false, the shortcut is left to others. */
  enabled?(): boolean;
  /** What the user is told while it is not enabled, such as `Nothing is selected`. Without it, it is hidden then. */
  readonly whyNot?: string;
  /**
   * For an action that lasts while its key is down, with or without Shift. `code` is the place of its usual key,
   * and `begin` is given that of the key which was pressed.
   */
  readonly held?: { readonly code: string; begin(code: string): void };
  run(): unknown;
}

/** An action with the keys that are in force. */
export interface BoundAction extends EditorAction {
  /** Whether the user chose them. */
  readonly rebound: boolean;
  readonly defaultShortcut?: string;
}

/** `chosen` is the user's choice, if there is one. It replaces both of the action's own shortcuts. */
export function bindKeys(action: EditorAction, chosen: string | undefined, swaps: KeySwaps): BoundAction {
  const shortcut = action.shortcut && swapped(action.shortcut, swaps);
  const keys =
    chosen === undefined ? { shortcut } : { shortcut: chosen || undefined, alternative: undefined };
  return { ...action, ...keys, rebound: chosen !== undefined, defaultShortcut: shortcut };
}

export function isEnabled(action: EditorAction): boolean {
  return action.enabled?.() ?? true;
}

/** Of the actions that something could mean, the one to run, or else the one that can say why it does not. */
export function mostApt(candidates: readonly BoundAction[]): BoundAction | undefined {
  const rank = ({ rebound, held }: BoundAction): number => (rebound ? 2 : 0) + (held ? 1 : 0);
  const ranked = candidates.toSorted((a, b) => rank(a) - rank(b));
  return ranked.findLast(isEnabled) ?? ranked.findLast(({ whyNot }) => whyNot !== undefined);
}
