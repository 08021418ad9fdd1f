// Game rules, and what else says how the world is played.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { GAME_MODES } from '#shared/mcfunction/arguments/selector-types.ts';
import { compoundTag, getCompound, getNumber, getString, numberOf, tag, type Tag } from '#shared/nbt/tag.ts';
import { OVERWORLD } from '#shared/project.ts';
import { GAME_RULES_RENAMED, type GameRule } from '#shared/registries/game-rules.ts';
import { DIFFICULTIES } from '../../game/server/level-settings.ts';
import { getPos, getVector } from '../tags.ts';
import { VERSION } from '../versions.ts';
import { flag, summary, type SavedPart } from './part.ts';
import { inFile, inLevel, type Place, type SavedFiles } from './saved-files.ts';

const SPAWN_ANGLE_FROM = dataVersionOf('1.16.2');

function rulesPlace(files: SavedFiles): Place {
  if (files.apart) return inFile(files.dataFile('game_rules'));
  return inLevel(files.version < GAME_RULES_RENAMED ? 'GameRules' : 'game_rules');
}

const ruleKey = ({ name }: GameRule, version: number): string =>
  version < GAME_RULES_RENAMED ? name : `minecraft:${name}`;

/** Until they were renamed, rules were saved as text. */
function readRule(rule: GameRule, saved: Tag): number {
  const number =
    numberOf(saved) ?? (rule.type === 'boolean' ? Number(saved.value === 'true') : Number(saved.value) | 0);
  return rule.inverted ? Number(!number) : number;
}

function writeRule({ type, inverted }: GameRule, value: number, version: number): Tag {
  if (version >= GAME_RULES_RENAMED) return type === 'boolean' ? flag(value !== 0) : tag.int(value);
  return tag.string(String(type === 'boolean' ? (value !== 0) !== inverted : value));
}

export const gameRules: SavedPart = {
  name: 'game rules',
  load(files, { rules, version }) {
    for (const rule of rules.all) {
      const saved = files.get(rulesPlace(files))?.get(ruleKey(rule, version));
      if (saved) rules.set(rule.id, readRule(rule, saved));
    }
  },
  entries: ({ rules }) => rules.all.map(({ id }) => [id, tag.int(rules.number(id))]),
  save(files, { rules, version }, changed) {
    const changes = rules.all
      .filter(({ id }) => changed.includes(id))
      .map((rule) => [ruleKey(rule, version), writeRule(rule, rules.number(rule.id), version)]);
    files.change(rulesPlace(files), Object.fromEntries(changes));
  },
};

export const modes: SavedPart = {
  name: 'difficulty and game mode',
  load(files, { level }) {
    const data = files.get(inLevel());
    const named = getString(getCompound(data, 'difficulty_settings'), 'difficulty');
    const difficulty = DIFFICULTIES.find(
      (each, index) => each === named || index === getNumber(data, 'Difficulty'),
    );
    level.difficulty = difficulty ?? level.difficulty;
    level.gameMode = GAME_MODES.find((_, index) => index === getNumber(data, 'GameType')) ?? level.gameMode;

    const generation = files.get(
      files.apart ? inFile(files.dataFile('world_gen_settings')) : inLevel('WorldGenSettings'),
    );
    const seed = generation?.get('seed') ?? data?.get('RandomSeed');
    if (seed?.type === 'long') level.seed = seed.value;
  },
  entries: ({ level }) => [
    ['difficulty', summary(level.difficulty)],
    ['gameMode', summary(level.savedGameMode)],
  ],
  save(files, { level: { difficulty, gameMode } }, changed) {
    if (changed.includes('gameMode'))
      files.change(inLevel(), { GameType: tag.int(GAME_MODES.indexOf(gameMode)) });
    if (!changed.includes('difficulty')) return;
    if (files.apart) files.change(inLevel('difficulty_settings'), { difficulty: tag.string(difficulty) });
    else files.change(inLevel(), { Difficulty: tag.byte(DIFFICULTIES.indexOf(difficulty)) });
  },
};

export const worldName: SavedPart = {
  name: 'name',
  entries: ({ level: { name } }) => (name === undefined ? [] : [['name', tag.string(name)]]),
  save(files, { level: { name } }) {
    if (name !== undefined) files.change(inLevel(), { LevelName: tag.string(name) });
  },
};

export const spawn: SavedPart = {
  name: 'the world spawn',
  load(files, { level, world }) {
    const [data, saved] = [files.get(inLevel()), files.get(inLevel('spawn'))];
    const pos = getVector(saved, 'pos') ?? getPos(data, ['SpawnX', 'SpawnY', 'SpawnZ']);
    if (!pos) return;
    level.spawn = {
      level: world.levels.find(({ id }) => id === getString(saved, 'dimension')) ?? world.level(OVERWORLD),
      pos,
      yaw: getNumber(saved, 'yaw') ?? getNumber(data, 'SpawnAngle') ?? 0,
      pitch: getNumber(saved, 'pitch') ?? 0,
    };
  },
  entries: ({ level: { spawn: at } }) => [['spawn', summary(at.level.id, at.pos, at.yaw, at.pitch)]],
  save(files, { level: { spawn: at }, version }) {
    const [yaw, pitch] = [at.yaw, at.pitch].map(tag.float);
    const [SpawnX, SpawnY, SpawnZ] = at.pos.map(tag.int);
    files.change(
      inLevel(),
      version < VERSION.spawnCompound
        ? { SpawnX, SpawnY, SpawnZ, SpawnAngle: version < SPAWN_ANGLE_FROM ? undefined : yaw }
        : {
            spawn: compoundTag({ pos: tag.intArray(at.pos), dimension: tag.string(at.level.id), yaw, pitch }),
          },
    );
  },
};
