// What the terrain brushes take for ground.
import { blockEntityTypeOf } from '#shared/blocks/block-entity-types.ts';
import type { Block } from '../../ticking/block.ts';
import type { Level } from '../../world/level.ts';

/** `cover` is whatever stands on the ground and goes with it, such as grass, snow or a fence. */
type Role = 'ground' | 'trunk' | 'crown' | 'cover' | 'open';

const BY_NAME: readonly (readonly [RegExp, Role])[] = [
  [/:((cave_|void_)?air|water|lava|bubble_column|barrier|light|structure_void)$/, 'open'],
  [/_log$|(crimson|warped|mushroom)_stem$/, 'trunk'],
  [/_leaves$|_(mushroom|wart)_block$|:(shroomlight|bee_nest|mangrove_roots|vine|cocoa)$/, 'crown'],
  [/:(farmland|dirt_path|grass_path|soul_sand|mud|powder_snow)$/, 'ground'],
  [/:(melon|pumpkin)$/, 'cover'],
];

export class Ground {
  readonly level: Level;
  private readonly roles: Role[] = [];

  constructor(level: Level) {
    this.level = level;
  }

  blockAt(x: number, y: number, z: number): Block {
    return this.level.world.mechanics.behaviours.block(this.level.get(x, y, z));
  }

  roleAt(x: number, y: number, z: number): Role {
    return (this.roles[this.level.get(x, y, z)] ??= roleOf(this.blockAt(x, y, z)));
  }

  /** The top of the ground that `y` is in or over. Looking only so far keeps a stroke in a cave off the hill above. */
  heightNear(x: number, y: number, z: number, up: number, down: number): number | undefined {
    const isGround = (at: number): boolean => this.roleAt(x, at, z) === 'ground';
    if (isGround(y)) {
      for (let top = y; top <= y + up; top++) if (!isGround(top + 1)) return top;
    } else {
      for (let top = y - 1; top >= y - down; top--) if (isGround(top)) return top;
    }
    return undefined;
  }
}

function roleOf({ name, material }: Block): Role {
  const named = BY_NAME.find(([names]) => names.test(name))?.[1];
  return named ?? (material.fullCube && blockEntityTypeOf(name) === undefined ? 'ground' : 'cover');
}
