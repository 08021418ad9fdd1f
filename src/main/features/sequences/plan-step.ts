import { MAIN_SEQUENCE, type Animate } from '#shared/api/sequences.ts';
import { boundsOf } from '#shared/editing/region.ts';
import { isDeepStrictEqual } from 'node:util';
import { scramble } from '../../engine/world/random.ts';
import type { Level } from '../../engine/world/level.ts';
import { blink, dissolve, flipbook, slide, toggle } from './animations/blocks.ts';
import { effect } from './animations/effects.ts';
import { glide } from './animations/glide.ts';
import { cellsOf, latest, paintsOf, reversed, type Film } from './frames.ts';
import { beatsOf } from './script.ts';
import { Stage } from './stage.ts';
import { SEQUENCES, stepKey, stepsOf, type Step } from './tables.ts';

/** Works out a step's frames, and what must change at once to set its scene. It changes nothing. */
export function planStep(level: Level, operation: Animate): Step {
  const { world } = level;
  const { sequence = MAIN_SEQUENCE, animation, delay, every = 1, reverse } = operation;
  const steps = stepsOf(world, sequence);
  const now = steps.length > 0 ? world.tick - (world.table(SEQUENCES).get(sequence)?.origin ?? 0) : 0;
  const place = { sequence, index: steps.length, operation, dimension: level.id, at: now + delay, every };

  const here = steps.filter(({ dimension }) => dimension === level.id);
  const isTwin = ({ operation: other }: Step): boolean =>
    !other.reverse && isDeepStrictEqual(other.animation, animation);
  const twin = reverse ? here.findLast(isTwin) : undefined;
  if (twin)
    return { ...twin, ...place, frames: reversed(twin.frames), reset: [], atOnce: { paints: [], lines: [] } };

  const coming = beatsOf(here).filter(({ at }) => at > now && at <= place.at);
  const stage = new Stage(
    level,
    coming.flatMap(({ frame }) => frame.forward.paints),
  );
  const film = shoot(operation, stage, tagFor(stepKey(place)));
  const { rounds = 1, cleanup = [], reach } = film;
  const frames = reverse ? reversed(film.frames) : film.frames;
  // An effect has no end to jump to.
  const jumped = reverse && ('region' in animation || 'pages' in animation) ? film.frames : [];
  const prelude = [...(film.prelude ?? []), ...jumped].map(({ forward }) => forward);
  const atOnce = {
    paints: paintsOf(latest(cellsOf(prelude.flatMap(({ paints }) => paints)))),
    lines: prelude.flatMap(({ lines }) => lines),
  };
  const boxes = [
    ...frames.flatMap(({ forward }) => forward.paints.map(({ box }) => box)),
    ...(reach ? [reach] : []),
  ];
  const bounds = boxes.length > 0 ? boundsOf(boxes) : undefined;
  const reset = [...cleanup, ...atOnce.lines];
  return { ...place, frames, firings: frames.length * rounds, atOnce, reset, bounds };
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
