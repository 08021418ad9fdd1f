import { hasBlocks, MAIN_SEQUENCE, sameAnimation, type Animate, type Paint } from '#shared/api/sequences.ts';
import { boundsOf } from '#shared/editing/region.ts';
import { scramble } from '../../engine/world/random.ts';
import type { Level } from '../../engine/world/level.ts';
import { blink, dissolve, flipbook, slide, toggle } from './animations/blocks.ts';
import { effect } from './animations/effects.ts';
import { glide } from './animations/glide.ts';
import { cellsOf, latest, paintsOf, reversed, type Film, type Frame } from './frames.ts';
import { startOfRun } from './player.ts';
import { beatsOf, sceneBefore } from './script.ts';
import { Stage } from './stage.ts';
import { SEQUENCES, stepKey, stepsOf, type Step } from './tables.ts';

/** A step that plays another's frames leaves the setting of the scene to that one. */
const NO_SCENE = { atOnce: { paints: [], lines: [] }, covered: [], reset: [] };

/** Of an animation and its reverse, the first. Undefined while it is muted, or its input lies after the playhead. */
export function stepMadeBy(level: Level, animate: Animate): Step | undefined {
  return stepsOf(level.world, animate.sequence ?? MAIN_SEQUENCE).find(
    ({ dimension, operation }) => dimension === level.id && sameAnimation(operation, animate),
  );
}

/**
 * Works out a step's frames, and what must change at once to set its scene. It changes nothing.
 * In place of an `old` step, it starts from what that one found, however far the sequence has played.
 */
export function planStep(level: Level, operation: Animate, old?: Step): Step {
  const { world } = level;
  const { sequence = MAIN_SEQUENCE, animation, delay, every = 1, reverse } = operation;
  const steps = stepsOf(world, sequence);
  const row = world.table(SEQUENCES).get(sequence);
  const now = row && steps.length > 0 ? world.tick - (startOfRun(world, row) ?? row.origin) : 0;
  const { index, at } = old ?? { index: steps.length, at: now + delay };
  const place = { sequence, index, operation, dimension: level.id, at, every };

  const here = steps.slice(0, index).filter(({ dimension }) => dimension === level.id);
  const isTwin = ({ operation: other }: Step): boolean => !other.reverse && sameAnimation(other, operation);
  const twin = here.findLast(isTwin);
  const replay = (step: Step, frames: readonly Frame[]): Step => ({ ...step, ...place, ...NO_SCENE, frames });
  if (twin && reverse) return replay(twin, reversed(twin.frames));

  const stage = new Stage(level);
  if (old)
    stage.set(sceneBefore(steps).flatMap((cells, each) => (steps[each].dimension === level.id ? cells : [])));
  const coming = beatsOf(here).filter((beat) => (old || beat.at > now) && beat.at <= at);
  stage.set(cellsOf([...coming.flatMap(({ frame }) => frame.forward.paints), ...(old?.covered ?? [])]));
  // A copy may come where the original has left nothing to animate.
  if (
    twin &&
    'region' in animation &&
    !('block' in animation && animation.block) &&
    stage.solids(animation.region).length === 0
  )
    return replay(twin, twin.frames);

  const film = shoot(operation, stage, tagFor(stepKey(place)));
  const { rounds = 1, cleanup = [], reach } = film;
  const frames = reverse ? reversed(film.frames) : film.frames;
  // An effect has no end to jump to.
  const jumped = reverse && hasBlocks(animation) ? film.frames : [];
  const prelude = [...(film.prelude ?? []), ...jumped];
  const atOnce = { paints: netPaints(prelude), lines: prelude.flatMap(({ forward }) => forward.lines) };
  const covered = netPaints(reversed(prelude));
  const boxes = [
    ...frames.flatMap(({ forward }) => forward.paints.map(({ box }) => box)),
    ...(reach ? [reach] : []),
  ];
  const bounds = boxes.length > 0 ? boundsOf(boxes) : undefined;
  const reset = [...cleanup, ...atOnce.lines];
  const endless = rounds === Infinity || undefined;
  const firings = frames.length * (endless ? 1 : rounds);
  return { ...place, frames, firings, endless, atOnce, covered, reset, bounds };
}

function netPaints(frames: readonly Frame[]): Paint[] {
  return paintsOf(latest(cellsOf(frames.flatMap(({ forward }) => forward.paints))));
}

function shoot({ animation, every = 1 }: Animate, stage: Stage, tag: string): Film {
  switch (animation.type) {
    case 'slide':
      return slide(animation, stage);
    case 'reveal':
    case 'remove':
      return dissolve(animation, stage);
    case 'flipbook':
      return flipbook(animation, stage);
    case 'blink':
      return blink(animation, stage);
    case 'toggle':
      return toggle(animation, stage);
    case 'glide':
      return glide(animation, stage, tag, every);
    default:
      return effect(animation);
  }
}

/** A name may hold what an entity's tag cannot. */
function tagFor(key: string): string {
  const hash = [...key].reduce((seed, letter) => scramble(seed ^ letter.charCodeAt(0)), 1);
  return `tickstone.${(hash >>> 0).toString(36)}`;
}
