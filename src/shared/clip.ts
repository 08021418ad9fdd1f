import type { StateId } from './blocks/states.ts';
import type { BlockEntity, PendingTick, SectionBiomes } from './chunk.ts';
import type { Pos } from './geometry.ts';
import type { Compound } from './nbt/tag.ts';
import { cellIndex, Section } from './section.ts';

/** A cell that a clip leaves as it is when pasted. */
export const UNSET: StateId = 0;

/**
 * A piece of a world with its minimum corner at 0 0 0: what the clipboard holds and a schematic stores.
 * It names its own states, so it means the same in any project.
 */
export class Clip {
  readonly size: Pos;
  readonly dataVersion: number;
  /** State texts. The sections' palettes hold places in this list; the first is `UNSET`. */
  readonly states: string[] = [''];
  /** By `sectionIndex`. A missing section is wholly unset. */
  readonly sections = new Map<number, Section>();
  readonly biomes = new Map<number, SectionBiomes>();
  readonly blockEntities: BlockEntity[] = [];
  /** Each with its `id`, and with `Pos` and the places that it remembers counted from the clip's corner. */
  readonly entities: Compound[] = [];
  readonly ticks: PendingTick[] = [];
  /** Where its corner was in the world, if the places that its block entities remember are to go along. */
  origin: Pos | undefined = undefined;
  private readonly idsByText = new Map<string, StateId>();

  constructor(size: Pos, dataVersion: number) {
    this.size = size;
    this.dataVersion = dataVersion;
  }

  intern(stateText: string): StateId {
    let id = this.idsByText.get(stateText);
    if (id === undefined) this.idsByText.set(stateText, (id = this.states.push(stateText) - 1));
    return id;
  }

  sectionIndex(sx: number, sy: number, sz: number): number {
    return (sy * ((this.size[2] + 15) >> 4) + sz) * ((this.size[0] + 15) >> 4) + sx;
  }

  get(x: number, y: number, z: number): StateId {
    return this.sections.get(this.sectionIndex(x >> 4, y >> 4, z >> 4))?.get(cellIndex(x, y, z)) ?? UNSET;
  }

  set(x: number, y: number, z: number, state: StateId): void {
    const index = this.sectionIndex(x >> 4, y >> 4, z >> 4);
    let section = this.sections.get(index);
    if (!section) this.sections.set(index, (section = new Section([UNSET])));
    section.set(cellIndex(x, y, z), state);
  }
}
