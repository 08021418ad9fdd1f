import { withNamespace } from '#shared/blocks/states.ts';
import type { Pos } from '#shared/geometry.ts';
import { md5Of } from '#shared/md5.ts';
import { tag, withTags } from '#shared/nbt/tag.ts';
import type { Documents } from '../../engine/world/documents.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Entities } from '../entities/entities.ts';
import type { Entity } from '../entities/entity.ts';
import { removeEffects } from '../entities/living/effects.ts';
import { teleport } from '../entities/riding.ts';
import { sectionOf } from '../entities/table/section-index.ts';
import { PLAYER_STATE } from '../entities/types/player-fields.ts';
import { formatUuid } from '../entities/uuid.ts';
import type { Scoreboard } from '../scoreboard/scoreboard.ts';
import type { GameRules } from '../server/game-rules.ts';
import type { LevelSettings, Spawn } from '../server/level-settings.ts';
import type { LoadedChunks } from '../server/loaded-chunks.ts';
import { gameModeOf, setGameMode } from './game-mode.ts';
import { spawnPointOf } from './spawn-point.ts';
import { Triggers } from './triggers.ts';

/** In chunks. */
const VIEW_DISTANCE = 8;

/** These go back to their defaults when a player respawns. */
const LOST_AT_DEATH = [
  'AbsorptionAmount',
  'Air',
  'Fire',
  'HurtTime',
  'TicksFrozen',
  'foodLevel',
  'foodSaturationLevel',
];

const EXPERIENCE = ['XpLevel', 'XpP', 'XpTotal', 'Score'];

interface Parts {
  readonly entities: Entities;
  readonly scoreboard: Scoreboard;
  readonly level: LevelSettings;
  readonly chunks: LoadedChunks;
  readonly rules: GameRules;
}

/** What a server in offline mode gives a name. */
function offlineUuid(name: string): string {
  const digest = md5Of(`OfflinePlayer:${name}`);
  const [a, b, c, d] = [0, 4, 8, 12].map((offset) => digest.getInt32(offset));
  return formatUuid([a, (b & ~0xf000) | 0x3000, (c & 0x3fffffff) | 0x80000000, d]);
}

const standingPlace = ({ pos: [x, y, z] }: Spawn): Pos => [x + 0.5, y, z + 0.5];

/** Stand-in players: their coming and going, and their statistics. Each is an entity. */
export class Players {
  /** By player and advancement: the criteria that it has met. */
  readonly progress: Documents;
  readonly triggers = new Triggers();
  /** Runs a command as a player, from where it stands or from `pos`. `connectPlayers` sets it. */
  run: (line: string, player: Entity, pos?: Pos) => void = () => {};
  /** The NBT of those who have left, by name. */
  private readonly absent: Documents;
  private readonly parts: Parts;

  constructor(parts: Parts) {
    const { world } = parts.entities;
    this.parts = parts;
    this.absent = world.addDocuments({ name: 'absentPlayers' });
    this.progress = world.addDocuments({ name: 'advancementProgress' });
  }

  /** One that was here before has what it left with. With no place it comes to the world spawn. */
  join(name: string, place?: { level: Level; pos: Pos; yaw: number; pitch: number }): Entity {
    const { entities, level: settings } = this.parts;
    const { level, pos, yaw, pitch } = place ?? { ...settings.spawn, pos: standingPlace(settings.spawn) };
    const player = entities.addPlayer(name, level, pos, offlineUuid(name));
    const saved = this.absent.get(name);
    if (saved) player.loadKeys(saved, [...saved.keys()]);
    else setGameMode(player, settings.gameMode);
    this.absent.set(name, undefined);
    player.set('DataVersion', tag.int(player.type.version));
    player.set(PLAYER_STATE.dimension, tag.string(level.id));
    player.setRotation(yaw, pitch);
    player.setFlag('onGround', true);
    this.loadSurroundings(player);
    return player;
  }

  leave(player: Entity): void {
    this.count(player, 'custom', 'leave_game');
    this.absent.set(player.holder, withTags(player.save(), { Pos: undefined, Motion: undefined }));
    this.parts.entities.remove(player);
  }

  respawn(player: Entity): void {
    const spawn = spawnPointOf(player) ?? this.parts.level.spawn;
    removeEffects(player);
    for (const key of LOST_AT_DEATH) if (player.get(key)) player.set(key, undefined);
    if (!this.keepsBelongings(player)) for (const key of EXPERIENCE) player.set(key, undefined);
    player.set(PLAYER_STATE.sprinting, undefined);
    player.set(PLAYER_STATE.readings, undefined);
    player.set(PLAYER_STATE.dimension, tag.string(spawn.level.id));
    player.setFlag('crouching', false);
    player.setHealth(player.attribute('max_health'));
    teleport(player, spawn.level, standingPlace(spawn));
    player.setRotation(spawn.yaw, spawn.pitch);
    player.setVelocity(0, 0, 0);
    this.loadSurroundings(player);
  }

  /** Whether its items and experience outlast its death. */
  keepsBelongings(player: Entity): boolean {
    return this.parts.rules.isOn('keep_inventory') || gameModeOf(player) === 'spectator';
  }

  loadSurroundings(player: Entity): void {
    const [cx, cz] = [sectionOf(player.x), sectionOf(player.z)];
    const chunk = `${player.level.index} ${cx} ${cz}`;
    if (player.get(PLAYER_STATE.chunk)?.value === chunk) return;
    player.set(PLAYER_STATE.chunk, tag.string(chunk));
    this.parts.chunks.loadAround(player.level, cx, cz, VIEW_DISTANCE);
  }

  /** Adds to a statistic, such as `used` of `minecraft:stick`. Only the objectives that count it keep it. */
  count({ holder }: Entity, type: string, subject: string, amount = 1): void {
    this.parts.scoreboard.raise(statistic(type, subject), holder, (score) => (score + amount) | 0);
  }
}

/** The criterion of the objectives that count it. */
export function statistic(type: string, subject: string): string {
  return `minecraft.${type}:${withNamespace(subject).replace(':', '.')}`;
}
