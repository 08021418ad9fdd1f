// The block in hand as a pattern, and back.
import type { BlockCatalog } from '#shared/blocks/catalog.ts';
import { isAirName, printState, splitState } from '#shared/blocks/states.ts';
import { parsePattern } from '#shared/editing/block-syntax.ts';
import { catchingRefusal } from '#shared/errors.ts';
import { shortId } from '../../ui/format.ts';

/** Without the properties that go without saying. */
export function patternOf(state: string, catalog: BlockCatalog): string {
  const { name, properties } = splitState(state);
  const defaults = catalog.complete(name, {});
  const chosen = Object.entries(properties).filter(([key, value]) => defaults[key] !== value);
  return shortId(printState(name, Object.fromEntries(chosen)));
}

/** The state, if the pattern is just one that can be held. */
export function onlyBlockOf(pattern: string, catalog: BlockCatalog): string | undefined {
  const entries = catchingRefusal(
    () => parsePattern(pattern.trim(), catalog),
    () => [],
  );
  if (entries.length !== 1) return undefined;
  const [{ name, properties, nbt, keepsProperties }] = entries;
  if (!name || nbt || keepsProperties || isAirName(name)) return undefined;
  return printState(name, catalog.complete(name, properties));
}
