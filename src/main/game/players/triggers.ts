import type { Pos } from '#shared/geometry.ts';
import type { Entity } from '../entities/entity.ts';
import type { DamageSource } from '../entities/lookups.ts';
import type { Stack } from '../items/stack.ts';

/** What an advancement's criterion can ask about a thing that a player did. */
export interface TriggerEvent {
  readonly item?: Stack;
  readonly entity?: Entity;
  /** A block. */
  readonly pos?: Pos;
  readonly damage?: DamageSource;
  readonly dealt?: number;
  readonly taken?: number;
  /** A dimension that was left. */
  readonly from?: string;
  /** A recipe's or a loot table's. */
  readonly id?: string;
}

/** Triggers go by their ids with no namespace. `connectPlayers` sets both functions. */
export class Triggers {
  /** Whether any advancement has a criterion with this trigger. */
  isHeard: (trigger: string) => boolean = () => false;
  raise: (trigger: string, player: Entity, event?: TriggerEvent) => void = () => {};
}
