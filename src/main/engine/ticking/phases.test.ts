import { expect, it } from 'vitest';
import { Phases } from './phases.ts';

it('runs phases at their places in the tick, whatever order they were added in', () => {
  const phases = new Phases();
  const ran = [];
  for (const name of ['gameTests', 'blockEntities', 'entities', 'schedules', 'blockEvents', 'functions'])
    phases.add(name, { run: () => ran.push(name) });
  phases.run();
  expect(ran).toEqual(['functions', 'schedules', 'blockEvents', 'entities', 'blockEntities', 'gameTests']);
});

it('is next due when its soonest phase is', () => {
  const phases = new Phases();
  phases.add('players', { run() {} });
  expect(phases.nextDue()).toBe(Infinity);
  phases.add('schedules', { run() {}, nextDue: () => 40 });
  phases.add('blockTicks', { run() {}, nextDue: () => 7 });
  expect(phases.nextDue()).toBe(7);
});
