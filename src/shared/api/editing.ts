import { z } from 'zod';
import {
  MAX_BRUSH_HEIGHT,
  MAX_BRUSH_RADIUS,
  MAX_SHELL_THICKNESS,
  MAX_STACK_COUNT,
  MAX_STROKE_POINTS,
  MAX_TERRAIN_AMOUNT,
} from '../editing/limits.ts';
import type { GameMode } from '../mcfunction/arguments/selector-types.ts';
import { MAX_COORDINATE, type Pos, type Region } from '../geometry.ts';
import { action, boxSchema, idSchema, posSchema, query, regionSchema } from './define.ts';

const updates = z.boolean();
const pattern = z.string();
const mask = z.string().optional();
const radius = z.int().min(0).max(MAX_BRUSH_RADIUS);
const points = z.array(posSchema).min(1).max(MAX_STROKE_POINTS).readonly();
const amount = z.int().min(1).max(MAX_TERRAIN_AMOUNT);
const distance = z
  .int()
  .min(-2 * MAX_COORDINATE)
  .max(2 * MAX_COORDINATE);
const offset = z.tuple([distance, distance, distance]).readonly();
const exactCoordinate = z.number().min(-MAX_COORDINATE).max(MAX_COORDINATE);
const point = z.tuple([exactCoordinate, exactCoordinate, exactCoordinate]).readonly();

export const TURNS = ['rotate 90', 'rotate 180', 'rotate 270', 'flip x', 'flip y', 'flip z'] as const;
export type Turn = (typeof TURNS)[number];

/** Those that repaint a region, and can be tried without being made. */
const regionOperations = [
  z.strictObject({
    kind: z.literal('fill'),
    region: regionSchema,
    pattern,
    mask,
    /** Only the four sides, only all six, or all six with air inside. */
    shell: z.enum(['walls', 'outline', 'hollow']).optional(),
    updates,
  }),
  /** Empties whatever stands in the region, but for a shell. */
  z.strictObject({
    kind: z.literal('hollow'),
    region: regionSchema,
    thickness: z.int().min(1).max(MAX_SHELL_THICKNESS),
    updates,
  }),
  /** Each of two blocks becomes the other, keeping the properties that are not named. Others stay. */
  z.strictObject({
    kind: z.literal('swap'),
    region: regionSchema,
    first: z.string(),
    second: z.string(),
    updates,
  }),
] as const;

export type RegionOperation = z.infer<(typeof regionOperations)[number]>;

/** Strokes over the ground, which is looked for near the height of each point. They too can be tried. */
const terrainOperations = [
  /** `amount` is the blocks to raise or lower by, or the passes to smooth in. Flattening is to the first point, or the ground under it. */
  z.strictObject({
    kind: z.literal('sculpt'),
    mode: z.enum(['raise', 'lower', 'smooth', 'flatten']),
    points,
    radius,
    amount,
    updates,
  }),
  z.strictObject({ kind: z.literal('paintGround'), points, radius, depth: amount, pattern, mask, updates }),
] as const;

export type TerrainOperation = z.infer<(typeof terrainOperations)[number]>;

/** In all of these, `block` is `STATE[{nbt}]` and `nbt` is SNBT. */
export const editingOperations = [
  /** Writes exactly this state. A block that keeps its type keeps its data, unless new data is given. */
  z.strictObject({ kind: z.literal('setblock'), pos: posSchema, block: z.string(), mask, updates }),
  /** As a player would: with its other half, and joined to its neighbours. */
  z.strictObject({ kind: z.literal('place'), pos: posSchema, block: z.string(), updates }),
  /** Places each in turn. With updates, those that nothing would hold are left out. Gives a `Laid`. */
  z.strictObject({
    kind: z.literal('lay'),
    blocks: z
      .array(z.strictObject({ pos: posSchema, block: z.string() }))
      .min(1)
      .max(MAX_STROKE_POINTS)
      .readonly(),
    updates,
  }),
  /** Takes its other half too. */
  z.strictObject({ kind: z.literal('break'), pos: posSchema, updates }),

  ...regionOperations,
  ...terrainOperations,
  /** Sets every cell of 4³ blocks that the region touches, or only those that have the biome `replace`. */
  z.strictObject({
    kind: z.literal('fillBiome'),
    region: regionSchema,
    biome: idSchema,
    replace: idSchema.optional(),
  }),
  z.strictObject({ kind: z.literal('nameWorld'), name: z.string().min(1).max(256) }),
  /** One stroke. A brush with a height is a cylinder that stands on each point, and one without is a sphere. */
  z.strictObject({
    kind: z.literal('brush'),
    points,
    radius,
    height: z.int().min(1).max(MAX_BRUSH_HEIGHT).optional(),
    pattern,
    mask,
    updates,
  }),
  z.strictObject({ kind: z.literal('line'), from: posSchema, to: posSchema, radius, pattern, mask, updates }),
  /** Removes blocks and entities. */
  z.strictObject({ kind: z.literal('delete'), region: regionSchema, updates }),

  /** The game's command, which leaves entities alone. The operation's own dimension is the destination. */
  z.strictObject({
    kind: z.literal('clone'),
    box: boxSchema,
    dimension: idSchema.optional(),
    to: posSchema,
    mask,
    mode: z.enum(['normal', 'force', 'move']),
    updates,
  }),
  z.strictObject({ kind: z.literal('move'), region: regionSchema, offset, mask, updates }),
  /** Makes `count` copies, each `offset` from the last. */
  z.strictObject({
    kind: z.literal('stack'),
    region: regionSchema,
    offset,
    count: z.int().min(1).max(MAX_STACK_COUNT),
    mask,
    updates,
  }),
  /** `clip` is the digest of an attachment. `mask` chooses among the clip's blocks. */
  z.strictObject({
    kind: z.literal('paste'),
    clip: idSchema,
    pos: posSchema,
    mask,
    biomes: z.boolean().optional(),
    updates,
  }),
  /** The game's own structure placement. */
  z.strictObject({
    kind: z.literal('placeStructure'),
    clip: idSchema,
    pos: posSchema,
    knownShape: z.boolean(),
  }),

  /** Replaces a block entity's data, or merges into it. */
  z.strictObject({
    kind: z.literal('setBlockData'),
    pos: posSchema,
    nbt: z.string(),
    merge: z.boolean().optional(),
    updates,
  }),
  z.strictObject({ kind: z.literal('addEntity'), type: idSchema, pos: point, nbt: z.string().optional() }),
  z.strictObject({
    kind: z.literal('setEntityData'),
    id: idSchema,
    nbt: z.string(),
    merge: z.boolean().optional(),
  }),
  z.strictObject({ kind: z.literal('moveEntity'), id: idSchema, pos: point }),
  z.strictObject({ kind: z.literal('removeEntity'), id: idSchema }),
] as const;

export interface Laid {
  readonly changed: number;
  readonly unsupported: number;
}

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

export interface DryRunView {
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
  'world.preview': query(selection).returns<ClipView | null>(),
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
  'clipboard.load': action({ path: z.string().max(4096) }).returns<number>(),
  /** For a browser, which can read a dropped file but cannot say where it lies. */
  'clipboard.upload': action({ name: z.string().max(4096), base64: z.string() }).returns<number>(),
  'clipboard.turn': action({ turn: z.enum(TURNS) }).returns<number>(),
  /** Stores the clipboard in the project, and returns the digest that a `paste` operation names it by. */
  'clipboard.attach': action({}).returns<string>(),
};
