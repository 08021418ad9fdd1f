import names from '#shared/registries/item-names.generated.json' with { type: 'json' };
import { displayName, shortId } from '../ui/format.ts';

const GAME_NAMES = new Map(Object.entries(names));

/** What the game calls an item, such as `Steak` for `cooked_beef`. */
export function itemName(id: string): string {
  return GAME_NAMES.get(shortId(id)) ?? displayName(id);
}
