import { AIR, type StateId } from '#shared/blocks/states.ts';
import { intersect, sectionBox, translate, volumeOf, type Box, type Pos } from '#shared/geometry.ts';
import type { Mirror } from '../../client/mirror.ts';
import { cutOutside, gather, type Neighbourhood } from '../meshing/neighbourhood.ts';
import { isOpaque } from '../models/look.ts';
import { CUT_AWAY, type Looks } from '../models/looks.ts';
import { BlockFilter } from './block-filter.ts';
import type { Visibility } from './visibility.ts';

/** A section with a block of its neighbours all round. */
const PADDED: Box = { min: [-1, -1, -1], max: [16, 16, 16] };

type Blocks = Pick<Mirror, 'chunk' | 'get'>;

/** The world's blocks as they are drawn and pointed at, without what is hidden. */
export class ShownWorld {
  readonly looks: Looks;
  readonly visibility: Visibility;
  readonly filter: BlockFilter;
  private readonly blocks: Blocks;

  constructor(blocks: Blocks, looks: Looks, visibility: Visibility) {
    this.blocks = blocks;
    this.looks = looks;
    this.visibility = visibility;
    this.filter = new BlockFilter(looks, visibility);
  }

  /** Air where the chunk is not here. */
  at(pos: Pos): StateId {
    const state = this.blocks.get(...pos) ?? AIR;
    return state !== AIR && this.visibility.showsPlace(pos) ? this.filter.shown(state) : AIR;
  }

  reaches(section: Pos): boolean {
    const { box } = this.visibility;
    return box !== undefined && intersect(box, sectionBox(...section)) !== undefined;
  }

  /** Whether a section that was meshed from another would come out the same. */
  agreesWith(other: ShownWorld, section: Pos): boolean {
    return (
      this.filter.agreesWith(other.visibility) &&
      JSON.stringify(this.keptOf(section)) === JSON.stringify(other.keptOf(section))
    );
  }

  around(section: Pos): Neighbourhood {
    const { looks, filter } = this;
    const around = gather(this.blocks, section, (state) => filter.shown(state));
    const kept = this.keptOf(section);
    if (kept.length === 1 && volumeOf(kept[0]) === volumeOf(PADDED)) return around;
    // The faces of what is isolated are its outside, and are not dimmed.
    const cutAway = this.visibility.isolated ? AIR : looks.states.intern(CUT_AWAY);
    cutOutside(around, kept, (state) => (isOpaque(looks.get(state)) ? cutAway : AIR));
    return around;
  }

  /** What is on view of a section and the blocks around it, measured from its corner. */
  private keptOf([sx, sy, sz]: Pos): Box[] {
    return this.visibility
      .within(translate(PADDED, [16 * sx, 16 * sy, 16 * sz]))
      .map((box) => translate(box, [-16 * sx, -16 * sy, -16 * sz]));
  }
}
