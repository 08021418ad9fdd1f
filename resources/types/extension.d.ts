import type { BlockDefinition, BlockType } from './blocks.js';
import type { Events } from './built-in-events.js';
import type { Arguments, WorldArguments, WorldCommand } from './commands.js';
import type { DefinedHandlers, Dispose, EventDefiner, Handlers, ListenOptions } from './events.js';
import type { Fields, Values } from './fields.js';
import type { Storage, StorageDefinition } from './storages.js';
import type { Action, ActionDefinition, Nbt, NumberTypes, Typed, WorldView } from './world.js';

/** What an extension has in the project's thread and in a window alike. */
export interface ExtensionApi<BuiltIn> {
  /** Aborted when the extension unloads. Use it to stop your own timers and connections. */
  readonly signal: AbortSignal;
  readonly events: BuiltIn;
  /** Listens to several of the built-in events at once. */
  listen(handlers: Handlers<BuiltIn>, options?: ListenOptions): Dispose;
  /** An event that has been defined goes by its id. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- a union would leave the handlers' parameters untyped
  listen(handlers: Handlers<BuiltIn> & DefinedHandlers, options?: ListenOptions): Dispose;
  readonly defineEvent: EventDefiner;
  /** Shows the user a message, which is no part of history. */
  notify(text: string): void;
}

/** What an extension's default export is given. Ids are written `namespace:name`, in a namespace of your own. */
export interface Tickstone extends ExtensionApi<Events> {
  /** The overworld at the playhead, to read from code that was handed no world. */
  readonly world: WorldView;
  action(id: string, definition: ActionDefinition): Action;
  block<const Declared extends Fields = Record<never, never>>(
    id: string,
    definition: BlockDefinition<Declared>,
  ): BlockType<Values<Declared>>;
  storage<const Declared extends Fields>(
    id: string,
    definition: StorageDefinition & { readonly fields: Declared },
  ): Storage<Values<Declared>>;
  /** Without fields, a record is any NBT. */
  storage<Data extends Nbt = Nbt>(
    id: string,
    definition?: StorageDefinition,
  ): Storage<Data, Data | Typed<Data>>;
  command(name: string, ...aliases: string[]): WorldCommand;
  /** For NBT without fields: `{ lit: nbt.byte(1) }`. */
  readonly nbt: NumberTypes;
  readonly args: Arguments & WorldArguments;
}
