import type { Floor } from '#shared/api/app.ts';
import type { Workspace } from '../project/workspace.ts';

/** From the top down. */
const LAYERS: Record<Floor, readonly string[]> = {
  grass: ['grass_block', 'dirt', 'dirt', 'dirt', 'stone', 'stone', 'stone', 'stone'],
  stone: ['stone'],
  sandstone: ['sandstone'],
};
const HALF_WIDTH = 32;

/** Under the spawn, as part of the project's setup, which undo leaves alone. */
export function layFloor(workspace: Workspace, floor: Floor): void {
  const { levels, info } = workspace.world;
  LAYERS[floor].forEach((pattern, depth) => {
    const y = info.spawn[1] - 1 - depth;
    workspace.input(levels[0], {
      kind: 'fill',
      region: [{ min: [-HALF_WIDTH, y, -HALF_WIDTH], max: [HALF_WIDTH - 1, y, HALF_WIDTH - 1] }],
      pattern,
      updates: false,
    });
  });
  workspace.history.endSetup();
  workspace.commit();
}
