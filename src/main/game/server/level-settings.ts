import type { Pos } from '#shared/geometry.ts';
import { GAME_MODES, type GameMode } from '#shared/mcfunction/arguments/selector-types.ts';
import { compound, getString, tag } from '#shared/nbt/tag.ts';
import type { Documents } from '../../engine/world/documents.ts';
import type { Level } from '../../engine/world/level.ts';
import type { World } from '../../engine/world/world.ts';
import { NumbersDocument } from './numbers-document.ts';

export const DIFFICULTIES = ['peaceful', 'easy', 'normal', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

export interface Spawn {
  readonly level: Level;
  readonly pos: Pos;
  readonly yaw: number;
  readonly pitch: number;
}

/** What `level.dat` says of the world as a whole. */
export class LevelSettings {
  private readonly world: World;
  private readonly settings: Documents;
  private readonly modes: NumbersDocument<'difficulty' | 'gameMode'>;
  private readonly spawnPoint: NumbersDocument<'dimension' | 'x' | 'y' | 'z' | 'yaw' | 'pitch'>;

  constructor(world: World, settings: Documents) {
    const [x, y, z] = world.info.spawn;
    this.world = world;
    this.settings = settings;
    this.modes = new NumbersDocument(settings, 'modes', { difficulty: 2, gameMode: 0 });
    this.spawnPoint = new NumbersDocument(settings, 'spawn', { dimension: 0, x, y, z, yaw: 0, pitch: 0 });
  }

  get spawn(): Spawn {
    const { spawnPoint: point } = this;
    return {
      level: this.world.levels[point.get('dimension')],
      pos: [point.get('x'), point.get('y'), point.get('z')],
      yaw: point.get('yaw'),
      pitch: point.get('pitch'),
    };
  }

  set spawn({ level, pos: [x, y, z], yaw, pitch }: Spawn) {
    this.spawnPoint.set({ dimension: level.index, x, y, z, yaw, pitch });
  }

  get difficulty(): Difficulty {
    return DIFFICULTIES[this.modes.get('difficulty')];
  }

  set difficulty(difficulty: Difficulty) {
    this.modes.set({ difficulty: DIFFICULTIES.indexOf(difficulty) });
  }

  /** The one that new players get. */
  get gameMode(): GameMode {
    return GAME_MODES[this.modes.get('gameMode')];
  }

  set gameMode(mode: GameMode) {
    this.modes.set({ gameMode: GAME_MODES.indexOf(mode) });
    if (!this.isImported) this.settings.set('gameModeChosen', compound({ chosen: tag.byte(1) }));
  }

  /** A project that came from no world is exported as creative, until a mode is chosen for it. */
  get savedGameMode(): GameMode {
    return this.isImported || this.settings.get('gameModeChosen') ? this.gameMode : 'creative';
  }

  private get isImported(): boolean {
    return this.world.info.source?.kind === 'world';
  }

  /** Undefined unless it has been changed from the imported one. */
  get name(): string | undefined {
    return getString(this.settings.get('name'), 'name');
  }

  set name(name: string) {
    this.settings.set('name', compound({ name: tag.string(name) }));
  }

  get seed(): bigint {
    const stored = this.settings.get('seed')?.get('seed');
    return stored?.type === 'long' ? stored.value : 0n;
  }

  set seed(seed: bigint) {
    this.settings.set('seed', seed === 0n ? undefined : compound({ seed: tag.long(seed) }));
  }
}
