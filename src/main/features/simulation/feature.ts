import type { simulationRequests } from '#shared/api/simulation.ts';
import { useVanillaRules } from '../../game/blocks/rules.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { simulationCommands } from './commands.ts';
import { simulationOperations } from './operations.ts';
import { activityAt, movingBlocksIn } from './views.ts';

/** The game's own blocks, and the ways to set them going. */
export function simulationFeature({ world, commands }: Workspace): Feature<typeof simulationRequests> {
  useVanillaRules(world, commands);
  return {
    commands: simulationCommands,
    operations: simulationOperations,
    requests: {
      'simulation.movingBlocks': ({ dimension }) => movingBlocksIn(world.level(dimension)),
      'simulation.activity': ({ dimension, pos }) => activityAt(world.level(dimension), pos),
    },
  };
}
