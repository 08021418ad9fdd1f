import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Clock } from './clock.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Each slice waits `lateness` ms for its turn, as it would behind other work. */
function clockAt(start, lateness = 0) {
  const visited = [start];
  const errors = [];
  const clock = new Clock({
    tick: () => visited.at(-1),
    goTo: (tick) => visited.push(tick),
    run: (slice) =>
      new Promise((resolve) => setTimeout(resolve, lateness))
        .then(slice)
        .catch((error) => void errors.push(error)),
  });
  return { clock, visited, errors };
}

test('lateness does not add up', async () => {
  const { clock, visited } = clockAt(0, 17);
  clock.play();
  await vi.advanceTimersByTimeAsync(60_020);
  expect(visited.at(-1)).toBe(1200);
});

test('play backwards stops at tick 0', async () => {
  const { clock, visited } = clockAt(3);
  clock.rate = -2;
  clock.play();
  await vi.advanceTimersByTimeAsync(1100);
  expect([visited, clock.playing]).toEqual([[3, 2, 1], true]);
  await vi.advanceTimersByTimeAsync(5000);
  expect([visited.at(-1), clock.playing]).toEqual([0, false]);
});

test.each([
  [20, [9, 2, 3, 4, 2, 3]],
  [-20, [9, 4, 3, 2, 4, 3]],
])('at rate %i, a loop is entered and gone round', async (rate, expected) => {
  const { clock, visited } = clockAt(9);
  Object.assign(clock, { rate, loop: { from: 2, to: 4 } }).play();
  await vi.advanceTimersByTimeAsync(260);
  expect(visited).toEqual(expected);
});

test('a tick that fails pauses play, and is reported once', async () => {
  const { clock, errors } = clockAt(0);
  clock.guard = () => {
    throw new Error('Broken');
  };
  clock.play();
  await vi.advanceTimersByTimeAsync(1000);
  expect([errors.length, clock.playing]).toEqual([1, false]);
});
