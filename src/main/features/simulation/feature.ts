import type { simulationRequests } from '#shared/api/simulation.ts';
import { useVanillaRules } from '../../game/blocks/rules.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { cartCommandRunner, commandBlockRunner } from '../game/command-blocks.ts';
import { simulationCommands } from './commands.ts';
import { simulationOperations } from './operations.ts';
import { activityAt, movingBlocksIn } from './views.ts';

/** The game's own blocks, and the ways to set them going. */
export function simulationFeature(workspace: Workspace): Feature<typeof simulationRequests> {
  const { world } = workspace;
  useVanillaRules(world, commandBlockRunner(workspace));
  workspace.game.entities.lookups.runCommandOf = cartCommandRunner(workspace);
  return {
    commands: simulationCommands,
    operations: simulationOperations(workspace.game),
    requests: {
      'simulation.movingBlocks': ({ dimension }) => movingBlocksIn(world.level(dimension)),
      'simulation.activity': ({ dimension, pos }) => activityAt(world.level(dimension), pos),
    },
  };
}
