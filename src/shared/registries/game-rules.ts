// The game's rules. 1.21.11 renamed them all, and turned the three `disable…` rules around.
import { dataVersionOf } from '../blocks/versions.ts';
import { MAX_INT, MIN_INT } from '../java-numbers.ts';

export type GameRuleValue = boolean | number;

interface Details {
  readonly since?: string;
  /** The first release without it. */
  readonly until?: string;
  readonly min?: number;
  readonly max?: number;
  /** The old name means the opposite. */
  readonly inverted?: true;
}

const RENAMED = '1.21.11';

/** By today's name: the old name, and the default. Rules that were dropped are named in today's manner. */
const RULES = {
  advance_time: ['doDaylightCycle', true],
  advance_weather: ['doWeatherCycle', true],
  allow_entering_nether_using_portals: ['allowEnteringNetherUsingPortals', true, { since: '1.21.9' }],
  allow_fire_ticks_away_from_player: [
    'allowFireTicksAwayFromPlayer',
    false,
    { since: '1.21.5', until: RENAMED },
  ],
  block_drops: ['doTileDrops', true],
  block_explosion_drop_decay: ['blockExplosionDropDecay', true, { since: '1.19.3' }],
  command_block_output: ['commandBlockOutput', true],
  command_blocks_work: ['commandBlocksEnabled', true, { since: '1.21.9' }],
  do_fire_tick: ['doFireTick', true, { until: RENAMED }],
  drowning_damage: ['drowningDamage', true, { since: '1.15' }],
  elytra_movement_check: ['disableElytraMovementCheck', true, { inverted: true }],
  ender_pearls_vanish_on_death: ['enderPearlsVanishOnDeath', true, { since: '1.20.2' }],
  entity_drops: ['doEntityDrops', true],
  fall_damage: ['fallDamage', true, { since: '1.15' }],
  fire_damage: ['fireDamage', true, { since: '1.15' }],
  fire_spread_radius_around_player: ['', 128, { since: RENAMED, min: -1 }],
  forgive_dead_players: ['forgiveDeadPlayers', true, { since: '1.16' }],
  freeze_damage: ['freezeDamage', true, { since: '1.17' }],
  global_sound_events: ['globalSoundEvents', true, { since: '1.19.3' }],
  immediate_respawn: ['doImmediateRespawn', false, { since: '1.15' }],
  keep_inventory: ['keepInventory', false],
  lava_source_conversion: ['lavaSourceConversion', false, { since: '1.19.3' }],
  limited_crafting: ['doLimitedCrafting', false],
  locator_bar: ['locatorBar', true, { since: '1.21.6' }],
  log_admin_commands: ['logAdminCommands', true],
  max_block_modifications: ['commandModificationBlockLimit', 32768, { since: '1.19.4', min: 1 }],
  max_command_forks: ['maxCommandForkCount', 65536, { since: '1.20.3' }],
  max_command_sequence_length: ['maxCommandChainLength', 65536],
  max_entity_cramming: ['maxEntityCramming', 24],
  max_minecart_speed: ['minecartMaxSpeed', 8, { since: '1.21.2', min: 1, max: 1000 }],
  max_snow_accumulation_height: ['snowAccumulationHeight', 1, { since: '1.19.3', max: 8 }],
  mob_drops: ['doMobLoot', true],
  mob_explosion_drop_decay: ['mobExplosionDropDecay', true, { since: '1.19.3' }],
  mob_griefing: ['mobGriefing', true],
  natural_health_regeneration: ['naturalRegeneration', true],
  player_movement_check: ['disablePlayerMovementCheck', true, { since: '1.21.2', inverted: true }],
  players_nether_portal_creative_delay: ['playersNetherPortalCreativeDelay', 0, { since: '1.20.3' }],
  players_nether_portal_default_delay: ['playersNetherPortalDefaultDelay', 80, { since: '1.20.3' }],
  players_sleeping_percentage: ['playersSleepingPercentage', 100, { since: '1.17' }],
  projectiles_can_break_blocks: ['projectilesCanBreakBlocks', true, { since: '1.20.3' }],
  pvp: ['pvp', true, { since: '1.21.9' }],
  raids: ['disableRaids', true, { since: '1.14.3', inverted: true }],
  random_tick_speed: ['randomTickSpeed', 3],
  reduced_debug_info: ['reducedDebugInfo', false],
  respawn_radius: ['spawnRadius', 10],
  send_command_feedback: ['sendCommandFeedback', true],
  show_advancement_messages: ['announceAdvancements', true],
  show_death_messages: ['showDeathMessages', true],
  spawn_chunk_radius: ['spawnChunkRadius', 2, { since: '1.20.5', until: '1.21.9', max: 32 }],
  spawn_mobs: ['doMobSpawning', true],
  spawn_monsters: ['spawnMonsters', true, { since: '1.21.9' }],
  spawn_patrols: ['doPatrolSpawning', true, { since: '1.15.2' }],
  spawn_phantoms: ['doInsomnia', true, { since: '1.15' }],
  spawn_wandering_traders: ['doTraderSpawning', true, { since: '1.15.2' }],
  spawn_wardens: ['doWardenSpawning', true, { since: '1.19' }],
  spawner_blocks_work: ['spawnerBlocksEnabled', true, { since: '1.21.9' }],
  spectators_generate_chunks: ['spectatorsGenerateChunks', true],
  spread_vines: ['doVinesSpread', true, { since: '1.19.4' }],
  tnt_explodes: ['tntExplodes', true, { since: '1.21.5' }],
  tnt_explosion_drop_decay: ['tntExplosionDropDecay', false, { since: '1.19.3' }],
  universal_anger: ['universalAnger', false, { since: '1.16' }],
  water_source_conversion: ['waterSourceConversion', true, { since: '1.19.3' }],
} satisfies Record<string, [oldName: string, byDefault: GameRuleValue, details?: Details]>;

export type GameRuleId = keyof typeof RULES;

/** A rule as one version has it. */
export interface GameRule {
  /** The same in every version: today's name, with no namespace. */
  readonly id: GameRuleId;
  /** As this version's commands spell it. From 1.21.11 it may take the namespace, and is saved with it. */
  readonly name: string;
  /** As it was spelled before 1.21.11. Empty for a rule that is newer. */
  readonly oldName: string;
  /** Whether `name` means the opposite of `id`, as `disableRaids` does of `raids`. */
  readonly inverted: boolean;
  readonly type: 'boolean' | 'integer';
  /** In the sense of `id`. */
  readonly default: GameRuleValue;
  readonly min: number;
  readonly max: number;
}

/** The first version with today's names. */
export const GAME_RULES_RENAMED = dataVersionOf(RENAMED);

/** Before the renaming, the other rules took any int. */
const ALWAYS_BOUNDED: readonly string[] = ['max_minecart_speed', 'spawn_chunk_radius'];

export function gameRulesOf(dataVersion: number): GameRule[] {
  const renamed = dataVersion >= GAME_RULES_RENAMED;
  return Object.entries<[string, GameRuleValue, Details?]>(RULES).flatMap(([id, row]) => {
    const [oldName, byDefault, { since, until, min = 0, max = MAX_INT, inverted = false } = {}] = row;
    if (since && dataVersion < dataVersionOf(since)) return [];
    if (until && dataVersion >= dataVersionOf(until)) return [];
    const bounded = renamed || ALWAYS_BOUNDED.includes(id);
    return {
      id: id as GameRuleId,
      name: renamed ? id : oldName,
      oldName,
      inverted: inverted && !renamed,
      type: typeof byDefault === 'boolean' ? 'boolean' : 'integer',
      default:
        id === 'players_nether_portal_creative_delay' && dataVersion < dataVersionOf('1.21.4')
          ? 1
          : byDefault,
      min: bounded ? min : MIN_INT,
      max: bounded ? max : MAX_INT,
    };
  });
}
