import type { Comparison, Difference, BranchTick } from '#shared/api/debugging/branches.ts';
import { isAirName } from '#shared/blocks/states.ts';
import { sectionBox, type Pos } from '#shared/geometry.ts';
import { compoundsEqual } from '#shared/nbt/tag.ts';
import { Section } from '#shared/section.ts';
import { short, wordChange } from '#shared/wording.ts';
import { differences } from '../../../engine/history/kinds/blocks.ts';
import type { Level } from '../../../engine/world/level.ts';
import { BLOCK_ENTITIES } from '../../../engine/world/nbt-rows.ts';
import { placeOfKey } from '../../../engine/world/placed.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { watchEntities } from './entity-differences.ts';

/** How many differences a comparison lists. It counts them all. */
const MAX_LISTED_DIFFERENCES = 20_000;

/** Visits both moments, simulating if it must, and then leaves the project as it was. */
export function compare(workspace: Workspace, from: BranchTick, to: BranchTick): Promise<Comparison> {
  const { world } = workspace;
  const visit = ({ branch, tick }: BranchTick): void => {
    workspace.history.switchBranch(branch);
    workspace.history.goTo(tick);
  };

  workspace.jobs.describe('Comparing');
  return workspace.dryRun(() => {
    visit(to);
    world.save();
    visit(from);
    // Only what was written on the way from one to the other can differ.
    const written = world.save();
    const sections = world.levels.flatMap((level) =>
      distinct(written.sections[level.index]).map((pos) => ({
        level,
        pos,
        packed: level.chunks.section(...pos).pack(),
      })),
    );
    const data = (written.rows.get(BLOCK_ENTITIES.name) ?? []).map((key) => {
      const { dimension, pos } = placeOfKey(key);
      const level = world.levels[dimension];
      return { level, pos, state: level.get(...pos), nbt: level.blockEntities.get(...pos) };
    });
    const entityDifferences = watchEntities(world, written);
    visit(to);

    const counts = { added: 0, removed: 0, changed: 0, data: 0 };
    const listed: Difference[] = [];
    const note = ({ id }: Level, pos: Pos, before: number, after: number): void => {
      const [old, now] = [world.states.get(before), world.states.get(after)];
      const kind =
        old === now ? 'data' : isAirName(old.name) ? 'added' : isAirName(now.name) ? 'removed' : 'changed';
      counts[kind]++;
      if (listed.length >= MAX_LISTED_DIFFERENCES) return;
      const text = old === now ? `${short(now.name)}: other data` : wordChange(old, now);
      listed.push({ dimension: id, pos, kind, from: old.text, to: now.text, text });
    };
    sections.forEach(({ level, pos, packed }, done) => {
      for (const change of differences(
        Section.unpack(packed),
        level.chunks.section(...pos),
        sectionBox(...pos),
      ))
        note(level, change.pos, change.before, change.after);
      world.reportProgress(done, sections.length);
    });
    for (const { level, pos, state, nbt } of data) {
      if (level.get(...pos) === state && !compoundsEqual(nbt, level.blockEntities.get(...pos)))
        note(level, pos, state, state);
    }
    for (const difference of entityDifferences()) {
      counts[difference.kind]++;
      if (listed.length < MAX_LISTED_DIFFERENCES) listed.push(difference);
    }
    return {
      total: counts.added + counts.removed + counts.changed + counts.data,
      counts,
      differences: listed,
    };
  });
}

function distinct(positions: readonly Pos[]): Pos[] {
  const byText = new Map(positions.map((pos) => [String(pos), pos]));
  return [...byText.values()].sort((a, b) => a[1] - b[1] || a[2] - b[2] || a[0] - b[0]);
}
