import type { StateKind } from '#shared/api/debugging/state.ts';

interface KindWords {
  readonly label: string;
  /** What its empty list says. */
  readonly hint: string;
}

export const KINDS: Readonly<Record<StateKind, KindWords>> = {
  score: { label: 'Scores', hint: 'Play a map, or set one with "scoreboard" in the console.' },
  data: { label: 'Storage', hint: 'What "data modify storage" writes shows here, as a tree.' },
  entity: { label: 'Entities', hint: 'Those in loaded chunks show here, stand-in players among them.' },
  bossbar: { label: 'Bossbars', hint: 'Play a map, or make one with "bossbar add" in the console.' },
  rule: { label: 'Game rules', hint: '' },
};
