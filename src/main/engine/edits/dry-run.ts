import type { RegionOperation, TerrainOperation } from '#shared/api/editing-operations.ts';
import type { StateId } from '#shared/blocks/states.ts';
import { Clip, UNSET } from '#shared/clip.ts';
import { MAX_OUTLINE_RUNS } from '#shared/editing/limits.ts';
import { boundsOf, cellBox, mapPos, mergeBoxes } from '#shared/editing/region.ts';
import { sizeOf, type Box, type Pos, type Region } from '#shared/geometry.ts';
import { ignoreProgress } from '#shared/progress.ts';
import { Section } from '#shared/section.ts';
import type { Level } from '../world/level.ts';
import { patchesOf, posOf } from './patches.ts';
import { planPatch, stateIn, type SectionPlan } from './plan.ts';
import { SectionBuilder } from './section-builder.ts';
import { shapeEditOf } from './shape-edits.ts';

interface DryRun {
  readonly changed: number;
  /** The cells that would change, or undefined where they are too scattered to list. */
  readonly cells: Region | undefined;
  /** The new blocks, with their corner at `origin`. */
  readonly blocks: Clip;
  readonly origin: Pos;
  readonly warnings: readonly string[];
}

/** What an operation would do, but for block updates and the exact rolls of a random pattern. */
export function dryRun(level: Level, operation: RegionOperation | TerrainOperation): DryRun {
  const { states, info } = level.world;
  const warnings: string[] = [];
  const { boxes, paint } = shapeEditOf(level, operation, {
    newSeed: () => 0,
    warn: (text) => warnings.push(text),
  });
  const plans = patchesOf(boxes, ignoreProgress)
    .map((patch) => planPatch(level, patch, paint))
    .toArray();

  // A corner on the grid of sections lets each plan become one of the clip's.
  const { min, max } = boxes.length > 0 ? boundsOf(boxes) : cellBox([0, 0, 0]);
  const origin = mapPos(min, (value) => value & ~15);
  const blocks = new Clip(sizeOf({ min: origin, max }), info.dataVersion);
  const places: number[] = [];
  const placeOf = (state: StateId): number => (places[state] ??= blocks.intern(states.get(state).text));
  for (const plan of plans) {
    const { sx, sy, sz, cells } = plan;
    if (cells.length === 0) continue;
    const builder = new SectionBuilder(new Section([UNSET]));
    cells.forEach((cell, index) => builder.set(cell, placeOf(stateIn(plan, index))));
    const index = blocks.sectionIndex(sx - (origin[0] >> 4), sy - (origin[1] >> 4), sz - (origin[2] >> 4));
    blocks.sections.set(index, builder.finish());
  }

  const runs = plans
    .values()
    .flatMap(runsOf)
    .take(MAX_OUTLINE_RUNS + 1)
    .toArray();
  return {
    changed: plans.reduce((sum, { cells }) => sum + cells.length, 0),
    cells: runs.length > MAX_OUTLINE_RUNS ? undefined : mergeBoxes(runs),
    blocks,
    origin,
    warnings,
  };
}

/** Its cells as rows along x. */
function* runsOf(plan: SectionPlan): Generator<Box> {
  const { cells } = plan;
  for (let start = 0, end = 1; start < cells.length; end++) {
    if (cells[end] === cells[end - 1] + 1 && cells[end] & 15) continue;
    yield { min: posOf(plan, cells[start]), max: posOf(plan, cells[end - 1]) };
    start = end;
  }
}
