// What happens on the island: lamps light the road, the bridge runs out, the gate rises, and all goes back.
import type { Operation } from '#shared/api/operations.ts';
import type { Animate, Animation } from '#shared/api/sequences.ts';
import { cellBox } from '#shared/editing/region.ts';
import { boxBetween } from '#shared/geometry.ts';
import { DECK, GATE, GROUND, LAMPS, MOAT, ROAD } from './layout.ts';

export const SHOW_TICKS = 240;

const DUSK = SHOW_TICKS / 2;
const SEQUENCE = 'castle';
const LIGHTS_OUT_EVERY = 14;

const deck = [boxBetween([ROAD.west, GROUND, MOAT.north], [ROAD.east, GROUND, MOAT.south])];
const portcullis = [boxBetween([ROAD.west, GATE.bottom, GATE.z], [ROAD.east, GATE.top, GATE.z])];

const lights: Animation = { type: 'toggle', region: LAMPS.flat().map(cellBox), order: 'north' };
const bridge: Animation = { type: 'reveal', region: deck, order: 'south' };
const gate: Animation = { type: 'slide', region: portcullis, direction: 'up', distance: 4 };

const STEPS: readonly Omit<Animate, 'kind'>[] = [
  { name: 'opening', animation: { type: 'function', id: 'demo:open' }, delay: 1 },
  { name: 'lights', animation: lights, delay: 4, every: 4 },
  { name: 'bridge', animation: bridge, delay: 6, every: 6 },
  { name: 'gate', animation: gate, delay: 14, every: 14, sound: 'block.chain.place' },
  { name: 'closing', animation: { type: 'function', id: 'demo:close' }, delay: DUSK },
  { name: 'gate', animation: gate, reverse: true, delay: DUSK + 5, every: 5, sound: 'block.chain.place' },
  { name: 'bridge', animation: bridge, reverse: true, delay: DUSK + 8, every: 8 },
  {
    name: 'lights',
    animation: lights,
    reverse: true,
    delay: DUSK + LIGHTS_OUT_EVERY,
    every: LIGHTS_OUT_EVERY,
  },
];

export const FUNCTIONS: Readonly<Record<string, readonly string[]>> = {
  'demo:open': ['# The first step of the show calls this.', 'say A traveller comes up the road'],
  'demo:close': ['say The castle closes for the night'],
};

export const SHOW: readonly Operation[] = [
  // The bridge is built whole, and its animation hides it until it is time.
  { kind: 'fill', region: deck, pattern: DECK, updates: false },
  ...STEPS.map((step): Animate => ({ kind: 'animate', sequence: SEQUENCE, ...step })),
  { kind: 'setSequence', sequence: SEQUENCE, loop: SHOW_TICKS - DUSK - LIGHTS_OUT_EVERY * LAMPS.length },
];
