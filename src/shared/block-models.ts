// Block states and models as resource packs write them. Our own looks take the same form.
import { z } from 'zod';
import { DIRECTION_NAMES } from './direction.ts';

const MAX_ELEMENTS = 2048;

/** In sixteenths of a block. The game allows a model to reach one block past its own. */
const length = z.number().min(-32).max(48);
const point = z.tuple([length, length, length]).readonly();
const side = z.enum(DIRECTION_NAMES);
const degrees = z.number().optional();

const face = z.object({
  texture: z.string(),
  /** Left, top, right and bottom. */
  uv: z.tuple([z.number(), z.number(), z.number(), z.number()]).readonly().optional(),
  rotation: degrees,
  cullface: side.optional().catch(undefined),
  tintindex: z.number().optional(),
});

/** About one `axis`; or, in newer models, about each in turn. */
const rotation = z.object({
  origin: z.tuple([z.number(), z.number(), z.number()]).readonly(),
  axis: z.enum(['x', 'y', 'z']).optional(),
  angle: degrees,
  x: degrees,
  y: degrees,
  z: degrees,
  rescale: z.boolean().optional(),
});

const element = z.object({
  from: point,
  to: point,
  rotation: rotation.optional(),
  shade: z.boolean().optional(),
  faces: z.partialRecord(side, face),
});

const sprite = z.object({ sprite: z.string() }).transform(({ sprite }) => sprite);

const triple = z.tuple([z.number(), z.number(), z.number()]).readonly().optional();
/** In degrees and sixteenths. */
const itemTransform = z.object({ rotation: triple, translation: triple, scale: triple });

export const blockModelSchema = z.object({
  parent: z.string().optional(),
  /** Ids, or `#` and the name of another. */
  textures: z.record(z.string(), z.union([z.string(), sprite])).optional(),
  elements: z.array(element).max(MAX_ELEMENTS).optional(),
  /** How it is placed as an item, by display context. */
  display: z.record(z.string(), itemTransform).optional().catch(undefined),
});

const placed = z.object({ model: z.string(), x: degrees, y: degrees, uvlock: z.boolean().optional() });
/** The game picks from a list by position. Always taking the first lets like faces merge. */
const choice = z.union([placed, z.tuple([placed], placed).transform(([first]) => first)]);

/** `AND` and `OR` hold further conditions. Any other key is a property, and its value lists what it may be: `a|b`. */
export interface PartCondition {
  readonly [key: string]: string | readonly PartCondition[];
}

const condition: z.ZodType<PartCondition> = z.lazy(() =>
  z.record(z.string(), z.union([z.array(condition), z.coerce.string()])),
);

export const blockStateFileSchema = z.object({
  variants: z.record(z.string(), choice).optional(),
  multipart: z.array(z.object({ when: condition.optional(), apply: choice })).optional(),
});

export type Face = z.output<typeof face>;
export type ElementRotation = z.output<typeof rotation>;
export type Element = z.output<typeof element>;
export type ItemTransform = z.output<typeof itemTransform>;
export type PlacedModel = z.output<typeof placed>;
export type BlockModel = z.output<typeof blockModelSchema>;
export type BlockStateFile = z.output<typeof blockStateFileSchema>;

/** The game draws fluids in code, so no model names these. */
export const FLUID_TEXTURES = { water: 'minecraft:block/water_still', lava: 'minecraft:block/lava_still' };
