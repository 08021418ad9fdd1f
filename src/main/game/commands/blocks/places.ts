// Where the game's block commands may read and write.
import { boxBetween, MAX_COORDINATE, volumeOf, type Box, type Pos } from '#shared/geometry.ts';
import type { Coordinates } from '#shared/mcfunction/arguments/coordinates.ts';
import type { Level } from '../../../engine/world/level.ts';
import type { Game } from '../../game.ts';
import type { Executable } from '../../runtime/linked.ts';
import { Failure } from '../../runtime/outcome.ts';
import type { Source } from '../../runtime/source.ts';
import { blockPosOf } from '../coordinates.ts';

const OUTSIDE = new Failure('That position is outside the world');

/** A block that is loaded, and within the world. */
export function loadedPos(
  coordinates: Coordinates,
  source: Source,
  game: Game,
  level = source.level,
): Pos | Failure {
  const pos = blockPosOf(coordinates, source);
  const [x, y, z] = pos;
  if (
    y < level.minY ||
    y > level.maxY ||
    Math.max(x, z) >= MAX_COORDINATE ||
    Math.min(x, z) < -MAX_COORDINATE
  )
    return OUTSIDE;
  return game.chunks.unloadedBetween(level, pos) ?? pos;
}

/** Only its two corners need be loaded. */
export function loadedBox(
  { from, to }: { readonly from: Coordinates; readonly to: Coordinates },
  source: Source,
  game: Game,
  level: Level = source.level,
): Box | Failure {
  const [first, second] = [loadedPos(from, source, game, level), loadedPos(to, source, game, level)];
  return first instanceof Failure ? first : second instanceof Failure ? second : boxBetween(first, second);
}

export function tooLarge(box: Box, limit: number): Failure | undefined {
  const volume = volumeOf(box);
  return volume > limit ? new Failure(`That is ${volume} blocks, and the most is ${limit}`) : undefined;
}

/** Restores the journal's cause after an edit, since the next line is not an effect of this one's last block. */
export function asEdit(edit: Executable): Executable {
  return (source) => source.level.world.journal.keepingCause(() => edit(source));
}
