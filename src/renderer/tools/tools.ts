import { biome } from './biome.svelte.ts';
import { breakBlock } from './break.ts';
import { cylinder, sphere } from './brush.svelte.ts';
import { fill } from './fill.svelte.ts';
import { hollow } from './hollow.svelte.ts';
import type { ToolSpec } from './kit/workbench.svelte.ts';
import { line } from './line.svelte.ts';
import { move } from './move.svelte.ts';
import { paste } from './paste.svelte.ts';
import { pick } from './pick.ts';
import { place } from './place.svelte.ts';
import { player } from './player.svelte.ts';
import { replace } from './replace.svelte.ts';
import { select } from './select.svelte.ts';
import { stack } from './stack.svelte.ts';
import { terrain } from './terrain.svelte.ts';
import { use } from './use.ts';
import { walls } from './walls.ts';

/** As they stand on the rail. */
export const TOOL_GROUPS: readonly (readonly ToolSpec[])[] = [
  [select, use, player, pick],
  [place, breakBlock, sphere, cylinder, line, terrain, biome],
  [fill, replace, walls, hollow],
  [move, stack, paste],
];
