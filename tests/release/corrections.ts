// Pinned answers that were wrong. Each entry says why, and gives the right values by their lines in the file of pins.
// A function makes the right value from the pinned one.
import { expect } from 'vitest';

const stand = { type: 'minecraft:armor_stand' };
const anyHash = expect.stringMatching(/^[0-9a-f]{64}$/);
const including = (...events) =>
  expect.arrayContaining(events.map((event) => expect.objectContaining(event)));

const SKIPPED = "The game's commands were skipped in functions and command blocks, and now run";
const SHAPED = '`setblock` left dust as a dot, where the game joins it to what is beside it';

const DOT = /east=none,north=none,power=(\d+),south=none,west=none/g;
const [LINE, CROSS] = ['none', 'side'].map((arm) => `east=side,north=${arm},power=$1,south=${arm},west=side`);
const rewritten = (value, from, to) => JSON.parse(JSON.stringify(value).replaceAll(from, to));
const withoutLateJoin = (events) =>
  rewritten(events, DOT, LINE).filter(({ before, after }) => !before || before !== after);

const CORRECTIONS = [
  {
    file: 'release-0.1.0/console/debugging.jsonl',
    why: SHAPED,
    values: {
      23: withoutLateJoin,
      32: (was) => rewritten(rewritten(was, DOT, LINE), /(east none → side, |, west none → side)/g, ''),
      36: withoutLateJoin,
    },
  },
  {
    file: 'release-0.1.0/console/files.jsonl',
    why: SHAPED,
    values: {
      // A line becomes a cross when its source is taken away.
      23: (was) => was.map((row) => rewritten(row, DOT, row[3].includes('power=0') ? CROSS : LINE)),
      25: anyHash,
    },
  },
  {
    file: 'release-0.1.0/console/scheduling.jsonl',
    why: SKIPPED,
    values: {
      50: 4,
      53: [stand],
      55: including({ type: 'schedule.cancelled' }, { type: 'entity' }),
      57: anyHash,
      69: including(
        { type: 'input', text: 'function #minecraft:tick' },
        { type: 'message', text: 'Pack tick' },
      ),
      74: anyHash,
    },
  },
  {
    file: 'release-0.1.0/stored/going-on.jsonl',
    why: SKIPPED,
    values: {
      // What the release recorded stays as it was.
      3: including({ tick: 5, command: 'summon armor_stand 3 1 3' }, { tick: 20, type: 'unsupported' }),
      5: Array(4).fill(stand),
      7: anyHash,
      9: 3,
      11: anyHash,
      17: Array(8).fill(stand),
      18: anyHash,
    },
  },
];

export function corrected(file, pins) {
  const values = Object.assign(
    {},
    ...CORRECTIONS.filter((each) => each.file === file).map((each) => each.values),
  );
  return pins.map((pin, index) => {
    if (!(index + 1 in values)) return pin;
    const right = values[index + 1];
    return { ...pin, value: typeof right === 'function' ? right(pin.value) : right };
  });
}
