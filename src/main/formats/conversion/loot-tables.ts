import { at, blockEntity, components, entity, renamed, type Renames, type Rule } from './rule.ts';

/** Wherever a container or a mob names one of the game's tables. */
export function lootTables(names: Renames): Rule[] {
  return [
    blockEntity('*', renamed(names, 'LootTable')),
    entity('*', renamed(names, 'LootTable'), renamed(names, 'DeathLootTable')),
    components('*', at('minecraft:container_loot', renamed(names, 'loot_table'))),
  ];
}
