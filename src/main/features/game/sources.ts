import type { Pos } from '#shared/geometry.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Game } from '../../game/game.ts';
import { sourceAt, type Source } from '../../game/runtime/source.ts';

/** The console's origin is 0 0 0 until it is moved, where a server's console is at the world spawn. */
export function sourceFor({ level: settings }: Game, level: Level, origin: Pos): Source {
  return sourceAt(level, origin.some(Boolean) ? origin : settings.spawn.pos);
}
