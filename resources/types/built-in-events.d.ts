import type { Cancellation, Listenable } from './events.js';
import type { Box, Pos, World } from './world.js';

export interface TickEvent {
  readonly tick: number;
}

export interface PlaceEvent {
  readonly dimension: string;
  readonly pos: Pos;
}

/** One edit, however many blocks it holds. */
export interface EditEvent {
  readonly dimension: string;
  readonly box: Box;
}

export interface ScheduleEvent extends PlaceEvent {
  readonly token: string;
  /** Empty when it has none. */
  readonly name: string;
  readonly action: string;
}

export interface StorageEvent extends PlaceEvent {
  readonly storage: string;
}

/** `pos` is exact, and not a block. */
export interface EntityEvent extends PlaceEvent {
  readonly id: string;
  readonly type: string;
}

/** `pos` is the block of the hopper, or the one that the collector is in. */
export interface PickupEvent extends PlaceEvent {
  /** The item entity's. */
  readonly id: string;
  readonly item: string;
  /** As many as were taken. */
  readonly count: number;
  /** The id of the player or minecart. A hopper has none. */
  readonly collector?: string;
}

export interface ProjectEvent {
  readonly name: string;
  readonly path: string;
}

export interface ClientEvent {
  /** The same after a reopen. */
  readonly client: string;
}

export interface ExtensionsEvent {
  /** The names of those that are running. */
  readonly extensions: readonly string[];
}

/** Its listeners run within a tick or an input, and may write to the world. Replay does not run them again. */
type WorldEvent<Payload, Heard = Payload> = Listenable<Payload, (event: Heard, world: World) => void>;

type CancellableWorldEvent<Payload> = WorldEvent<Payload, Payload & Cancellation>;

export interface Events {
  readonly beforeTick: WorldEvent<TickEvent>;
  readonly afterTick: WorldEvent<TickEvent>;

  /** A tool, a command or a schedule is about to put blocks in a box. */
  readonly blockPlace: CancellableWorldEvent<EditEvent>;
  /** The same, where all that it puts there is air. */
  readonly blockBreak: CancellableWorldEvent<EditEvent>;
  /** A block is about to be right-clicked. */
  readonly blockUse: CancellableWorldEvent<PlaceEvent>;

  readonly scheduleMade: WorldEvent<ScheduleEvent>;
  readonly scheduleFired: WorldEvent<ScheduleEvent>;
  readonly scheduleCancelled: WorldEvent<ScheduleEvent>;
  /** It came due while its extension or its window was away. */
  readonly scheduleMissed: Listenable<ScheduleEvent>;

  /** Once for each record, at the end of the tick or input that changed it. */
  readonly storageChanged: WorldEvent<StorageEvent>;
  /** Once for each block entity, at the end of the tick or input that changed it. */
  readonly blockEntityChanged: WorldEvent<PlaceEvent>;

  /** An entity has come into the world. This and the next two are told at the end of the tick or input, in order. */
  readonly entitySpawn: WorldEvent<EntityEvent>;
  readonly entityRemove: WorldEvent<EntityEvent>;
  readonly itemPickup: WorldEvent<PickupEvent>;

  /** The project is open and its extensions have loaded. */
  readonly projectLoad: Listenable<ProjectEvent>;
  readonly projectUnload: Listenable<ProjectEvent>;
  readonly clientJoin: Listenable<ClientEvent>;
  readonly clientQuit: Listenable<ClientEvent>;
  /** After each load and reload: every extension's commands are in, and more may be added. */
  readonly commandRegistration: Listenable<{ readonly commands: readonly string[] }>;
  readonly extensionsReloaded: Listenable<ExtensionsEvent>;
}
