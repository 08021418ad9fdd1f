import { DIRECTIONS, DOWN, NORTH, opposite, SOUTH, UP, WEST, type Direction } from '#shared/direction.ts';
import type { Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { Journal } from '../history/journal.ts';
import type { LevelState } from '../world/level-state.ts';
import type { WorldState } from '../world/world-state.ts';
import type { BlockEvents } from './block-events.ts';
import type { Block, BlockRegistry } from './block.ts';
import { UPDATE_ALL, type WriteFlags } from './flags.ts';
import type { Faces } from './material.ts';
import type { Located } from './place-index.ts';
import type { TickQueue } from './tick-queue.ts';
import type { TickingBlockEntities } from './ticking-block-entities.ts';

export const NO_SIDE = -1;
const UNKNOWN = -1;

/** A level, as a block's behaviour sees it. */
export interface RefLevel extends LevelState {
  at(x: number, y: number, z: number): BlockRef;
}

/** The updates that a position sends, as worked out from the blocks within two steps of it. See `FanOut`. */
export interface LayoutCache {
  /** The neighbours that heed its updates, in order. Most come more than once. */
  readonly listeners: readonly BlockRef[];
  readonly isOutdated: boolean;
  /** Every position that is yet to be updated once so many listeners have been. */
  targetsAfter(done: number): BlockRef[];
}

/** The simulation, as a block's behaviour sees it. */
export interface Mechanics {
  readonly world: WorldState;
  readonly journal: Journal;
  readonly behaviours: BlockRegistry & { readonly rules: { readonly neighbourOrder: readonly Direction[] } };
  readonly blockTicks: TickQueue;
  readonly fluidTicks: TickQueue;
  readonly blockEvents: BlockEvents;
  readonly tickingBlockEntities: TickingBlockEntities;
  readonly waking: { readonly epoch: number; reach(ref: BlockRef): boolean };
  /** Whether dust and flows are cached, idle things sleep and steady blocks skip updates. Tests turn it off, for the plain rules. */
  readonly takesShortcuts: boolean;
  readonly writer: {
    write(ref: BlockRef, block: Block, flags: WriteFlags): boolean;
    runRemoved(ref: BlockRef, before: Block, flags: WriteFlags): void;
    runUpdates(ref: BlockRef, before: Block, block: Block, flags: WriteFlags): void;
  };
  readonly updates: {
    readonly idle: boolean;
    noteChange(): void;
    update(ref: BlockRef, source: Block): void;
    notify(ref: BlockRef, source: Block, except: number): void;
    fanOut(ref: BlockRef, source: Block, skipped: number): void;
    notifyReaders(ref: BlockRef): void;
    reshape(ref: BlockRef, side: Direction, neighbour: Block): void;
    reshapeNeighbours(ref: BlockRef, block: Block): void;
  };
  /** Hears of each change to a block, through replays too. */
  readonly watcher?: { blockChanged(x: number, y: number, z: number): void; manyChanged(): void };
  dropRemains(ref: BlockRef): void;
  /** Logs a fault of the simulation, which goes on. */
  report(text: string, ref: BlockRef): void;
  /** Logs what a hook threw, unless it is an interruption, which is thrown on. */
  reportFailure(error: unknown, ref: BlockRef): void;
}

/** What the refs in one section share. Its coordinates are the section's. */
export interface RefSection extends Located {
  readonly level: RefLevel;
  readonly mechanics: Mechanics;
  /** False outside the world, and in a chunk that cannot be edited. */
  readonly writable: boolean;
  /** False while its chunk is known to have no block entity at all. */
  readonly mayHoldData: boolean;
  /** Its refs are no longer kept up to date, though a behaviour that was under way may still hold some. */
  readonly dropped: boolean;
  /** The value of `Waking.epoch` when its chunk was last found awake. */
  awakeIn: number;
  beside(ref: BlockRef, direction: Direction): BlockRef;
  /** Whether an inert block in this section lies there, with no ref. If so, `forgetSurroundings` follows its next change. */
  passesOver(ref: BlockRef, direction: Direction): boolean;
}

/**
 * A block's position in a level, through which behaviours read and write. Refs link to their neighbours and always
 * hold the current block, so looking around needs no search. Do not keep one beyond the step that found it.
 */
export class BlockRef {
  readonly section: RefSection;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** To change it, call `set`. */
  block: Block;
  /** The value of `Updates.changeCount` when it last had a neighbour update. */
  updatedAt = -1;
  /** It is dropped when a position within two steps that `isInCachedLayout` changes its layout. */
  layoutCache: LayoutCache | undefined = undefined;
  isInCachedLayout = false;
  /** Null until it has been looked up. */
  private knownData: Compound | undefined | null;
  private knownSignalSides = UNKNOWN;
  private inertSides: Faces = 0;
  // Its neighbours, once found. Each link has one back. Fields are markedly quicker here than an array.
  private down: BlockRef | null = null;
  private up: BlockRef | null = null;
  private north: BlockRef | null = null;
  private south: BlockRef | null = null;
  private west: BlockRef | null = null;
  private east: BlockRef | null = null;

  constructor(section: RefSection, x: number, y: number, z: number, block: Block) {
    this.section = section;
    this.x = x;
    this.y = y;
    this.z = z;
    this.block = block;
    this.knownData = section.mayHoldData ? null : undefined;
  }

  get dimension(): number {
    return this.section.dimension;
  }

  get world(): WorldState {
    return this.mechanics.world;
  }

  get level(): RefLevel {
    return this.section.level;
  }

  get mechanics(): Mechanics {
    return this.section.mechanics;
  }

  get pos(): Pos {
    return [this.x, this.y, this.z];
  }

  get above(): BlockRef {
    return this.side(UP);
  }

  get below(): BlockRef {
    return this.side(DOWN);
  }

  side(direction: Direction): BlockRef {
    return this.linked(direction) ?? this.link(direction);
  }

  /** As `side`, but may give null for an inert block in the same section. Most of a machine is those, and needs no refs. */
  active(direction: Direction): BlockRef | null {
    return this.linked(direction) ?? (this.inertSides & (1 << direction) ? null : this.linkActive(direction));
  }

  /** The sides whose neighbours have an output toward it. Most positions have none, which makes power cheap to rule out. */
  get signalSides(): Faces {
    return this.knownSignalSides === UNKNOWN ? this.findSignalSides() : this.knownSignalSides;
  }

  /** For its section to call when the level's block here has changed. */
  refresh(block: Block): void {
    const changed = block.outputs ^ this.block.outputs;
    if (this.isInCachedLayout && block.layout !== this.block.layout) this.dropLayoutCaches();
    this.block = block;
    this.mechanics.updates.noteChange();
    for (let side = 0; changed >> side; side++) {
      const neighbour = changed & (1 << side) ? this.linked(side as Direction) : null;
      if (neighbour && neighbour.knownSignalSides !== UNKNOWN)
        neighbour.knownSignalSides ^= 1 << opposite(side as Direction);
    }
  }

  /** For its section to call when a neighbour that `active` passed over has changed. */
  forgetSurroundings(): void {
    if (this.inertSides === 0) return;
    this.inertSides = 0;
    this.knownSignalSides = UNKNOWN;
    this.dropNearbyLayoutCaches();
    this.mechanics.updates.noteChange();
  }

  /** Its block entity, as stored. */
  get data(): Compound | undefined {
    if (this.knownData === null) this.knownData = this.level.blockEntities.get(this.x, this.y, this.z);
    return this.knownData;
  }

  /** Stores its block entity, with no hook and no update. */
  setData(nbt: Compound | undefined): void {
    if (!this.mechanics.waking.reach(this)) return;
    if (this.level.blockEntities.set(this.x, this.y, this.z, nbt)) this.knownData = nbt;
  }

  forgetData(): void {
    this.knownData = null;
    this.mechanics.updates.noteChange();
  }

  /** Returns whether the block changed. */
  set(block: Block, flags: WriteFlags = UPDATE_ALL): boolean {
    return this.mechanics.journal.keepingCause(() => this.become(block, flags));
  }

  /** `set` for a block that changes itself: this change becomes the cause of whatever it does next. */
  become(block: Block, flags: WriteFlags = UPDATE_ALL): boolean {
    return this.mechanics.writer.write(this, block, flags);
  }

  /** `clear` for a block that breaks, and so drops what it is made of. */
  destroy(): void {
    this.mechanics.dropRemains(this);
    this.clear();
  }

  /** Takes the block away, leaving any fluid that it stood in. */
  clear(flags: WriteFlags = UPDATE_ALL): void {
    const { behaviours } = this.mechanics;
    const { fluid } = this.block;
    this.set(fluid ? behaviours.plain(fluid.source) : behaviours.air, flags);
  }

  /** Gives this position a neighbour update. */
  update(source: Block): void {
    this.mechanics.updates.update(this, source);
  }

  /** Gives each of its neighbours one. */
  notify(source: Block, except: Direction | typeof NO_SIDE = NO_SIDE): void {
    this.mechanics.updates.notify(this, source, except);
  }

  /** Notifies each of its neighbours, which reaches everything within two steps. */
  notifyAround(source: Block): void {
    for (const side of DIRECTIONS) this.side(side).notify(source);
  }

  /** Updates the comparators that may be reading it. */
  notifyComparators(): void {
    this.mechanics.updates.notifyReaders(this);
  }

  /** Does nothing if this block already has a tick waiting. Lower priorities run first. */
  scheduleTick(delay: number, priority = 0, block = this.block): void {
    const { waking, blockTicks } = this.mechanics;
    if (waking.reach(this)) blockTicks.schedule(this, block.name, Math.max(delay, 1), priority);
  }

  /** Whether its block has a tick in the queue, other than one that is imminent. */
  get isTickWaiting(): boolean {
    return this.mechanics.blockTicks.isWaiting(this, this.block.name);
  }

  /** Whether its block has a tick that is about to run, later in this same phase. */
  get isTickImminent(): boolean {
    return this.mechanics.blockTicks.isImminent(this, this.block.name);
  }

  queueEvent(type: number, data: number): void {
    this.mechanics.blockEvents.queue(this, this.block.name, type, data);
  }

  private linked(direction: Direction): BlockRef | null {
    if (direction <= UP) return direction === DOWN ? this.down : this.up;
    if (direction <= SOUTH) return direction === NORTH ? this.north : this.south;
    return direction === WEST ? this.west : this.east;
  }

  private link(direction: Direction): BlockRef {
    const neighbour = this.section.beside(this, direction);
    this.attach(direction, neighbour);
    if (!this.section.dropped) neighbour.attach(opposite(direction), this);
    return neighbour;
  }

  private linkActive(direction: Direction): BlockRef | null {
    if (!this.section.passesOver(this, direction)) return this.link(direction);
    this.inertSides |= 1 << direction;
    return null;
  }

  private attach(direction: Direction, neighbour: BlockRef): void {
    if (direction === DOWN) this.down = neighbour;
    else if (direction === UP) this.up = neighbour;
    else if (direction === NORTH) this.north = neighbour;
    else if (direction === SOUTH) this.south = neighbour;
    else if (direction === WEST) this.west = neighbour;
    else this.east = neighbour;
  }

  private dropLayoutCaches(): void {
    this.isInCachedLayout = false;
    for (const side of DIRECTIONS) this.linked(side)?.dropNearbyLayoutCaches();
  }

  private dropNearbyLayoutCaches(): void {
    this.layoutCache = undefined;
    for (const side of DIRECTIONS) {
      const neighbour = this.linked(side);
      if (neighbour) neighbour.layoutCache = undefined;
    }
  }

  private findSignalSides(): Faces {
    let signalSides = 0;
    for (const side of DIRECTIONS)
      if ((this.active(side)?.block.outputs ?? 0) & (1 << opposite(side))) signalSides |= 1 << side;
    return (this.knownSignalSides = signalSides);
  }
}
