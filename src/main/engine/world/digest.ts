import type { BlockStates } from '#shared/blocks/states.ts';
import { ByteWriter } from '#shared/bytes.ts';
import { SECTION_VOLUME, type Section } from '#shared/section.ts';
import { differenceOf, touchedChunks } from './differences.ts';
import type { World } from './world.ts';

/**
 * Feeds `update` all the state that can affect the future, in a form that does not depend on how the
 * world came to be so: not on the cache, the order of palettes or the numbers that states were given.
 */
export function digestWorld(world: World, update: (part: string | Uint8Array) => void): void {
  world.journal.flush();
  update(world.info.source?.digest ?? '');
  for (const level of world.levels) {
    const chunks = touchedChunks(level);
    chunks.forEach((pos, done) => {
      const difference = differenceOf(level, pos);
      for (const sy of difference?.sections ?? []) {
        update(`${level.id} ${pos} ${sy}`);
        update(canonicalSection(level.chunks.section(pos[0], sy, pos[1]), world.states));
      }
      world.reportProgress(done, chunks.length);
    });
  }
  for (const [name, table] of [...world.tables].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (table.size === 0) continue;
    const writer = new ByteWriter();
    table.digest(writer, world.tick);
    const rows = writer.finish();
    if (rows.length === 0) continue;
    update(name);
    update(rows);
  }
}

/** States by name, numbered in the order in which the cells first use them. */
function canonicalSection(section: Section, states: BlockStates): Uint8Array {
  const { palette, cells } = section.compact();
  const writer = new ByteWriter(2 * SECTION_VOLUME);
  const renumbered = new Int32Array(palette.length).fill(-1);
  let seen = 0;
  for (const slot of cells) {
    const fresh = renumbered[slot] < 0;
    if (fresh) renumbered[slot] = seen++;
    writer.uint(renumbered[slot]);
    if (fresh) writer.text(states.get(palette[slot]).text);
  }
  return writer.finish();
}
