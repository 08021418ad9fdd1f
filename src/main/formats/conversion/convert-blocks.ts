// Carries the blocks of a chunk between versions.
import { catalogOf } from '#shared/blocks/catalog.ts';
import type { BlockStates, StateId } from '#shared/blocks/states.ts';
import type { PendingTick } from '#shared/chunk.ts';
import type { NamedState } from '../palette.ts';
import { carryState } from './block-changes.ts';

const carriedByStates = new WeakMap<BlockStates, Map<string, StateId[]>>();

export function stateCarrier(states: BlockStates, from: number, to: number): (id: StateId) => StateId {
  const byVersions = carriedByStates.get(states) ?? new Map<string, StateId[]>();
  const carried = byVersions.get(`${from} ${to}`) ?? [];
  carriedByStates.set(states, byVersions.set(`${from} ${to}`, carried));
  return (id) => (carried[id] ??= states.intern(...fitted(states.get(id), from, to)));
}

/** A block or a value that the version lacks stays, since the game keeps it when it upgrades the chunk. */
function fitted(state: NamedState, from: number, to: number): [string, NamedState['properties']] {
  const { name, properties } = carryState(state, from, to);
  const [source, target] = [catalogOf(from).get(state.name), catalogOf(to).get(name)];
  const kept = Object.entries(properties).filter(
    ([key, value]) => !target || Object.hasOwn(target.properties, key) || source?.defaults[key] !== value,
  );
  return [name, catalogOf(to).complete(name, Object.fromEntries(kept))];
}

export function carryTicks(ticks: readonly PendingTick[], from: number, to: number): PendingTick[] {
  return ticks.map((tick) => ({
    ...tick,
    target: carryState({ name: tick.target, properties: {} }, from, to).name,
  }));
}
