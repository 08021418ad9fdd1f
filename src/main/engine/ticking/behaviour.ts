import type { Direction } from '#shared/direction.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { BlockRef } from './block-ref.ts';
import type { Block, FluidType } from './block.ts';
import type { Faces, Material } from './material.ts';
import type { TickingBlockEntity } from './ticking-rows.ts';

/** What a type of block does. The game's own blocks and those of extensions are both made of these. */
export interface BlockBehaviour {
  /** The block has arrived, or one of its properties has changed. */
  arrived?(ref: BlockRef, previous: Block): void;
  /** It has been put there as a player would, and may take in the power that is already around it. */
  placed?(ref: BlockRef): void;
  /** Another type of block has taken its place. Its block entity can still be read. */
  removed?(ref: BlockRef, old: Block, byPiston: boolean): void;
  /** `source` is the block that sent the update. */
  neighbourChanged?(ref: BlockRef, source: Block): void;
  /** `neighbourChanged` depends only on the world and ignores `source`, so it need not run again until something changes. */
  readonly steady?: boolean;
  /** What `block` should be if it were put in this position now, going by its neighbours. It must change nothing. */
  connected?(ref: BlockRef, block: Block): Block;
  /** What `block`, in this position, should become now that `neighbour` lies on that side of it. Air breaks it. */
  reshaped?(ref: BlockRef, block: Block, side: Direction, neighbour: Block): Block;
  /** Sends the shape updates that reach further than the six neighbours, as `block` comes or goes. */
  reshapeDiagonals?(ref: BlockRef, block: Block): void;
  /** A right-click. Returns whether the block responded. */
  use?(ref: BlockRef): boolean;
  /** An entity has touched it. `ticks` is how long that lasts, where the block's usual time will not do. */
  press?(ref: BlockRef, power: number, ticks: number | undefined): void;
  /** A delay started by `ref.scheduleTick` has ended. */
  tick?(ref: BlockRef): void;
  /** An event queued by `ref.queueEvent` has had its turn. */
  blockEvent?(ref: BlockRef, type: number, data: number): void;

  /** Makes it a ticking block entity: this runs at the end of every tick from `ticking.due` on. */
  tickBlockEntity?(ref: BlockRef, ticking: TickingBlockEntity): void;
  /** For one with a cargo: this runs in each of its turns before `ticking.due`. */
  carryCargo?(ref: BlockRef, ticking: TickingBlockEntity): void;
  /** Its block entity has been written from outside, by an edit or by waking. After waking, `previous` is the same as its data. */
  dataLoaded?(ref: BlockRef, previous: Compound | undefined): void;
  /** One of its slots has been changed from within the game, as by a hopper. */
  restocked?(ref: BlockRef, previous: Compound | undefined): void;
  /** Its block entity as the game would save it now, with what `ticking` holds. */
  liveData?(ref: BlockRef, ticking: TickingBlockEntity): Compound | undefined;

  /** The redstone power, from 0 to 15, that it sends to the neighbour on that side. */
  signal?(ref: BlockRef, toward: Direction): number;
  /** The only sides for which this state is asked its signal. All six, if this is left out. */
  outputs?(block: Block): Faces;
  /** The part of `signal` that passes through a conductor. */
  strongSignal?(ref: BlockRef, toward: Direction): number;
  /** What a comparator on that side reads from it, from 0 to 15. */
  reading?(ref: BlockRef, toward: Direction): number;
}

/** A behaviour with every key present, so that all have one shape and looking a hook up is cheap. */
export type Hooks = { readonly [Name in keyof Required<BlockBehaviour>]: BlockBehaviour[Name] };

export function withEveryHook(behaviour: BlockBehaviour): Hooks {
  return {
    arrived: behaviour.arrived,
    placed: behaviour.placed,
    removed: behaviour.removed,
    neighbourChanged: behaviour.neighbourChanged,
    steady: behaviour.steady,
    connected: behaviour.connected,
    reshaped: behaviour.reshaped,
    reshapeDiagonals: behaviour.reshapeDiagonals,
    use: behaviour.use,
    press: behaviour.press,
    tick: behaviour.tick,
    blockEvent: behaviour.blockEvent,
    tickBlockEntity: behaviour.tickBlockEntity,
    carryCargo: behaviour.carryCargo,
    dataLoaded: behaviour.dataLoaded,
    restocked: behaviour.restocked,
    liveData: behaviour.liveData,
    signal: behaviour.signal,
    outputs: behaviour.outputs,
    strongSignal: behaviour.strongSignal,
    reading: behaviour.reading,
  };
}

/** A block keeps its hooks for speed, but not their type, since they are declared in terms of blocks. */
export function hooksOf(block: Block): Hooks {
  return block.hooks as Hooks;
}

/** The game's part of the simulation: all that the engine does not decide for itself. */
export interface BlockRules {
  /** The order in which a block's sides get block updates. */
  readonly neighbourOrder: readonly Direction[];
  /** The order in which they get shape updates. */
  readonly shapeOrder: readonly Direction[];
  /** The properties that show a signal, and have no bearing on which blocks are joined to which. */
  readonly signalProperties: readonly string[];
  materialOf(block: Block): Material;
  fluidOf(block: Block): FluidType | undefined;
  /** For a block that has no behaviour registered under its name. */
  behaviourOf(block: Block): BlockBehaviour;
  tickFluid(ref: BlockRef): void;
  /** The block is about to be broken. */
  dropRemains(ref: BlockRef): void;
  /** Updates the blocks that may be taking this one's `reading`. */
  notifyReaders(ref: BlockRef): void;
}
