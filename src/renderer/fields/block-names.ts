import names from '#shared/blocks/names.generated.json' with { type: 'json' };
import { splitState } from '#shared/blocks/states.ts';
import { displayName, shortId } from '../ui/format.ts';
import { search } from '../ui/search.ts';

const GAME_NAMES = new Map(Object.entries(names));

/** What the game calls a block, such as `Redstone dust`. Takes an id or a state. */
export function blockName(block: string): string {
  return GAME_NAMES.get(shortId(splitState(block).name)) ?? displayName(block);
}

/** The ids that match by their own words or by the game's name for them, the closest first. */
export function searchBlocks(ids: readonly string[], query: string): string[] {
  const spellings = ids.flatMap((id) =>
    [shortId(id), GAME_NAMES.get(shortId(id))].flatMap((text) => (text ? { id, text } : [])),
  );
  return [...new Set(search(spellings, shortId(query), ({ text }) => text).map(({ id }) => id))];
}
