import { expect, test } from 'vitest';
import { BlockStates, splitState } from '#shared/blocks/states.ts';
import { BUILT_IN_ART } from '../art/built-in.ts';
import { Looks } from '../models/looks.ts';
import { drawnState } from './piston-rod.ts';

const HEAD = 'minecraft:piston_head[facing=east,short=false,type=normal]';
const looks = new Looks(new BlockStates(), BUILT_IN_ART);
const xsOf = (state) =>
  looks.lookOf(splitState(state)).quads.flatMap(({ corners }) => [0, 3, 6, 9].map((at) => corners[at]));

/** The base stands at x = 0. Steps run backwards too, when the clock does. */
test.each(
  ['east', 'west'].flatMap((direction) =>
    [0, 0.5, 1].flatMap((from) => [0, 0.5, 1].map((progress) => [direction, from, progress])),
  ),
)(
  'the rod of a head going %s from %f to %f never leaves the back of its base',
  (direction, from, progress) => {
    const end = Math.min(...xsOf(drawnState({ state: HEAD, direction, progress }, from)));
    const ends = [from, progress].map((share) => end + (direction === 'east' ? share : 1 - share));
    expect(Math.min(...ends)).toBeGreaterThanOrEqual(0);
    const front = Math.max(...xsOf('piston[extended=true,facing=east]'));
    if (from === progress) expect(ends[0], 'nor stands clear of its front').toBeLessThanOrEqual(front);
  },
);
