import { plainName } from '#shared/animation-names.ts';
import {
  ANIMATION_ACTION,
  LOOP_ACTION,
  type sequenceRequests,
  type SequenceView,
} from '#shared/api/sequences.ts';
import { getString, type Compound } from '#shared/nbt/tag.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { sequenceCommands } from './commands.ts';
import { checkStep, sequenceOperations } from './operations.ts';
import { planStep } from './plan-step.ts';
import { dueFrame, sequenceOf, SequencePlayer } from './player.ts';
import { frameLines, lengthOf } from './script.ts';
import { listSequences, SEQUENCES, STEPS, stepsOf } from './tables.ts';
import { watchTriggers } from './triggers.ts';

/** Animations and effects, and the sequences that they make up. */
export function sequencesFeature(workspace: Workspace): Feature<typeof sequenceRequests> {
  const { world, game } = workspace;
  world.addTable(SEQUENCES);
  world.addTable(STEPS);
  const player = new SequencePlayer(workspace);
  watchTriggers(world, player);

  const describe = (data: Compound): string => getString(data, 'label') ?? '';
  world.scheduler.actions.set(ANIMATION_ACTION, {
    label: 'Play an animation',
    describe,
    run(_level, schedule) {
      const { step, frame } = dueFrame(world, schedule);
      player.run(frameLines(step, frame, game.version));
    },
  });
  world.scheduler.actions.set(LOOP_ACTION, {
    label: 'Start a sequence again',
    describe,
    run: (_level, schedule) => player.start(player.require(sequenceOf(schedule) ?? '')),
  });

  const list = (): SequenceView[] =>
    listSequences(world).map(({ name, trigger, loop }) => {
      const steps = stepsOf(world, name);
      return {
        name,
        trigger,
        loop,
        ticks: lengthOf(steps),
        playing: player.pending(name).length > 0,
        steps: steps.map(({ operation, at, every, firings }) => {
          const label = plainName(operation);
          return { name: operation.name ?? label, label, at, every, frames: firings };
        }),
      };
    });

  return {
    commands: sequenceCommands(workspace, list),
    operations: sequenceOperations(workspace, player),
    requests: {
      'sequences.list': list,
      'sequences.preview': ({ dimension, operation }) => {
        const step = planStep(world.level(dimension), operation);
        checkStep(workspace, step);
        return {
          label: plainName(operation),
          ticks: (step.firings - 1) * step.every,
          bounds: step.bounds ?? null,
          atOnce: step.atOnce.paints,
          frames: step.frames.map(({ forward }) => forward.paints),
        };
      },
    },
  };
}
