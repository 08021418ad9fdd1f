// Redstone, water and falling blocks go on in the game only where chunks are loaded.
import { cellBox } from '#shared/editing/region.ts';
import { sectionBox } from '#shared/geometry.ts';
import { BLOCK, SECTION } from '../../../engine/history/kinds/blocks.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import type { NeededChunks } from '../../../formats/datapack/game-commands.ts';
import type { Workspace } from '../../../project/workspace.ts';

/** Longer than a signal takes to cross a chunk by repeaters at their slowest. */
const QUIET_TICKS = 160;
const MAX_TICKS = 6000;

/** Notes every chunk in which a block has changed since `from`, and plays on while changes reach new ones. */
export function noteChangedChunks(
  { world, history }: Workspace,
  from: RecordNumber,
  chunks: NeededChunks,
): void {
  const end = world.tick + MAX_TICKS;
  for (let noted = from, known = -1; ;) {
    for (const record of history.recording.cursors(noted, history.playhead.position)) {
      while (record.next()) {
        if (record.kind !== BLOCK && record.kind !== SECTION) continue;
        const box = record.kind === BLOCK ? cellBox(record.pos) : sectionBox(...record.pos);
        chunks.add(world.levels[record.dimension].id, box);
      }
    }
    if (chunks.size === known || world.tick >= end || world.phases.nextDue() === Infinity) return;
    [noted, known] = [history.playhead.position, chunks.size];
    history.goTo(world.tick + QUIET_TICKS);
  }
}
