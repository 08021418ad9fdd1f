// Which model each item has. From 1.21.4 a definition chooses it; before that it has the item's own name.
import { z } from 'zod';
import { withNamespace } from '#shared/blocks/states.ts';

const ITEM_DEFINITION = /^([^/]+)\/items\/(.+)\.json$/;
const OLD_ITEM_MODEL = /^([^/]+)\/models\/item\/([^/]+)\.json$/;

/** Where a choice keeps the model that shows when nothing is special about the item, in the order to try. */
const USUAL_BRANCHES = ['model', 'fallback', 'on_false', 'models', 'cases', 'entries'];
const DEEPEST = 32;

function usualModel(choice: unknown, depth = 0): string | undefined {
  if (typeof choice === 'string') return choice;
  if (typeof choice !== 'object' || choice === null || depth > DEEPEST) return undefined;
  if (Array.isArray(choice)) return usualModel(choice[0], depth + 1);
  const branches = new Map(Object.entries(choice));
  return USUAL_BRANCHES.map((key) => usualModel(branches.get(key), depth + 1)).find(Boolean);
}

export const itemDefinitionSchema = z
  .object({ model: z.unknown() })
  .transform(({ model }) => usualModel(model));

/** By item id. `defined` reads a definition's model. */
export function itemModelsIn(
  files: readonly string[],
  defined: (file: string) => string | undefined,
): Record<string, string> {
  const models: Record<string, string> = {};
  const withDefinitions = new Set<string>();
  for (const file of files) {
    const [, namespace, item] = ITEM_DEFINITION.exec(file) ?? [];
    const model = item && defined(file);
    if (item) withDefinitions.add(namespace);
    if (model) models[`${namespace}:${item}`] = withNamespace(model);
  }
  for (const file of files) {
    const [, namespace, item] = OLD_ITEM_MODEL.exec(file) ?? [];
    if (item && !withDefinitions.has(namespace)) models[`${namespace}:${item}`] = `${namespace}:item/${item}`;
  }
  return models;
}
