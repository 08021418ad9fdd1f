// Which model each item has. From 1.21.4 a definition chooses it; before that it has the item's own name, and overrides.
import { z } from 'zod';
import { withNamespace } from '#shared/blocks/states.ts';
import type { ModelRule, ModelTest } from '#shared/custom-models.ts';
import { short } from '#shared/wording.ts';

const ITEM_DEFINITION = /^([^/]+)\/items\/(.+)\.json$/;
const OLD_ITEM_MODEL = /^([^/]+)\/models\/item\/([^/]+)\.json$/;
const CUSTOM = 'custom_model_data';
const DEEPEST = 32;

const branch = z.unknown().optional();
const choiceSchema = z.object({
  property: z.string().transform(short).optional(),
  index: z.int().default(0),
  scale: z.number().default(1),
  model: branch,
  fallback: branch,
  on_true: branch,
  on_false: branch,
  models: z.array(branch).default([]),
  cases: z.array(z.object({ when: branch, model: branch })).default([]),
  entries: z.array(z.object({ threshold: z.number().default(0), model: branch })).default([]),
});
type Choice = z.output<typeof choiceSchema>;

function customBranches({
  index,
  scale,
  on_true,
  cases,
  entries,
}: Choice): (readonly [ModelTest, unknown])[] {
  const highestFirst = entries.toSorted((a, b) => a.threshold - b.threshold).reverse();
  return [
    [{ list: 'flags', index }, on_true],
    ...cases.map(
      ({ when, model }) => [{ list: 'strings', index, oneOf: [when].flat().map(String) }, model] as const,
    ),
    ...highestFirst.map(
      ({ threshold, model }) => [{ list: 'floats', index, scale, atLeast: threshold }, model] as const,
    ),
  ];
}

/** Any other choice goes the way that it does when nothing is special about the item. */
function rulesOf(given: unknown, tests: readonly ModelTest[], depth: number): ModelRule[] {
  if (typeof given === 'string') return [{ tests, model: withNamespace(given) }];
  const choice = given && depth < DEEPEST ? choiceSchema.safeParse(given).data : undefined;
  if (!choice) return [];
  const { property, model, fallback, on_false, models, cases, entries } = choice;
  if (property === CUSTOM) {
    return [
      ...customBranches(choice).flatMap(([test, next]) => rulesOf(next, [...tests, test], depth + 1)),
      ...rulesOf(fallback ?? on_false, tests, depth + 1),
    ];
  }
  for (const next of [model, fallback, on_false, models[0], cases[0]?.model, entries[0]?.model]) {
    const rules = rulesOf(next, tests, depth + 1);
    if (rules.length > 0) return rules;
  }
  return [];
}

const definitionSchema = z.object({ model: z.unknown() }).transform(({ model }) => rulesOf(model, [], 0));

/** The last that fits wins. Those that need anything else, such as a drawn bow, never do. */
const overridesSchema = z
  .object({
    overrides: z
      .array(z.object({ predicate: z.record(z.string(), z.number()), model: z.string() }))
      .default([]),
  })
  .transform(({ overrides }) =>
    overrides.toReversed().flatMap(({ predicate, model }): ModelRule[] => {
      const needs = Object.entries(predicate).filter(([, least]) => least > 0);
      if (needs.length !== 1 || short(needs[0][0]) !== CUSTOM) return [];
      return [
        {
          tests: [{ list: 'floats', index: 0, scale: 1, atLeast: needs[0][1] }],
          model: withNamespace(model),
        },
      ];
    }),
  );

/** By item id. */
export function itemModelsIn(
  files: readonly string[],
  parse: (file: string, schema: z.ZodType<ModelRule[]>) => ModelRule[] | undefined,
): Record<string, ModelRule[]> {
  const items: Record<string, ModelRule[] | undefined> = {};
  const withDefinitions = new Set<string>();
  for (const file of files) {
    const [, namespace, item] = ITEM_DEFINITION.exec(file) ?? [];
    if (!item) continue;
    withDefinitions.add(namespace);
    items[`${namespace}:${item}`] = parse(file, definitionSchema);
  }
  for (const file of files) {
    const [, namespace, item] = OLD_ITEM_MODEL.exec(file) ?? [];
    if (!item) continue;
    const id = `${namespace}:${item}`;
    const usual = withDefinitions.has(namespace)
      ? items[id]
      : [{ tests: [], model: `${namespace}:item/${item}` }];
    // An old pack's overrides still count over a newer jar, which may be the only one that is installed.
    if (usual?.length === 1) items[id] = [...(parse(file, overridesSchema) ?? []), ...usual];
  }
  return Object.fromEntries(
    Object.entries(items).flatMap(([id, rules]) => (rules?.length ? [[id, rules]] : [])),
  );
}
