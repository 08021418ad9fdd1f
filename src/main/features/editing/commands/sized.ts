import { checkSize } from '../../../engine/edits/sizes.ts';
import type { WorldCommand } from '../../../project/console/source.ts';

/**
 * For a command that does nothing but perform an edit: has one that is too large refused when it is stored.
 * With a `~`, its size may depend on where it runs.
 */
export function sized(command: WorldCommand): WorldCommand {
  return {
    ...command,
    check: (args, source) =>
      source.line.includes('~') ||
      command.handler(args, { ...source, perform: (_level, operation) => checkSize(operation) }),
  };
}
