import type { RegistryName } from '../registries/registries.ts';

/** Names that only a world and its packs know. Those of tags start with `#`. */
export type WorldNames =
  | 'objective'
  | 'team'
  | 'entity_tag'
  | 'score_holder'
  | 'player'
  | 'function'
  | 'storage'
  | 'bossbar'
  | 'stopwatch'
  | 'datapack'
  | 'dimension'
  | 'advancement'
  | 'recipe'
  | 'predicate'
  | 'loot_table'
  | 'item_modifier'
  | 'structure'
  | 'dialog'
  | 'block_tag'
  | 'item_tag'
  | 'entity_type_tag';

/** What may stand at some place in a line: these very words, or the names of a kind. */
export type Names = readonly string[] | RegistryName | 'block' | WorldNames;
