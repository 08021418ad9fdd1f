import { z } from 'zod';
import {
  MAX_BRUSH_HEIGHT,
  MAX_BRUSH_RADIUS,
  MAX_SHELL_THICKNESS,
  MAX_STACK_COUNT,
  MAX_STROKE_POINTS,
  MAX_TERRAIN_AMOUNT,
} from '../editing/limits.ts';
import { MAX_COORDINATE } from '../geometry.ts';
import { boxSchema, idSchema, posSchema, regionSchema } from './define.ts';

const updates = z.boolean();
const pattern = z.string();
const biomes = z.boolean().optional();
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
/** Made in order. What is turned keeps its minimum corner. */
export const turnsSchema = z.array(z.enum(TURNS)).max(3).readonly().optional();

/** Those that repaint a region, and can be tried without being made. */
export const regionOperations = [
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
export const terrainOperations = [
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

/** `clip` is the digest of an attachment. `mask` chooses among the clip's blocks. */
export const pasteSchema = z.strictObject({
  kind: z.literal('paste'),
  clip: idSchema,
  pos: posSchema,
  mask,
  biomes,
  updates,
});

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
  z.strictObject({
    kind: z.literal('move'),
    region: regionSchema,
    turns: turnsSchema,
    offset,
    mask,
    biomes,
    updates,
  }),
  /** Makes `count` copies, each `offset` from the last. */
  z.strictObject({
    kind: z.literal('stack'),
    region: regionSchema,
    offset,
    count: z.int().min(1).max(MAX_STACK_COUNT),
    mask,
    biomes,
    updates,
  }),
  pasteSchema,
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
