import type { ViewChunk, ViewSection } from '#shared/api/view.ts';
import { messageOf } from '#shared/errors.ts';
import type { ChunkPos, Pos } from '#shared/geometry.ts';
import type { Section } from '#shared/section.ts';
import type { Level } from '../../engine/world/level.ts';
import { topBiomes } from './reading.ts';

const SECTIONS_PER_SYNC = 192;

/** The area that one client shows. It holds at most one entry for each section there, however far behind it is. */
export class ViewWatch {
  readonly level: Level;
  private centre: ChunkPos = [0, 0];
  private radius = 0;
  private readonly changed = new Map<string, Pos>();

  constructor(level: Level) {
    this.level = level;
  }

  get pending(): number {
    return this.changed.size;
  }

  moveTo(centre: ChunkPos, radius: number): void {
    this.centre = centre;
    this.radius = radius;
    for (const [key, pos] of this.changed) if (!this.covers(pos)) this.changed.delete(key);
  }

  note(sections: readonly Pos[]): void {
    for (const pos of sections) if (this.covers(pos)) this.changed.set(pos.join(), pos);
  }

  takeChanged(): ViewSection[] {
    const taken: ViewSection[] = [];
    for (const [key, pos] of this.changed) {
      if (taken.length === SECTIONS_PER_SYNC) break;
      this.changed.delete(key);
      taken.push(viewSection(pos, this.level.chunks.section(...pos)));
    }
    return taken;
  }

  read(pos: ChunkPos): ViewChunk {
    const [cx, cz] = pos;
    const { chunks } = this.level;
    try {
      return {
        pos,
        sections: [...chunks.sections(cx, cz)].map(([sy, section]) => viewSection([cx, sy, cz], section)),
        biomes: [...this.level.biomes.inChunk(cx, cz)].map(([sy, biomes]) => [sy, topBiomes(biomes)]),
      };
    } catch (error) {
      // One damaged chunk must not hide the rest of the world.
      return { pos, sections: [], biomes: [], problem: messageOf(error) };
    }
  }

  private covers([sx, , sz]: Pos): boolean {
    return Math.max(Math.abs(sx - this.centre[0]), Math.abs(sz - this.centre[1])) <= this.radius;
  }
}

/** Packing tidies a section in place, and an edit may be halfway through this one: so it packs a copy. */
function viewSection(pos: Pos, section: Section): ViewSection {
  return { pos, packed: (section.palette.length === 1 ? section : section.clone()).pack() };
}
