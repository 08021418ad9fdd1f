import type { BoundAction } from '../../client/actions.ts';

/** The other actions that have its keys. Two that share keys by default are never enabled together, and do not count. */
export function conflictsOf(action: BoundAction, all: readonly BoundAction[]): BoundAction[] {
  const keysOf = ({ shortcut, alternative, held }: BoundAction): string[] =>
    held && shortcut ? [shortcut, `Shift+${shortcut}`] : [shortcut ?? [], alternative ?? []].flat();
  return all.filter(
    (other) =>
      other.id !== action.id &&
      (other.rebound || action.rebound) &&
      keysOf(other).some((keys) => keysOf(action).includes(keys)),
  );
}
