import { plainName } from '#shared/animation-names.ts';
import type { Animate, AnimationPreview } from '#shared/api/sequences.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Workspace } from '../../project/workspace.ts';
import { posesOf } from './animations/poses.ts';
import { checkStep } from './operations.ts';
import { planStep, stepMadeBy } from './plan-step.ts';
import type { Step } from './tables.ts';

/** What a new step would play, or one that takes the place of another. Throws if it could not. */
export function previewOf(
  workspace: Workspace,
  level: Level,
  operation: Animate,
  replacing?: Animate,
): AnimationPreview {
  const step = planStep(level, operation, replacing && stepMadeBy(level, replacing));
  checkStep(workspace, step);
  return {
    label: plainName(operation),
    ticks: step.endless ? null : (step.firings - 1) * step.every,
    bounds: step.bounds ?? null,
    frames: step.frames.map(({ forward }) => forward.paints),
    glide: glideOf(step),
  };
}

function glideOf({ operation: { animation, reverse }, frames }: Step): AnimationPreview['glide'] {
  if (animation.type !== 'glide') return undefined;
  const blocks = (reverse ? frames[frames.length - 1].forward : frames[0].back).paints;
  const poses = posesOf(
    animation,
    blocks.map(({ box }) => box),
  );
  return { blocks, poses: reverse ? poses.reverse() : poses };
}
