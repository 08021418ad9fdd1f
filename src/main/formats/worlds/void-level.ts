// The files that make a folder of regions into a world that the game lists: creative, with a void overworld.
import { gameVersionOf } from '#shared/blocks/versions.ts';
import type { Pos } from '#shared/geometry.ts';
import { compound, compoundTag, tag, type Tag } from '#shared/nbt/tag.ts';
import { DEFAULT_DIMENSIONS } from '#shared/project.ts';
import { gzippedNbt } from '../nbt/nbt-file.ts';
import { VERSION } from '../versions.ts';
import { SETTINGS_FILE } from './heights.ts';

const ANVIL = 19_133;
const CREATIVE = 1;
/** As in a new project. In peaceful the game discards hostile mobs, even persistent ones. */
const NORMAL = 2;
const NOON = 6000n;
const [NO, YES] = [tag.byte(0), tag.byte(1)];

type Tags = Record<string, Tag | undefined>;

export function voidLevelFiles(name: string, dataVersion: number, spawn: Pos): Map<string, Uint8Array> {
  const DataVersion = tag.int(dataVersion);
  const apart = dataVersion >= VERSION.dimensionFolders;
  const Data = compoundTag({
    DataVersion,
    version: tag.int(ANVIL),
    Version: compoundTag({
      Id: DataVersion,
      Name: tag.string(gameVersionOf(dataVersion)),
      Series: tag.string('main'),
      Snapshot: NO,
    }),
    LevelName: tag.string(name),
    LastPlayed: tag.long(BigInt(Date.now())),
    Time: tag.long(0n),
    GameType: tag.int(CREATIVE),
    allowCommands: YES,
    initialized: YES,
    DataPacks: compoundTag({ Enabled: tag.list([tag.string('vanilla')]), Disabled: tag.list([]) }),
    ...spawnTags(spawn, dataVersion),
    ...(apart
      ? { difficulty_settings: compoundTag({ difficulty: tag.string('normal'), hardcore: NO, locked: NO }) }
      : {
          Difficulty: tag.byte(NORMAL),
          hardcore: NO,
          DayTime: tag.long(NOON),
          ...generatorTags(dataVersion),
        }),
  });
  const files = new Map([['level.dat', gzippedNbt(compound({ Data }))]]);
  if (apart)
    files.set(SETTINGS_FILE, gzippedNbt(compound({ data: generationSettings(dataVersion), DataVersion })));
  return files;
}

function spawnTags(spawn: Pos, dataVersion: number): Tags {
  const [SpawnX, SpawnY, SpawnZ] = spawn.map(tag.int);
  if (dataVersion < VERSION.spawnCompound) return { SpawnX, SpawnY, SpawnZ };
  const dimension = tag.string(DEFAULT_DIMENSIONS[0].id);
  return {
    spawn: compoundTag({ pos: tag.intArray(spawn), dimension, yaw: tag.float(0), pitch: tag.float(0) }),
  };
}

function generatorTags(dataVersion: number): Tags {
  if (dataVersion >= VERSION.dimensionSettings) return { WorldGenSettings: generationSettings(dataVersion) };
  return {
    RandomSeed: tag.long(0n),
    MapFeatures: NO,
    generatorName: tag.string('flat'),
    generatorVersion: tag.int(0),
    generatorOptions:
      dataVersion < VERSION.flattened ? tag.string('3;minecraft:air;127;') : emptyLayers(dataVersion),
  };
}

function generationSettings(dataVersion: number): Tag {
  const seed = dataVersion < VERSION.oneSeed ? tag.long(0n) : undefined;
  const noise = (settings: string, biomes: Tags): Tag =>
    compoundTag({
      type: tag.string('minecraft:noise'),
      settings: tag.string(settings),
      seed,
      biome_source: compoundTag({ ...biomes, seed }),
    });
  // The game calls any other Nether or End experimental, and warns each time that the world is opened.
  const generators = [
    compoundTag({ type: tag.string('minecraft:flat'), settings: emptyLayers(dataVersion) }),
    noise('minecraft:nether', {
      type: tag.string('minecraft:multi_noise'),
      preset: tag.string('minecraft:nether'),
    }),
    noise('minecraft:end', { type: tag.string('minecraft:the_end') }),
  ];
  const dimensions = DEFAULT_DIMENSIONS.map(({ id }, place) => [
    id,
    compoundTag({ type: tag.string(id), generator: generators[place] }),
  ]);
  return compoundTag({
    seed: tag.long(0n),
    bonus_chest: NO,
    [dataVersion < VERSION.dimensionFolders ? 'generate_features' : 'generate_structures']: NO,
    dimensions: compoundTag(Object.fromEntries(dimensions)),
  });
}

function emptyLayers(dataVersion: number): Tag {
  const none = compoundTag({});
  const structures = dataVersion < VERSION.dimensionSettings ? none : compoundTag({ structures: none });
  return compoundTag({
    biome: tag.string('minecraft:the_void'),
    layers: tag.list([compoundTag({ block: tag.string('minecraft:air'), height: tag.int(1) })]),
    features: NO,
    lakes: NO,
    ...(dataVersion < VERSION.structureSets ? { structures } : { structure_overrides: tag.list([]) }),
  });
}
