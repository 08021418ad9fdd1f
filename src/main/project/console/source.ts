import type { Operation } from '#shared/api/operations.ts';
import {
  startCommand,
  type ArgumentType,
  type ConsoleCommand,
  type Permission,
  type Syntax,
} from '#shared/commands/syntax.ts';
import type { Pos } from '#shared/geometry.ts';
import type { Level } from '../../engine/world/level.ts';

/** Who is running a command, and where. */
export interface CommandSource {
  /** The command being run; where commands nest, the innermost. */
  readonly line: string;
  readonly level: Level;
  /** What `~` is relative to. */
  readonly origin: Pos;
  /** The origin, if one was given. Without one it is 0 0 0, and the game's lines run at the world spawn. */
  readonly placedAt?: Pos;
  readonly permission: Permission;
  /** The window that typed it. */
  readonly client?: string;
  /** The only way for a command to change the world. At the console it makes an input. */
  perform(level: Level, operation: Operation): unknown;
  /** Runs another command as the same source, somewhere else if need be. */
  run(line: string, where?: { readonly level?: Level; readonly origin?: Pos }): unknown;
}

export type WorldArgument<Value> = ArgumentType<Value, CommandSource>;
export type WorldCommand = ConsoleCommand<CommandSource>;

export function command(name: string, ...aliases: string[]): Syntax<CommandSource> {
  return startCommand(name, ...aliases);
}
