// The demo: a castle on a floating island. Its blocks are painted here, and its show is a sequence of animations.
import type { Operation } from '#shared/api/operations.ts';
import type { BlockCatalog } from '#shared/blocks/catalog.ts';
import type { Clip } from '#shared/clip.ts';
import { paintCastle } from './castle.ts';
import { paintIsland, paintMeadow } from './island.ts';
import { CENTRE, CLOCK, DOOR, GROUND, ROAD, SIZE } from './layout.ts';
import { clock, pistonDoor } from './machines.ts';
import { Painter } from './painter.ts';
import { FUNCTIONS, SHOW } from './show.ts';

export interface Demo {
  readonly scene: Clip;
  readonly functions: { readonly id: string; readonly source: string }[];
  /** Made at tick 0, once the functions are stored. The commands follow. */
  readonly show: readonly Operation[];
  readonly commands: readonly string[];
}

export function buildDemo(catalog: BlockCatalog): Demo {
  const painter = new Painter(SIZE, catalog);
  paintIsland(painter);
  paintCastle(painter);
  const [door, ring] = [pistonDoor(DOOR), clock(CLOCK)];
  for (const [pos, state] of [...door.blocks, ...ring.blocks]) painter.set(pos, state);
  paintMeadow(painter);
  return {
    scene: painter.clip,
    functions: Object.entries(FUNCTIONS).map(([id, lines]) => ({ id, source: `${lines.join('\n')}\n` })),
    show: SHOW,
    commands: [
      `schedule every 60 as door run use ${door.lever.join(' ')}`,
      `use ${ring.lever.join(' ')}`,
      `setworldspawn ${CENTRE} ${GROUND + 1} ${ROAD.south - 3} 180 0`,
    ],
  };
}
