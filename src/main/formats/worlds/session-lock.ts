import { join } from 'node:path';
import { UserError } from '#shared/errors.ts';
import { isLocked } from '../../store/file-lock.ts';

/** From 1.16 on, the game and its servers keep this file locked while they have the world open. */
export function isOpenInGame(world: string): boolean {
  return isLocked(join(world, 'session.lock'));
}

/** The game would go on saving, partly into deleted files and partly into the world that took their place. */
export function refuseOpenWorld(world: string): void {
  if (isOpenInGame(world))
    throw new UserError(
      'Minecraft has that world open. Leave the world in the game, or choose another name.',
    );
}
