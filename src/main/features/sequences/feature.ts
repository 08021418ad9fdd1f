import { plainName } from '#shared/animation-names.ts';
import type { sequenceRequests, SequenceView } from '#shared/api/sequences.ts';
import type { Extensions } from '../../extensions/loader/extensions.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { defineActions } from './actions.ts';
import { sequenceCommands } from './commands.ts';
import { paintsOf } from './frames.ts';
import { sequenceOperations } from './operations.ts';
import { SequencePlayer } from './player.ts';
import { previewOf } from './preview.ts';
import { frameLines, lengthOf } from './script.ts';
import { Stage } from './stage.ts';
import { listSequences, requireStep, SEQUENCES, STEPS, stepsOf } from './tables.ts';
import { watchTriggers } from './triggers.ts';

/** Animations and effects, and the sequences that they make up. */
export function sequencesFeature(
  workspace: Workspace,
  extensions: Extensions,
): Feature<typeof sequenceRequests> {
  const { world, game, operations } = workspace;
  world.addTable(SEQUENCES);
  world.addTable(STEPS);
  const player = new SequencePlayer(workspace);
  watchTriggers(game, player);
  extensions.activateBuiltIn((api) =>
    defineActions(api, {
      find: (sequence, index) => requireStep(world, sequence, index),
      linesOf: (step, frame) => frameLines(step, frame, game.version),
      cue({ dimension, operation: { animation } }) {
        if (animation.type === 'camera')
          operations.run(world.level(dimension), { kind: 'cue', cue: { ...animation, dimension } });
      },
    }),
  );

  const list = (): SequenceView[] =>
    listSequences(world).map(({ name, trigger, loop }) => {
      const steps = stepsOf(world, name);
      return {
        name,
        trigger,
        loop,
        ticks: lengthOf(steps),
        playing: player.pending(name).length > 0,
        steps: steps.map(({ operation, at, every, firings, endless }) => {
          const label = plainName(operation);
          return { name: operation.name ?? label, label, at, every, frames: endless ? null : firings };
        }),
      };
    });

  return {
    commands: sequenceCommands(workspace, list),
    operations: sequenceOperations(workspace, player),
    requests: {
      'sequences.list': list,
      'sequences.capture': ({ dimension, box }) => ({
        box,
        blocks: paintsOf(new Stage(world.level(dimension)).cells([box])),
      }),
      'sequences.preview': ({ dimension, operation, replacing }) =>
        previewOf(workspace, world.level(dimension), operation, replacing),
    },
  };
}
