import type { Handlers } from '#shared/api/define.ts';
import type { RegionOperation, TerrainOperation } from '#shared/api/editing-operations.ts';
import type { editingRequests } from '#shared/api/editing.ts';
import {
  MAX_DRY_RUN_BLOCKS,
  MAX_DRY_RUN_COLUMNS,
  MAX_PREVIEW_SECTIONS,
  MAX_QUERY_CHUNKS,
} from '#shared/editing/limits.ts';
import { boundsOf, cellsIn } from '#shared/editing/region.ts';
import { volumeOf, type Region } from '#shared/geometry.ts';
import { printCompound } from '#shared/nbt/snbt.ts';
import { SECTION_VOLUME } from '#shared/section.ts';
import { copyBlocks } from '../../engine/edits/copy.ts';
import { dryRun } from '../../engine/edits/dry-run.ts';
import { biomeAt } from '../../engine/edits/fill-biome.ts';
import { chunksUnder } from '../../engine/edits/guards.ts';
import { connectedState } from '../../engine/edits/single.ts';
import { connectedTo, countBlocks } from '../../engine/edits/survey.ts';
import { groundWithBiome } from '../../engine/edits/terrain/strokes.ts';
import { turnClipBy } from '../../engine/edits/turn-clip.ts';
import { blockView, entityView } from '../../engine/edits/views.ts';
import type { Game } from '../../game/game.ts';
import { biomeIds } from './biomes.ts';
import { viewOf } from './clips.ts';
import { nearbyEntities } from './nearby-entities.ts';
import { settingsOf } from './world-settings.ts';

type WorldQueries = Pick<typeof editingRequests, Extract<keyof typeof editingRequests, `world.${string}`>>;

/** How far around the pointer a biome is shown. */
const BIOME_RADIUS = 40;

function isQuick(region: Region): boolean {
  if (region.length === 0) return false;
  const underEach = region.reduce((sum, box) => sum + chunksUnder(box), 0);
  return Math.min(underEach, chunksUnder(boundsOf(region))) <= MAX_QUERY_CHUNKS;
}

function isQuickToTry(operation: RegionOperation | TerrainOperation): boolean {
  if ('region' in operation)
    return isQuick(operation.region) && volumeOf(boundsOf(operation.region)) <= MAX_DRY_RUN_BLOCKS;
  return (2 * operation.radius + 1) ** 2 * operation.points.length <= MAX_DRY_RUN_COLUMNS;
}

export function worldQueries(game: Game): Handlers<WorldQueries, unknown> {
  const { world, entities } = game;
  return {
    'world.block': ({ dimension, pos }) => blockView(world.level(dimension), pos),
    'world.count': ({ dimension, region }) =>
      isQuick(region) ? countBlocks(world.level(dimension), region) : null,
    'world.preview': ({ dimension, region, turns = [] }) =>
      isQuick(region) && cellsIn(region) <= MAX_PREVIEW_SECTIONS * SECTION_VOLUME
        ? viewOf(turnClipBy(copyBlocks(world.level(dimension), region), turns, world))
        : null,
    'world.dryRun'({ dimension, operation }) {
      if (!isQuickToTry(operation)) return null;
      const { blocks, cells = null, ...rest } = dryRun(world.level(dimension), operation);
      return { ...rest, cells, blocks: viewOf(blocks) };
    },
    'world.joinedState'({ dimension, pos, state }) {
      const { name, properties } = world.catalog.parse(state);
      return world.states.get(
        connectedState(world.level(dimension), pos, world.states.intern(name, properties)),
      ).text;
    },
    'world.connected': ({ dimension, pos, sameType }) => connectedTo(world.level(dimension), pos, sameType),

    'world.biome': ({ dimension, pos }) => biomeAt(world.level(dimension), ...pos),
    'world.biomeIds': () => biomeIds(game),
    'world.biomeGround': ({ dimension, near, biome }) =>
      groundWithBiome(world.level(dimension), near, BIOME_RADIUS, biome),
    'world.settings': () => settingsOf(game),

    'world.entities': ({ dimension, near, radius, limit }) =>
      nearbyEntities(entities.table, world.level(dimension), near, radius, limit),
    'world.entity'({ dimension, id }) {
      const nbt = world.level(dimension).entities.get(id);
      return nbt ? { ...entityView({ id, nbt }), nbt: printCompound(nbt) } : null;
    },
  };
}
