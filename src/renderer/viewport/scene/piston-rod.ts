import type { MovingBlock } from '#shared/api/simulation.ts';
import { printState, splitState } from '#shared/blocks/states.ts';

/**
 * The state to draw while a block slides on from the progress `from`. A head's rod is short while the head is more
 * than half within its base, or it would stick out at the back.
 */
export function drawnState({ state, direction, progress }: MovingBlock, from: number): string {
  const { name, properties } = splitState(state);
  if (name !== 'minecraft:piston_head') return state;
  const nearest = properties.facing === direction ? Math.min(from, progress) : 1 - Math.max(from, progress);
  return printState(name, { ...properties, short: String(nearest < 0.5) });
}
