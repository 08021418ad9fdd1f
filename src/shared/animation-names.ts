import type { Animate, Animation, Effect } from './api/sequences.ts';
import { DIRECTION_NAMES, opposite, type Direction } from './direction.ts';

/** What a step does, in a few plain words: "slide up". */
export function plainName({ animation, reverse }: Pick<Animate, 'animation' | 'reverse'>): string {
  if (!reverse) return forwardName(animation);
  if (animation.type === 'slide')
    return `slide ${DIRECTION_NAMES[opposite(DIRECTION_NAMES.indexOf(animation.direction) as Direction)]}`;
  if (animation.type === 'reveal') return 'remove';
  return animation.type === 'remove' ? 'reveal' : `${forwardName(animation)} back`;
}

function forwardName(animation: Animation | Effect): string {
  switch (animation.type) {
    case 'slide':
      return `slide ${animation.direction}`;
    case 'reveal':
    case 'remove':
      return `${animation.type} ${animation.order === 'random' ? 'at random' : animation.order}`;
    case 'flipbook':
      return 'flip-book';
    case 'glide':
      if (animation.offset?.some(Boolean)) return 'glide';
      return animation.turn ? 'turn' : 'scale';
    case 'title':
    case 'chat':
      return `${animation.type} "${animation.text}"`;
    case 'sound':
      return `sound ${animation.sound}`;
    case 'particles':
      return `particles ${animation.particle.split(/[ {]/, 1)[0]}`;
    case 'function':
      return `function ${animation.id}`;
    case 'command':
      return animation.command;
    default:
      return animation.type;
  }
}
