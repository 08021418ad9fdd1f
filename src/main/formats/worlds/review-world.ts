// What a user should know of a world before it is exported.
import type { DimensionChanges } from '#shared/api/files.ts';
import { isAirName } from '#shared/blocks/states.ts';
import { gameVersionOf } from '#shared/blocks/versions.ts';
import { EMPTY_CHUNK, type ChunkData } from '#shared/chunk.ts';
import { gameDimensions } from '#shared/project.ts';
import type { Level } from '../../engine/world/level.ts';
import type { World } from '../../engine/world/world.ts';
import type { SourceFiles } from '../../store/source-files.ts';
import { forChangedCells, touchesTerrain, type ChunkEdit } from '../anvil/chunk-edit.ts';
import { inOwnVersion } from '../conversion/convert-chunk.ts';
import { LeftOut } from '../conversion/left-out.ts';
import { counted, someOf } from '../faults.ts';
import { landGenerators } from './generators.ts';
import { chunkEdits } from './world-changes.ts';

interface WorldReview {
  readonly changes: DimensionChanges[];
  readonly extensionBlocks: string[];
  readonly warnings: string[];
}

export function isGameBlock(name: string): boolean {
  return /^(minecraft|legacy):/.test(name);
}

export function reviewWorld(world: World, source: SourceFiles): WorldReview {
  const reviews = world.levels.map((level) => reviewLevel(level, source));
  return {
    changes: reviews.flatMap(({ changes }) => changes),
    extensionBlocks: [...new Set(reviews.flatMap(({ extensionBlocks }) => extensionBlocks))].sort(),
    warnings: reviews.flatMap(({ warnings }) => warnings),
  };
}

function reviewLevel(level: Level, source: SourceFiles): WorldReview {
  const { states, info } = level.world;
  const deleted = level.world.deletedChunks.list(level.index).reduce((count) => count + 1, 0);
  const sums = { dimension: level.id, chunks: deleted, blocks: 0, blockEntities: 0, entities: 0 };
  const foreign = new Set<string>();
  const [unfinished, short, numbered, holes]: string[][] = [[], [], [], []];
  const generatesLand = landGenerators(source)(level.id);
  const leftOut = new LeftOut();
  // An imported level.dat has its own say on heights. The one that we write gives the game's.
  const height =
    (source.has('level.dat') ? undefined : gameDimensions(info.dataVersion).at(level.index)) ?? level;
  const isOutside = (y: number): boolean => y < height.minY || y > height.maxY;
  const box = level.index === 0 ? info.source?.box : undefined;
  let overflows = box !== undefined && isOutside(box.max[1]);

  for (const edit of chunkEdits(level)) {
    const { before, after, at } = edit;
    sums.chunks++;
    for (const key of ['blocks', 'blockEntities', 'entities'] as const) sums[key] += edit[key];
    for (const id of placedForeignStates(edit, level)) foreign.add(states.get(id).name);
    inOwnVersion(edit, info.dataVersion, states, leftOut);
    if (before === EMPTY_CHUNK && generatesLand && touchesTerrain(edit)) holes.push(`(${at.join(', ')})`);
    if (before.unfinished) unfinished.push(`(${at.join(', ')})`);
    if (before.numberedBiomes && edit.biomeSections.length > 0) numbered.push(`(${at.join(', ')})`);
    // A chunk has biomes for as high and low as its own version lets it reach.
    const isBeyondChunk = (sy: number): boolean => !box && before.biomes.size > 0 && !before.biomes.has(sy);
    const suspect = edit.sections.filter(
      (sy) => (isOutside(sy * 16) || isBeyondChunk(sy)) && hasBlocks(after, sy, level),
    );
    if (suspect.some((sy) => isOutside(sy * 16))) overflows = true;
    else if (suspect.length > 0) short.push(`(${at.join(', ')})`);
  }

  const warnings = [
    holes.length > 0 &&
      `The game has not generated ${counted(holes.length, 'edited chunk')} in ${level.id}, and now never will. Each is a hole to the void around its edits: ${someOf(holes)}`,
    ...leftOut.sentences(
      `Some chunks in ${level.id} were last saved by an older version, which has no form for these, so they are left out`,
    ),
    unfinished.length > 0 &&
      `The game has not finished generating ${counted(unfinished.length, 'edited chunk')} in ${level.id}, and may overwrite the edits: ${someOf(unfinished)}`,
    short.length > 0 &&
      `Some edits in ${level.id} lie above or below the height that their chunks were last saved with, and the game may generate over them: ${someOf(short)}`,
    numbered.length > 0 &&
      `Some chunks in ${level.id} were last saved before Minecraft 1.18, and keep the biomes that they had: ${someOf(numbered)}`,
    overflows &&
      `Some blocks in ${level.id} lie outside y ${height.minY} to ${height.maxY}. They are written, but Minecraft ${gameVersionOf(info.dataVersion)} drops them unless a data pack makes the world taller.`,
  ];
  return {
    changes: sums.chunks > 0 ? [sums] : [],
    extensionBlocks: [...foreign],
    warnings: warnings.filter((warning) => warning !== false),
  };
}

function hasBlocks({ sections }: ChunkData, sy: number, { world }: Level): boolean {
  const section = sections.get(sy);
  return (
    section
      ?.tally()
      .some((count, slot) => count > 0 && !isAirName(world.states.get(section.palette[slot]).name)) ?? false
  );
}

function placedForeignStates(edit: ChunkEdit, { world }: Level): Set<number> {
  const placed = new Set<number>();
  for (const sy of edit.sections) {
    const section = edit.after.sections.get(sy);
    const isForeign = section?.palette.map((id) => !isGameBlock(world.states.get(id).name));
    if (!section || !isForeign?.includes(true)) continue;
    forChangedCells(edit, sy, (cell) => isForeign[section.cells[cell]] && placed.add(section.get(cell)));
  }
  return placed;
}
