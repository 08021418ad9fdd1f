// The files of recipes and jukebox songs, in any version's form.
import { z } from 'zod';

const choice = z.union([
  z.string(),
  z.object({ item: z.string() }).transform(({ item }) => item),
  z.object({ tag: z.string() }).transform((written) => `#${written.tag}`),
]);
const ingredient = z.union([choice.transform((only) => [only]), z.array(choice)]);
const count = z.int().min(1).max(99);
const result = z.union([
  z.string().transform((id) => ({ id, count: 1, components: {} })),
  z.object({
    id: z.string(),
    count: count.default(1),
    components: z.record(z.string(), z.unknown()).default({}),
  }),
  z
    .object({ item: z.string(), count: count.default(1) })
    .transform(({ item, ...rest }) => ({ id: item, ...rest, components: {} })),
]);
const range = z.union([
  z.int().transform((only) => ({ min: only, max: only })),
  z.tuple([z.int(), z.int()]).transform(([min, max]) => ({ min, max })),
  z.object({ min: z.int().default(1), max: z.int().default(8) }),
]);

export type RecipeResult = z.output<typeof result>;

/** By kind. `type` tells which one a file is. */
export const RECIPE_SCHEMAS = {
  type: z.object({ type: z.string() }),
  shaped: z.object({
    pattern: z.array(z.string().max(3)).min(1).max(3),
    key: z.record(z.string(), ingredient),
    result,
  }),
  shapeless: z.object({ ingredients: z.array(ingredient).min(1).max(9), result }),
  transmute: z.object({
    input: ingredient,
    material: ingredient,
    result,
    material_count: range.default({ min: 1, max: 1 }),
    add_material_count_to_result: z.boolean().default(false),
  }),
  dye: z.object({ target: ingredient, dye: ingredient, result }),
  imbue: z.object({ source: ingredient, material: ingredient, result }),
  cooking: z.object({ ingredient, result, cookingtime: z.int().optional() }),
};

export const songSchema = z.object({
  comparator_output: z.int().min(0).max(15),
  length_in_seconds: z.number().positive(),
});
