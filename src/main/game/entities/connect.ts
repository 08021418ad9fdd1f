// Joins the entities to the parts of the game that they ask things of, and to the tick.
import type { GameRuleId } from '#shared/registries/game-rules.ts';
import type { Packs } from '../packs/packs.ts';
import type { FailureLog } from '../runtime/failure-log.ts';
import { LoggedFailure } from '../runtime/outcome.ts';
import type { Scoreboard } from '../scoreboard/scoreboard.ts';
import type { GameRules } from '../server/game-rules.ts';
import type { Difficulty, LevelSettings } from '../server/level-settings.ts';
import type { LoadedChunks } from '../server/loaded-chunks.ts';
import { announceEntities } from './announcing.ts';
import type { Entities } from './entities.ts';
import type { Entity } from './entity.ts';
import { damageIs, type DamageTag } from './living/traits.ts';
import type { DamageSource } from './lookups.ts';
import { entityPhase } from './turns.ts';
import { isTrue, TRUE } from './types/field.ts';

interface Parts {
  readonly entities: Entities;
  readonly packs: Packs;
  readonly scoreboard: Scoreboard;
  readonly rules: GameRules;
  readonly level: LevelSettings;
  readonly chunks: LoadedChunks;
  readonly failures: FailureLog;
}

/** The game rules that switch off a kind of damage to players. */
const DAMAGE_RULES: readonly [GameRuleId, DamageTag][] = [
  ['drowning_damage', 'is_drowning'],
  ['fall_damage', 'is_fall'],
  ['fire_damage', 'is_fire'],
  ['freeze_damage', 'is_freezing'],
];

const BY_DIFFICULTY: Record<Difficulty, (amount: number) => number> = {
  peaceful: () => 0,
  easy: (amount) => Math.min(amount / 2 + 1, amount),
  normal: (amount) => amount,
  hard: (amount) => amount * 1.5,
};

const ALWAYS_SCALED = /^minecraft:((player_)?explosion|bad_respawn_point|sonic_boom)$/;

export function connectEntities(parts: Parts): void {
  const { entities, packs, scoreboard, chunks } = parts;
  const { lookups, world } = entities;
  lookups.isOn = (rule) => parts.rules.isOn(rule);
  lookups.report = (failure) => failure instanceof LoggedFailure && parts.failures.log(failure);
  lookups.score = (objective, holder) => scoreboard.scores.get(objective, holder);
  lookups.team = (holder) => scoreboard.teams.of(holder);
  lookups.tag = (registry, id) => packs.tag(registry, id);
  lookups.damageToPlayer = (player, source, amount) => {
    if (isSpared(parts, player, source)) return 0;
    return isScaled(packs, source) ? BY_DIFFICULTY[parts.level.difficulty](amount) : amount;
  };
  entities.isChunkLoaded = (level, cx, cz) => chunks.isLoaded(level, cx, cz);
  chunks.onLoaded.add(({ dimension, cx, cz }) => entities.chunkLoaded(dimension, cx, cz));
  entities.onRemoved.add(({ isPlayer, holder }) => isPlayer || scoreboard.forget(holder));
  world.mechanics.tickingBlockEntities.areEarlyTurnsWanted = () => {
    const { isEmpty, hanging } = entities.index.nearby;
    return !isEmpty || hanging.size > 0;
  };
  announceEntities(entities);
  world.phases.add('entities', entityPhase(entities));
}

function isSpared({ entities, rules, scoreboard }: Parts, player: Entity, source: DamageSource): boolean {
  const isOff = (id: GameRuleId): boolean => rules.all.some((rule) => rule.id === id) && !rules.isOn(id);
  if (DAMAGE_RULES.some(([rule, kind]) => damageIs(source, kind, entities.lookups) && isOff(rule)))
    return true;
  if (!source.attacker?.isPlayer) return false;
  const { teams } = scoreboard;
  const friendlyFire = isTrue(teams.settingsOf(player.holder)?.get('AllowFriendlyFire') ?? TRUE);
  return isOff('pvp') || (!friendlyFire && teams.of(player.holder) === teams.of(source.attacker.holder));
}

function isScaled(packs: Packs, { type, attacker }: DamageSource): boolean {
  const scaling = (packs.json('damage_type', type) as { scaling?: unknown } | null | undefined)?.scaling;
  if (scaling === 'never') return false;
  return (
    scaling === 'always' || ALWAYS_SCALED.test(type) || (attacker?.type.living === true && !attacker.isPlayer)
  );
}
