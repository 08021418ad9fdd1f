// What happens on the island: lamps light the road, the bridge runs out, the gate rises, and all goes back.
import { CENTRE, DECK, GATE, GROUND, LAMPS, MOAT, PORTCULLIS, range, ROAD } from './layout.ts';

export const SHOW_TICKS = 240;

// A schedule's countdown shows at the place where it runs.
const AT_LIGHTS = `execute positioned ${LAMPS[2][1].join(' ')} run`;
const AT_BRIDGE = `execute positioned ${CENTRE} ${GROUND} ${MOAT.south - 2} run`;
const AT_GATE = `execute positioned ${CENTRE} ${GATE.top} ${GATE.z + 1} run`;

/** A row across the road, which is there or not. */
interface Row {
  readonly y: number;
  readonly z: number;
}

const DECK_ROWS = range(MOAT.north, MOAT.south).map((z): Row => ({ y: GROUND, z }));
const GATE_ROWS = range(GATE.bottom, GATE.top).map((y): Row => ({ y, z: GATE.z }));

/** Turns one more row to `block` each time that it runs. Far rows go first, so that one run moves only one. */
function ratchet(rows: readonly Row[], block: string): string[] {
  return rows
    .map(({ y, z }, index) => {
      const fill = `fill ${ROAD.west} ${y} ${z} ${ROAD.east} ${y} ${z} ${block}`;
      const before = rows[index - 1];
      return before ? `execute if block ${ROAD.west} ${before.y} ${before.z} ${block} run ${fill}` : fill;
    })
    .reverse();
}

/** Like a ratchet, but for pairs of lamps. With no wires to hold them, they are set without block updates. */
function chase(lit: boolean): string[] {
  const lamp = `redstone_lamp[lit=${lit}]`;
  return LAMPS.flatMap((pair, index) => {
    const condition = index > 0 ? `execute if block ${LAMPS[index - 1][0].join(' ')} ${lamp} run ` : '';
    return pair.map((pos) => `${condition}setblock ${pos.join(' ')} ${lamp} strict`);
  }).reverse();
}

export const FUNCTIONS: Readonly<Record<string, readonly string[]>> = {
  'demo:open': [
    '# Each schedule repeats one small step.',
    'say A traveller comes up the road',
    `${AT_LIGHTS} schedule every 4 times ${LAMPS.length} as lights run function demo:lights_on`,
    `${AT_BRIDGE} schedule every 6 times ${DECK_ROWS.length} as bridge run function demo:bridge_out`,
    `${AT_GATE} schedule every 14 times ${GATE_ROWS.length - 1} as gate run function demo:gate_up`,
    `schedule in ${SHOW_TICKS / 2} as closing run function demo:close`,
    `schedule in ${SHOW_TICKS} as opening run function demo:open`,
  ],
  'demo:close': [
    'say The castle closes for the night',
    `${AT_GATE} schedule every 5 times ${GATE_ROWS.length} as gate run function demo:gate_down`,
    `${AT_BRIDGE} schedule every 8 times ${DECK_ROWS.length} as bridge run function demo:bridge_in`,
    `${AT_LIGHTS} schedule every 14 times ${LAMPS.length} as lights run function demo:lights_off`,
  ],
  'demo:lights_on': chase(true),
  'demo:lights_off': chase(false),
  'demo:bridge_out': ratchet(DECK_ROWS, DECK),
  'demo:bridge_in': ratchet(DECK_ROWS.toReversed(), 'air'),
  'demo:gate_up': ratchet(GATE_ROWS, 'air'),
  'demo:gate_down': ratchet(GATE_ROWS.toReversed(), PORTCULLIS),
};

export const OPENING = 'function demo:open';
