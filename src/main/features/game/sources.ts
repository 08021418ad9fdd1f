import type { Pos } from '#shared/geometry.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Game } from '../../game/game.ts';
import { sourceAt, type Source } from '../../game/runtime/source.ts';

/** With no origin it is at the world spawn, as a server's console is. */
export function sourceFor({ level: settings }: Game, level: Level, origin: Pos | undefined): Source {
  return sourceAt(level, origin ?? settings.spawn.pos);
}
