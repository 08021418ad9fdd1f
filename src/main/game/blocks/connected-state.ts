import type { StateId } from '#shared/blocks/states.ts';
import type { Pos } from '#shared/geometry.ts';
import { hooksOf } from '../../engine/ticking/behaviour.ts';
import type { Level } from '../../engine/world/level.ts';

/** A state with the connections that it would have at this position. It changes nothing, so a query may call it. */
export function connectedState(level: Level, pos: Pos, state: StateId): StateId {
  const block = level.world.mechanics.behaviours.block(state);
  return (hooksOf(block).connected?.(level.at(...pos), block) ?? block).id;
}
