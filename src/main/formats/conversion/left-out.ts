import type { Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import { someOf } from '../faults.ts';
import type { LeaveOut } from './convert.ts';
import { idIn } from './draft.ts';

const MOST_NAMED = 20;

/** What a conversion could not carry, and where it was. */
export class LeftOut {
  private readonly found = new Set<string>();

  of(holder: Compound, pos: Pos): LeaveOut {
    return (what) => void this.found.add(`${what} (${idIn(holder)} at ${pos.map(Math.floor).join(' ')})`);
  }

  /** No sentence if there was nothing. */
  sentences(introduction: string): string[] {
    return this.found.size > 0 ? [`${introduction}: ${someOf(this.found, MOST_NAMED)}`] : [];
  }
}
