import { z } from 'zod';
import type { PendingTick } from '../chunk.ts';
import type { DirectionName } from '../direction.ts';
import type { Pos } from '../geometry.ts';
import { boxSchema, idSchema, posSchema, query } from './define.ts';

/** One hour. */
export const MAX_PRESS_TICKS = 72_000;

export const simulationOperations = [
  /** A right-click with an empty hand. */
  z.strictObject({ kind: z.literal('use'), pos: posSchema }),
  /** Stands in for an entity on a pressure plate, a target, a tripwire or a detector rail. */
  z.strictObject({
    kind: z.literal('press'),
    pos: posSchema,
    power: z.int().min(1).max(15).optional(),
    ticks: z.int().min(1).max(MAX_PRESS_TICKS).optional(),
  }),
  /** Wakes every chunk that the box touches. With `force`, it also marks them as the game's `forceload` does. */
  z.strictObject({ kind: z.literal('forceload'), box: boxSchema, force: z.boolean().optional() }),
] as const;

/** What a `moving_piston` carries. */
export interface MovingBlock {
  /** Where it will land. It comes from the next cell, against `direction`. */
  readonly pos: Pos;
  readonly state: string;
  readonly direction: DirectionName;
  /** How far it has come: 0, 0.5 or 1. It gains 0.5 a tick. */
  readonly progress: number;
  /** For a retracting piston, whose `state` is its head: the base, which stands still at `pos`. */
  readonly base?: string;
}

/** A block as the simulation sees it. */
export interface BlockActivity {
  /** The strongest signal that reaches it. */
  readonly power: number;
  /** What a comparator reads from it, if anything. */
  readonly reading: number | null;
  readonly conducts: boolean;
  readonly push: 'moves' | 'pushOnly' | 'breaks' | 'blocks';
  readonly usable: boolean;
  /** Whether it answers to `press`, and if so whether the power can be chosen. */
  readonly pressable: 'no' | 'fixed' | 'graded';
  readonly pendingTicks: readonly PendingTick[];
  /** Its chunk holds imported ticks or block entities that have not been woken. */
  readonly asleep: boolean;
  /** What it would do in the game, and does not do here. */
  readonly notSimulated: readonly string[];
}

export const simulationRequests = {
  /** Follows the topic `tickers`, and the tick while there are any. */
  'simulation.movingBlocks': query({ dimension: idSchema }).returns<MovingBlock[]>(),
  /** Follows the topic `history`. */
  'simulation.activity': query({ dimension: idSchema, pos: posSchema }).returns<BlockActivity>(),
};
