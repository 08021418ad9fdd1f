import { expect, it } from 'vitest';
import { MAX_HELD, MAX_UNTAKEN, Outbox } from './outbox.ts';

it('holds a bounded number of pushes for a client that takes none, and loses no topic', async () => {
  const taken = Promise.withResolvers();
  const delivered = [];
  const outbox = new Outbox((push) => (delivered.push(push), taken.promise));
  for (let tick = 1; tick <= 5000; tick++) {
    outbox.send({
      type: 'changed',
      payload: { status: { tick }, topics: [tick === 100 ? 'rare' : 'blocks'] },
    });
    outbox.send({ type: 'notice', payload: { level: 'info', text: `${tick}` } });
  }
  expect(delivered).toHaveLength(MAX_UNTAKEN);

  taken.resolve();
  await new Promise(setImmediate);
  expect(delivered).toHaveLength(MAX_UNTAKEN + MAX_HELD);
  expect(delivered.slice(-2).map(({ payload }) => payload)).toEqual([
    { status: { tick: 5000 }, topics: ['blocks', 'rare'] },
    { level: 'info', text: '5000' },
  ]);
});
