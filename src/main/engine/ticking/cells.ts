import type { StateId } from '#shared/blocks/states.ts';
import { STEP_X, STEP_Y, STEP_Z, type Direction } from '#shared/direction.ts';
import { MAX_COORDINATE } from '#shared/geometry.ts';
import { cellIndex, SECTION_VOLUME } from '#shared/section.ts';
import type { BlockWatcher } from '../world/chunk-cache.ts';
import type { Level } from '../world/level.ts';
import { Cell } from './cell.ts';
import type { Physics } from './physics.ts';
import { PlaceIndex } from './place-index.ts';

/** About 60 MB. Past this, the cells are dropped at the next quiet moment and made again as needed. */
const MAX_CELLS = 300_000;
/** A section's own memory, counted in cells. */
const SECTION_WEIGHT = 160;

/** The cells that have been made in one section. Its coordinates are the section's. */
export class CellSection {
  readonly level: Level;
  readonly physics: Physics;
  readonly dimension: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** False outside the world, and in a chunk that cannot be edited. */
  readonly writable: boolean;
  /** False while its chunk is known to have no block entity at all. */
  mayHoldData: boolean;
  /** The value of `Waking.epoch` when its chunk was last found awake. */
  awakeIn = -1;
  /** Its cells are no longer kept in step, though a behaviour that was under way may still hold some. */
  dropped = false;
  readonly cells = new Array<Cell | undefined>(SECTION_VOLUME);
  private readonly owner: Cells;

  constructor(owner: Cells, level: Level, x: number, y: number, z: number) {
    this.owner = owner;
    this.level = level;
    this.physics = level.world.physics;
    this.dimension = level.index;
    this.x = x;
    this.y = y;
    this.z = z;
    const { readOnly, blockEntities } = level.chunks.imported(x, z);
    const inWorld = Math.max(Math.abs(x), Math.abs(z)) * 16 <= MAX_COORDINATE;
    this.writable = inWorld && y * 16 >= level.minY && y * 16 <= level.maxY && !readOnly;
    this.mayHoldData = blockEntities.length + level.world.blockEntityIndex.in(level.index, x, z).size > 0;
  }

  holds(x: number, y: number, z: number): boolean {
    return x >> 4 === this.x && y >> 4 === this.y && z >> 4 === this.z;
  }

  at(x: number, y: number, z: number): Cell {
    return this.cells[cellIndex(x, y, z)] ?? this.create(x, y, z);
  }

  beside(cell: Cell, direction: Direction): Cell {
    const x = cell.x + STEP_X[direction];
    const y = cell.y + STEP_Y[direction];
    const z = cell.z + STEP_Z[direction];
    return this.holds(x, y, z) ? this.at(x, y, z) : this.owner.at(x, y, z);
  }

  private create(x: number, y: number, z: number): Cell {
    this.owner.weight++;
    const block = this.physics.behaviours.block(this.level.get(x, y, z));
    return (this.cells[cellIndex(x, y, z)] = new Cell(this, x, y, z, block));
  }
}

/** One level's cells, made on demand and kept in step with its blocks, through edits and replays alike. */
export class Cells implements BlockWatcher {
  weight = 0;
  private readonly level: Level;
  private sections = new PlaceIndex<CellSection>();
  private made: CellSection[] = [];
  private recent: CellSection | undefined = undefined;

  constructor(level: Level) {
    this.level = level;
  }

  at(x: number, y: number, z: number): Cell {
    return (this.find(x >> 4, y >> 4, z >> 4) ?? this.create(x >> 4, y >> 4, z >> 4)).at(x, y, z);
  }

  /** Call this only while no behaviour is under way, since any cell that it holds may be dropped. */
  trim(): void {
    if (this.weight > MAX_CELLS) this.cleared();
  }

  blockChanged(x: number, y: number, z: number, state: StateId): void {
    const cell = this.find(x >> 4, y >> 4, z >> 4)?.cells[cellIndex(x, y, z)];
    cell?.show(cell.physics.behaviours.block(state));
  }

  sectionChanged(sx: number, sy: number, sz: number): void {
    this.find(sx, sy, sz)?.cells.forEach((cell) => {
      cell?.show(cell.physics.behaviours.block(this.level.get(cell.x, cell.y, cell.z)));
    });
  }

  dataChanged(x: number, y: number, z: number): void {
    const section = this.find(x >> 4, y >> 4, z >> 4);
    if (!section) return;
    section.mayHoldData = true;
    section.cells[cellIndex(x, y, z)]?.forgetData();
  }

  cleared(): void {
    for (const section of this.made) section.dropped = true;
    this.made = [];
    this.sections = new PlaceIndex();
    this.recent = undefined;
    this.weight = 0;
  }

  private find(sx: number, sy: number, sz: number): CellSection | undefined {
    const { recent } = this;
    if (recent?.x === sx && recent.y === sy && recent.z === sz) return recent;
    return (this.recent = this.sections.first(this.level.index, sx, sy, sz));
  }

  private create(sx: number, sy: number, sz: number): CellSection {
    const section = new CellSection(this, this.level, sx, sy, sz);
    this.sections.add(section);
    this.made.push(section);
    this.weight += SECTION_WEIGHT;
    return section;
  }
}
