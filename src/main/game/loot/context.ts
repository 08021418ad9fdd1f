import type { Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { Block } from '../../engine/ticking/block.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Entity } from '../entities/entity.ts';
import type { DamageSource } from '../entities/lookups.ts';
import type { Stack } from '../items/stack.ts';
import type { RandomSource } from '../server/random-sequences.ts';

/** What predicates, loot tables and item modifiers can ask about. A command's `Source` is one. */
export interface LootContext {
  readonly level: Level;
  readonly pos: Pos;
  /** What files call `this`. */
  readonly executor?: Entity;
  /** By default, the world's. */
  readonly random?: RandomSource;
  readonly tool?: Stack;
  readonly block?: Block;
  readonly blockEntity?: Compound;
  readonly damage?: DamageSource;
  readonly explosionRadius?: number;
  readonly luck?: number;
}

export type Predicate = (context: LootContext) => boolean;
/** A stack in the making may be air, or have a count of 0. */
export type ItemFunction = (stack: Stack, context: LootContext) => Stack;
export type Drop = (stack: Stack) => void;

export interface LootTable {
  readonly sequence: string | undefined;
  roll(context: LootContext, drop: Drop): void;
}

export function contextOf(entity: Entity): LootContext {
  return { level: entity.level, pos: entity.pos, executor: entity };
}
