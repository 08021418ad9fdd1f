import type { Compound } from '../../nbt/tag.ts';
import type { IdOrTag } from './ids.ts';
import type { NumberRange } from './range.ts';

export const GAME_MODES = ['survival', 'creative', 'adventure', 'spectator'] as const;
export type GameMode = (typeof GAME_MODES)[number];

export const SORTS = ['arbitrary', 'nearest', 'furthest', 'random'] as const;
export type Sort = (typeof SORTS)[number];

/** Whether an advancement is done, or whether each of these criteria is. */
export type AdvancementTest = boolean | ReadonlyMap<string, boolean>;

export type SelectorFilter =
  /** An empty tag means no tags, and an empty team no team. */
  | { readonly kind: 'tag' | 'team' | 'name'; readonly negated: boolean; readonly name: string }
  | { readonly kind: 'type'; readonly negated: boolean; readonly type: IdOrTag }
  | { readonly kind: 'gamemode'; readonly negated: boolean; readonly mode: GameMode }
  | { readonly kind: 'nbt'; readonly negated: boolean; readonly pattern: Compound }
  | { readonly kind: 'predicate'; readonly negated: boolean; readonly id: string }
  | { readonly kind: 'scores'; readonly scores: ReadonlyMap<string, NumberRange> }
  | { readonly kind: 'advancements'; readonly advancements: ReadonlyMap<string, AdvancementTest> }
  /** A range of angles wraps, so its minimum may be the greater. */
  | { readonly kind: 'level' | 'x_rotation' | 'y_rotation'; readonly range: NumberRange };

export interface Selector {
  readonly kind: 'selector';
  /** The letter after `@`. */
  readonly base: 'p' | 'a' | 'r' | 's' | 'e' | 'n';
  /** By its letter, or by `type=player`, `gamemode`, `level` or `advancements`. */
  readonly playersOnly: boolean;
  /** Whether a position, a box or a distance confines it to the current dimension. */
  readonly currentDimension: boolean;
  /** The letter's own, unless the option is given. With no limit it is infinite. */
  readonly limit: number;
  readonly sort: Sort;
  readonly x: number | undefined;
  readonly y: number | undefined;
  readonly z: number | undefined;
  readonly dx: number | undefined;
  readonly dy: number | undefined;
  readonly dz: number | undefined;
  readonly distance: NumberRange | undefined;
  /** In the order typed. */
  readonly filters: readonly SelectorFilter[];
  /** As it was typed. */
  readonly text: string;
}

/** A selector, a player's name or an entity's UUID. */
export type EntityTarget =
  | Selector
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'uuid'; readonly uuid: string };

/** A selector, any name, or `*`. */
export type ScoreHolder =
  Selector | { readonly kind: 'name'; readonly name: string } | { readonly kind: 'all' };

/** Text, and the selectors in it. */
export type Message = readonly (string | Selector)[];
