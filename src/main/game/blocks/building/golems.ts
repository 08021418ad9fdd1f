// Golems and withers, which come to life when their heads are put on.
import { DIRECTIONS, opposite, type Direction } from '#shared/direction.ts';
import { compound, tag, type Compound } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { spawnFrom } from '../../entities/spawning.ts';
import { sameAxis } from '../directions.ts';
import { named, type BlockTest, type Family } from '../family.ts';

interface Figure {
  readonly type: string;
  /** From the head down: `^` is a head, `#` the body and `.` air. It may lie any way round. */
  readonly rows: readonly string[];
  readonly head: BlockTest;
  readonly body: BlockTest;
  readonly nbt?: Compound;
}

const isPumpkin = named('carved_pumpkin jack_o_lantern');
const isSkull = named('wither_skeleton_skull wither_skeleton_wall_skull');

const FIGURES: readonly Figure[] = [
  { type: 'snow_golem', rows: ['^', '#', '#'], head: isPumpkin, body: named('snow_block') },
  {
    type: 'iron_golem',
    rows: ['.^.', '###', '.#.'],
    head: isPumpkin,
    body: named('iron_block'),
    nbt: compound({ PlayerCreated: tag.byte(1) }),
  },
  {
    type: 'wither',
    rows: ['^^^', '###', '.#.'],
    head: isSkull,
    body: named('soul_sand soul_soil'),
    nbt: compound({ Invul: tag.int(220) }),
  },
];

function moved(ref: BlockRef, toward: Direction, steps: number): BlockRef {
  if (steps === 0) return ref;
  return moved(ref.side(steps > 0 ? toward : opposite(toward)), toward, steps - Math.sign(steps));
}

/** The blocks of a figure that has a head here, its foot last. With `bodyOnly`, heads need not be there yet. */
function blocksOf(figure: Figure, ref: BlockRef, bodyOnly: boolean): BlockRef[] | undefined {
  const heads = [...figure.rows[0]].flatMap((mark, column) => (mark === '^' ? column : []));
  const fits = (mark: string, { block }: BlockRef): boolean =>
    mark === '.' ? block.isAir : mark === '#' ? figure.body(block) : bodyOnly || figure.head(block);
  for (const down of DIRECTIONS.filter((side) => figure.body(ref.side(side).block))) {
    for (const across of DIRECTIONS.filter((side) => !sameAxis(side, down))) {
      for (const own of heads) {
        const cells = figure.rows.flatMap((marks, row) =>
          [...marks].map((mark, column) => ({
            mark,
            at: moved(moved(ref, down, row), across, column - own),
          })),
        );
        if (cells.every(({ mark, at }) => fits(mark, at)))
          return cells.filter(({ mark }) => mark !== '.').map(({ at }) => at);
      }
    }
  }
  return undefined;
}

/** Whether this position is where a figure's body awaits such a head. */
export function awaitsHead(ref: BlockRef, name: string): boolean {
  const head = ref.mechanics.behaviours.plain(name);
  return ref.block.isAir && FIGURES.some((figure) => figure.head(head) && blocksOf(figure, ref, true));
}

export function bringToLife(ref: BlockRef): void {
  for (const figure of FIGURES) {
    const blocks = figure.head(ref.block) && blocksOf(figure, ref, false);
    if (!blocks) continue;
    const { x, y, z } = blocks[blocks.length - 1];
    if (!spawnFrom(ref, `minecraft:${figure.type}`, [x + 0.5, y + 0.05, z + 0.5], figure.nbt)) return;
    const { air } = ref.mechanics.behaviours;
    for (const each of blocks) each.set(air, UPDATE_SHAPES);
    for (const each of blocks) each.notify(air);
  }
}

const pumpkins: Family = {
  members: isPumpkin,
  arrived(ref, previous) {
    if (previous.type !== ref.block.type) bringToLife(ref);
  },
};

/** A skull must be placed by a player or a dispenser, where a pumpkin may arrive in any way. */
const skulls: Family = {
  members: isSkull,
  placed(ref) {
    ref.update(ref.block);
    bringToLife(ref);
  },
};

export const heads: Family[] = [pumpkins, skulls];
