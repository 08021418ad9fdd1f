import type { Pos } from '#shared/geometry.ts';
import type { AdvancementTest } from '#shared/mcfunction/arguments/selector-types.ts';
import type { GameRuleId } from '#shared/registries/game-rules.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Stack } from '../items/stack.ts';
import type { Failure } from '../runtime/outcome.ts';
import type { Entity } from './entity.ts';

export type EntityTest = (entity: Entity) => boolean;

/** Who or what hurt an entity. */
export interface DamageSource {
  /** A damage type's id. */
  readonly type: string;
  /** What struck it, such as an arrow. */
  readonly direct?: Entity;
  /** Who is to blame, such as the archer. */
  readonly attacker?: Entity;
  readonly pos?: Pos;
}

/** What selectors, damage and movement ask of the game's other parts. Each part's `connect.ts` sets its own. */
export class Lookups {
  isOn: (rule: GameRuleId) => boolean = () => true;
  /** Logs a failure that no command is there to return. */
  report: (failure: Failure) => void = () => {};
  /** `radius` is that of an explosion in which drops decay. */
  blockDrops: (ref: BlockRef, radius?: number) => Stack[] = () => [];
  /** These two fill a container that has a loot table. */
  unpackLoot: (ref: BlockRef) => void = () => {};
  unpackCargo: (vehicle: Entity) => void = () => {};
  /** Hands a player a stack from the ground, and gives what is left. */
  give: (player: Entity, stack: Stack) => Stack | undefined = (_player, stack) => stack;
  runCommandOf: (cart: Entity) => void = () => {};
  score: (objective: string, holder: string) => number | undefined = () => undefined;
  team: (holder: string) => string | undefined = () => undefined;
  /** A tag's members, by its registry and its id without `#`. */
  tag: (registry: string, id: string) => ReadonlySet<string> | undefined = () => undefined;
  /** What is left of a blow at a player after the difficulty, the game rules and its team's. */
  damageToPlayer: (player: Entity, source: DamageSource, amount: number) => number = (
    _player,
    _source,
    amount,
  ) => amount;

  // These two are asked once, when a selector is linked. Undefined means that there is no such thing.
  advancement: (id: string, wanted: AdvancementTest) => EntityTest | undefined = () => undefined;
  predicate: (id: string) => EntityTest | undefined = () => undefined;
}
