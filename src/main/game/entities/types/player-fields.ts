import type { GameMode } from '#shared/mcfunction/arguments/selector-types.ts';
import { compoundTag, tag, type Tag } from '#shared/nbt/tag.ts';
import { NO_ITEMS } from './common-fields.ts';
import { flag, float, int, ofType, rareFlag, short, string, unsaved, type Fields } from './field.ts';

/** What is kept of a player, and is no part of its NBT. */
export const PLAYER_STATE = {
  sprinting: 'tickstone:sprinting',
  /** The cursor and the crafting grid. */
  menu: 'tickstone:menu',
  /** Where it was at the end of its last turn. */
  chunk: 'tickstone:chunk',
  dimension: 'tickstone:dimension',
  /** The values of the read-only criteria, and its effects, at the end of its last turn. */
  readings: 'tickstone:readings',
  effects: 'tickstone:effects',
};

export function abilitiesOf(mode: GameMode, wasFlying = false): Tag {
  const [creative, spectator] = [mode === 'creative', mode === 'spectator'];
  return compoundTag({
    flySpeed: tag.float(0.05),
    flying: tag.byte(Number(spectator || (creative && wasFlying))),
    instabuild: tag.byte(Number(creative)),
    invulnerable: tag.byte(Number(creative || spectator)),
    mayBuild: tag.byte(Number(creative || mode === 'survival')),
    mayfly: tag.byte(Number(creative || spectator)),
    walkSpeed: tag.float(0.1),
  });
}

export const PLAYER_FIELDS: Fields = {
  EnderItems: ofType('list', NO_ITEMS),
  Fire: short(-20),
  Inventory: ofType('list', NO_ITEMS),
  Score: int(0),
  SelectedItemSlot: int(0),
  SleepTimer: short(0),
  XpLevel: int(0),
  XpP: float(0),
  XpSeed: int(0),
  XpTotal: int(0),
  abilities: ofType('compound', abilitiesOf('survival')),
  foodExhaustionLevel: float(0),
  foodLevel: int(20),
  foodSaturationLevel: float(5),
  foodTickTimer: int(0),
  playerGameType: int(0),
  recipeBook: ofType('compound', compoundTag({ recipes: NO_ITEMS, toBeDisplayed: NO_ITEMS })),
  seenCredits: flag(),
  [PLAYER_STATE.sprinting]: unsaved(rareFlag),
  [PLAYER_STATE.menu]: unsaved(ofType('list')),
  [PLAYER_STATE.chunk]: unsaved(string()),
  [PLAYER_STATE.dimension]: unsaved(string()),
  [PLAYER_STATE.readings]: unsaved(ofType('intArray')),
  [PLAYER_STATE.effects]: unsaved(string('')),
};
