import { UserError } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import type { Level } from '../../engine/world/level.ts';
import type { SyncedBlock } from './synced-block.ts';

/** The types of block that extensions have declared, by id. */
export class BlockTypes extends Map<string, SyncedBlock> {
  at(level: Level, pos: Pos): SyncedBlock | undefined {
    return this.get(level.world.states.get(level.get(...pos)).name);
  }

  require(level: Level, pos: Pos): SyncedBlock {
    const type = this.at(level, pos);
    if (type) return type;
    const { name } = level.world.states.get(level.get(...pos));
    throw new UserError(
      `The block at ${pos.join(' ')} is ${name}, for which no running extension declares fields`,
    );
  }
}
