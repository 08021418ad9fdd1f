import type { Documents } from '../engine/world/documents.ts';
import type { Level } from '../engine/world/level.ts';
import type { World } from '../engine/world/world.ts';
import { connectEntities } from './entities/connect.ts';
import { Entities } from './entities/entities.ts';
import type { PackStore } from './packs/pack-store.ts';
import { Packs } from './packs/packs.ts';
import { Players } from './players/players.ts';
import { Recipes } from './recipes/recipes.ts';
import { FailureLog } from './runtime/failure-log.ts';
import { Scoreboard } from './scoreboard/scoreboard.ts';
import { WorldBorder } from './server/border.ts';
import { Chat } from './server/chat.ts';
import { GameRules } from './server/game-rules.ts';
import { LevelSettings } from './server/level-settings.ts';
import { LoadedChunks } from './server/loaded-chunks.ts';
import { RandomSequences } from './server/random-sequences.ts';
import { ScheduledFunctions } from './server/scheduled-functions.ts';
import { GameTime } from './server/time.ts';
import { Weather } from './server/weather.ts';
import { TestState } from './testing/test-state.ts';

/**
 * The state that the game's commands work on, part by part. A part is given what it needs when it is made, and never
 * this whole. Make it before history opens, since the parts add tables.
 */
export class Game {
  readonly world: World;
  /** The project's DataVersion, which decides the grammar and the rules. */
  readonly version: number;
  readonly packs: Packs;
  readonly recipes: Recipes;
  readonly entities: Entities;
  readonly scoreboard: Scoreboard;
  /** Command storage, by id. An empty one is absent. */
  readonly storage: Documents;
  /** By id, each as the game saves it. */
  readonly bossbars: Documents;
  readonly stopwatches: Documents;
  readonly rules: GameRules;
  readonly level: LevelSettings;
  readonly time: GameTime;
  readonly weather: Weather;
  readonly randomSequences: RandomSequences;
  readonly scheduled: ScheduledFunctions;
  readonly chunks: LoadedChunks;
  readonly failures: FailureLog;
  readonly chat: Chat;
  readonly players: Players;
  readonly tests: TestState;
  /** Holds the small parts, each under a key of its own. */
  readonly settings: Documents;

  constructor(world: World, store: PackStore) {
    this.world = world;
    this.version = world.info.dataVersion;
    this.packs = new Packs(world, store);
    this.recipes = new Recipes(world, this.packs);
    this.entities = new Entities(world);
    this.settings = world.addDocuments({
      name: 'settings',
      eventType: 'setting',
      label: (key) => `The ${key.replace(/[A-Z]/g, ' $&').toLowerCase()}`,
    });
    this.scoreboard = new Scoreboard(world, this.settings);
    this.storage = world.addDocuments({
      name: 'commandStorage',
      eventType: 'data',
      label: (id) => `Storage ${id}`,
    });
    this.bossbars = world.addDocuments({
      name: 'bossbars',
      eventType: 'bossbar',
      label: (id) => `Bossbar ${id}`,
    });
    this.stopwatches = world.addDocuments({ name: 'stopwatches' });
    this.rules = new GameRules(this.settings, this.version);
    this.level = new LevelSettings(world, this.settings);
    this.time = new GameTime(world, this.settings, this.rules);
    this.weather = new Weather(this.settings, this.time, this.rules);
    this.randomSequences = new RandomSequences(world, this.settings, this.level);
    this.scheduled = new ScheduledFunctions(world, this.time);
    this.chunks = new LoadedChunks(world);
    this.failures = new FailureLog(world);
    this.chat = new Chat(world);
    this.players = new Players(this);
    this.tests = new TestState(world, this.chat);

    connectEntities(this);
  }

  borderOf(level: Level): WorldBorder {
    return new WorldBorder(this.settings, this.time, level);
  }
}
