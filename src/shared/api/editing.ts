import { z } from 'zod';
import type { Pos, Region } from '../geometry.ts';
import type { GameMode } from '../mcfunction/arguments/selector-types.ts';
import { action, idSchema, posSchema, query, regionSchema } from './define.ts';
import {
  pasteSchema,
  regionOperations,
  terrainOperations,
  TURNS,
  turnsSchema,
} from './editing-operations.ts';

export interface WorldSettings {
  /** The imported world's own have not been read, so these are only the defaults and any changes. */
  readonly unread: boolean;
  readonly name: string;
  readonly spawn: {
    readonly dimension: string;
    readonly pos: Pos;
    readonly yaw: number;
    readonly pitch: number;
  };
  readonly gameMode: GameMode;
  readonly difficulty: string;
  /** By their names of today. A rule that is on or off has 1 or 0. */
  readonly rules: Readonly<Record<string, number>>;
}

export interface BlockView {
  readonly state: string;
  /** SNBT, without coordinates. */
  readonly nbt: string | null;
}

export interface EntityView {
  readonly id: string;
  /** Such as `minecraft:armor_stand`. */
  readonly type: string;
  /** Its custom name as plain text, or else its type in words. */
  readonly label: string;
  readonly pos: Pos;
}

export interface ClipView {
  readonly size: Pos;
  readonly entities: number;
  readonly hasBiomes: boolean;
  /** State texts; the empty text is no block. */
  readonly states: readonly string[];
  /** Packed, with palettes of places in `states`. Empty when the clip is too large to preview. */
  readonly sections: readonly { readonly pos: Pos; readonly packed: Uint8Array }[];
}

interface DryRunView {
  readonly changed: number;
  /** The cells that would change. Null where they are too scattered to list. */
  readonly cells: Region | null;
  /** The new blocks, with their 0 0 0 at `origin`. */
  readonly blocks: ClipView;
  readonly origin: Pos;
  readonly warnings: readonly string[];
}

export interface Selection {
  readonly dimension: string;
  readonly region: Region;
}

const selection = { dimension: idSchema, region: regionSchema };

export const editingRequests = {
  /** Follows the topics `blocks` and `blockEntities`. */
  'world.block': query({ dimension: idSchema, pos: posSchema }).returns<BlockView>(),
  /** By name, most common first and without air. Null for a region too large to count at once. Follows `blocks`. */
  'world.count': query(selection).returns<Record<string, number> | null>(),
  /** What a copy of the region would look like. Null for one too large to preview. */
  'world.preview': query({ ...selection, turns: turnsSchema }).returns<ClipView | null>(),
  /** What an operation would change. Null for one too large to try at once. Follows `blocks`. */
  'world.dryRun': query({
    dimension: idSchema,
    operation: z.discriminatedUnion('kind', [...regionOperations, ...terrainOperations]),
  }).returns<DryRunView | null>(),
  /** The state that a `place` operation would write there, joined to its neighbours. Follows `blocks`. */
  'world.joinedState': query({ dimension: idSchema, pos: posSchema, state: z.string() }).returns<string>(),
  /** The blocks joined to this one: those of its own type, or any but air. */
  'world.connected': query({ dimension: idSchema, pos: posSchema, sameType: z.boolean() }).returns<Region>(),
  /** Follows the topic `biomes`. */
  'world.biome': query({ dimension: idSchema, pos: posSchema }).returns<string>(),
  /** The game's and the packs'. Follows the topic `packs`. */
  'world.biomeIds': query({}).returns<string[]>(),
  /** The blocks of the ground around a place that have this biome. Follows `biomes` and `blocks`. */
  'world.biomeGround': query({ dimension: idSchema, near: posSchema, biome: idSchema }).returns<Region>(),
  /** As an exported world would have them. Follows the topic `settings`. */
  'world.settings': query({}).returns<WorldSettings>(),
  /** Nearest first. Follows the topic `entities`. */
  'world.entities': query({
    dimension: idSchema,
    near: posSchema,
    radius: z.int().min(1).max(128),
    limit: z.int().min(1).max(1000),
  }).returns<EntityView[]>(),
  /** `nbt` is SNBT. Null once it has gone. Follows the topic `entities`. */
  'world.entity': query({ dimension: idSchema, id: idSchema }).returns<
    (EntityView & { nbt: string }) | null
  >(),

  /** What this client's console commands work on. Follows the topic `selection`, which those commands touch. */
  'selection.get': query({}).returns<Selection | null>(),
  'selection.set': action(selection).returns(),

  /** Also takes up whatever another project has copied since. Follows the topic `clipboard`. */
  'clipboard.view': action({}).returns<ClipView | null>(),
  /** Each of these returns the number of cells on the clipboard. */
  'clipboard.copy': action(selection).returns<number>(),
  'clipboard.cut': action({ ...selection, updates: z.boolean() }).returns<number>(),
  'clipboard.load': action({ path: z.string().max(4096) }).returns<number>(),
  /** For a browser, which can read a dropped file but cannot say where it lies. */
  'clipboard.upload': action({ name: z.string().max(4096), base64: z.string() }).returns<number>(),
  'clipboard.turn': action({ turn: z.enum(TURNS) }).returns<number>(),
  /** Stores the clipboard in the project, and returns the digest that a `paste` operation names it by. */
  'clipboard.attach': action({}).returns<string>(),
  /** Attaches the clipboard and pastes it, with no other action between. Returns how many blocks changed. */
  'clipboard.paste': action({
    dimension: idSchema,
    paste: pasteSchema.omit({ clip: true }),
  }).returns<unknown>(),
};
