import type { BoundAction } from '../../client/actions.ts';

/** The other actions that have its keys. Those that share keys as they come take turns with them, and are left out. */
export function conflictsOf(action: BoundAction, all: readonly BoundAction[]): BoundAction[] {
  const keysOf = ({ shortcut, alternative }: BoundAction): string[] =>
    [shortcut ?? [], alternative ?? []].flat();
  return all.filter(
    (other) =>
      other.id !== action.id &&
      (other.rebound || action.rebound) &&
      keysOf(other).some((keys) => keysOf(action).includes(keys)),
  );
}
