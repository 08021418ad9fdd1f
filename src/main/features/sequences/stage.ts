import type { Paint } from '#shared/api/sequences.ts';
import { isAirName } from '#shared/blocks/states.ts';
import { cellBox, cellsIn } from '#shared/editing/region.ts';
import type { Pos, Region } from '#shared/geometry.ts';
import { checkInside, checkLimit } from '../../engine/edits/guards.ts';
import { positionsIn } from '../../engine/edits/patches.ts';
import type { Level } from '../../engine/world/level.ts';
import { printForGame } from '../../formats/datapack/game-snbt.ts';
import { cellsOf, latest, paintsOf, type Cell, type Frame } from './frames.ts';

const MAX_CELLS = 32_768;
/** Over all the frames of one animation. */
const MAX_WRITES = 1_000_000;

function checkSize(region: Region): void {
  checkLimit(cellsIn(region), MAX_CELLS, 'blocks in an animation');
}

/** The world as it will be when an animation plays. Working out frames changes only this. */
export class Stage {
  readonly level: Level;
  private readonly painted = new Map<string, string>();
  private writes = 0;

  constructor(level: Level) {
    this.level = level;
  }

  set(cells: Iterable<Cell>): void {
    for (const { pos, block } of cells) this.painted.set(String(pos), block);
  }

  get(pos: Pos): string {
    const painted = this.painted.get(String(pos));
    if (painted !== undefined) return painted;
    const { level } = this;
    const { states, info, warn } = level.world;
    checkInside(level, cellBox(pos));
    const nbt = level.data(...pos);
    return states.get(level.get(...pos)).text + (nbt ? printForGame(nbt, info.dataVersion, warn) : '');
  }

  cells(region: Region): Cell[] {
    checkSize(region);
    return latest(positionsIn(region, () => {}).map((pos) => ({ pos, block: this.get(pos) })));
  }

  cellsOf(paints: readonly Paint[]): Cell[] {
    checkSize(paints.map(({ box }) => box));
    return [...cellsOf(paints)];
  }

  /** All but air. */
  solids(region: Region): Cell[] {
    return this.cells(region).filter(({ block }) => !isAirName(block));
  }

  /** Makes the changes, of which the last at each position counts. */
  frame(cells: readonly Cell[]): Frame {
    checkLimit((this.writes += cells.length), MAX_WRITES, "blocks over an animation's frames");
    const after = latest(cells).filter(({ pos, block }) => this.get(pos) !== block);
    const before = after.map(({ pos }) => ({ pos, block: this.get(pos) }));
    this.set(after);
    return { forward: { paints: paintsOf(after), lines: [] }, back: { paints: paintsOf(before), lines: [] } };
  }
}
