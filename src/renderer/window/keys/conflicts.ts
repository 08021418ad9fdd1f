import type { BoundAction } from '../../client/actions.ts';
import { shortcutsOf } from './matching.ts';

/** The other actions that have its keys. Two that share keys by default are never enabled together, and do not count. */
export function conflictsOf(action: BoundAction, all: readonly BoundAction[]): BoundAction[] {
  return all.filter(
    (other) =>
      other.id !== action.id &&
      (other.rebound || action.rebound) &&
      shortcutsOf(other).some((keys) => shortcutsOf(action).includes(keys)),
  );
}
