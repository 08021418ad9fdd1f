import type { SimulatedLevel } from '../ticking/simulated-level.ts';
import type { World } from './world.ts';

/** One dimension of a world, as edits, commands and features see it. */
export type Level = SimulatedLevel<World>;
