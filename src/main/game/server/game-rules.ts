import { NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { Listeners } from '#shared/listeners.ts';
import { EMPTY_COMPOUND, getNumber, tag, withTags } from '#shared/nbt/tag.ts';
import {
  gameRulesOf,
  type GameRule,
  type GameRuleId,
  type GameRuleValue,
} from '#shared/registries/game-rules.ts';
import type { Documents } from '../../engine/world/documents.ts';

/** The key of the rules' document among the settings. */
export const GAME_RULES_KEY = 'gameRules';

/** By their names of today, in every version. Only those that differ from their defaults are stored. */
export class GameRules {
  /** Those that the project's version has. */
  readonly all: readonly GameRule[];
  /** Told just before a rule changes. */
  readonly changing = new Listeners<GameRuleId>();
  private readonly settings: Documents;
  private readonly defaults: ReadonlyMap<GameRuleId, GameRuleValue>;

  constructor(settings: Documents, version: number) {
    this.settings = settings;
    this.all = gameRulesOf(version);
    // Before there was a rule, the game did what its default does.
    this.defaults = new Map(
      [...gameRulesOf(NEWEST_TABLE), ...this.all].map((rule) => [rule.id, rule.default]),
    );
  }

  /** A rule that is on or off gives 1 or 0. */
  number(id: GameRuleId): number {
    return getNumber(this.settings.get(GAME_RULES_KEY), id) ?? Number(this.defaults.get(id) ?? 0);
  }

  isOn(id: GameRuleId): boolean {
    return this.number(id) !== 0;
  }

  set(id: GameRuleId, value: GameRuleValue): void {
    if (Number(value) === this.number(id)) return;
    this.changing.emit(id);
    const stored = Number(value) === Number(this.defaults.get(id)) ? undefined : tag.int(Number(value));
    const rules = withTags(this.settings.get(GAME_RULES_KEY) ?? EMPTY_COMPOUND, { [id]: stored });
    this.settings.set(GAME_RULES_KEY, rules.size > 0 ? rules : undefined);
  }
}
