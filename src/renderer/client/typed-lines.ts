import { forgive } from '#shared/commands/forgiving.ts';
import type { CommandTree } from '#shared/commands/tree.ts';

/** What the game's F3+C copies. No player is typing it here, so it is for the camera and not the project. */
const COPIED_LOCATION = /^\s*\/?execute in (\S+) run tp @s((?: -?\d+\.\d+){5})\s*$/;

/** The window's own command that a typed line stands for. Undefined if it is one for the project. */
export function windowLine<Source>(commands: CommandTree<Source>, typed: string): string | undefined {
  const line = forgive(typed.replace(COPIED_LOCATION, 'camera in $1$2'), [(each) => commands.parse(each)]);
  return commands.knows(line) ? line : undefined;
}
