// Pinned answers that were wrong. Each entry says why, and gives the right values by their lines in the file of pins.
import { expect } from 'vitest';

const stand = { type: 'minecraft:armor_stand' };
const anyHash = expect.stringMatching(/^[0-9a-f]{64}$/);
const including = (...events) =>
  expect.arrayContaining(events.map((event) => expect.objectContaining(event)));

const SKIPPED = "The game's commands were skipped in functions and command blocks, and now run";

const CORRECTIONS = [
  {
    file: 'release-0.1.0/console/scheduling.jsonl',
    why: SKIPPED,
    values: {
      50: 4,
      53: [stand],
      55: including({ type: 'schedule.cancelled' }, { type: 'entity' }),
      57: anyHash,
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
  return pins.map((pin, index) => (index + 1 in values ? { ...pin, value: values[index + 1] } : pin));
}
