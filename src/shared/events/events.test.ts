import { describe, expect, it, vi } from 'vitest';
import { Cancelled } from '../errors.ts';
import { MAX_EVENT_DEPTH } from './channel.ts';
import { CancellableEvent, CombinedEvent, PlainEvent, VerdictEvent } from './kinds.ts';

describe('listeners', () => {
  it('run by priority, with ties in the order of registration, and monitors last', () => {
    const event = new PlainEvent();
    const order = [];
    event.monitor(() => order.push('monitor'));
    for (const [name, priority] of Object.entries({
      a: 'low',
      b: undefined,
      c: 150,
      d: 0,
      e: 'highest',
      f: 'high',
    }))
      event.on(() => order.push(name), { priority });
    event.trigger({});
    expect(order).toEqual(['e', 'c', 'f', 'b', 'd', 'a', 'monitor']);
    expect(() => event.on(() => {}, { priority: 'urgent' })).toThrow('urgent is not a priority');
  });

  it('can be removed during a dispatch, and those added wait for the next', () => {
    const event = new PlainEvent();
    const heard = [];
    const stopFirst = event.on(() => {
      heard.push('first');
      stopFirst();
      stopSecond();
      event.on(() => heard.push('late'));
    });
    const stopSecond = event.on(() => heard.push('second'));
    event.on(() => heard.push('third'));
    event.trigger({});
    event.trigger({});
    expect(heard).toEqual(['first', 'third', 'third', 'late']);
  });

  it('are reported when they throw, and the rest run', () => {
    const event = new PlainEvent();
    const [report, next] = [vi.fn(), vi.fn()];
    event.on(() => JSON.parse('{'), {}, report);
    event.on(next);
    event.trigger({});
    expect(report).toHaveBeenCalledExactlyOnceWith(expect.any(SyntaxError));
    expect(next).toHaveBeenCalledOnce();
  });

  it('let a cancelled job through', () => {
    const event = new PlainEvent();
    event.on(() => {
      throw new Cancelled();
    });
    expect(() => event.trigger({})).toThrow(Cancelled);
  });

  it('cannot trigger their own event for ever', () => {
    const event = new PlainEvent();
    const [report, listener] = [vi.fn(), vi.fn(() => event.trigger({}))];
    event.on(listener, {}, report);
    event.trigger({});
    expect(listener).toHaveBeenCalledTimes(MAX_EVENT_DEPTH);
    expect(report).toHaveBeenCalledOnce();
  });

  it('leave the event unheard once the last has gone', () => {
    const event = new PlainEvent();
    const stops = [event.on(() => {}), event.monitor(() => {})];
    expect(stops.map((stop) => (stop(), event.hasListeners))).toEqual([true, false]);
  });
});

describe('a cancellable event', () => {
  it('skips those who ask, can be uncancelled, and shows monitors how it ended', () => {
    const event = new CancellableEvent();
    const heard = [];
    event.on((e) => e.cancel('no'));
    event.on(() => heard.push('skipper'), { skipCancelled: true });
    event.on((e) => (heard.push(e.isCancelled), e.amount++, e.mercy && e.uncancel()));
    event.monitor((e, { isCancelled }) =>
      heard.push([e.amount, isCancelled, Object.isFrozen(e), 'cancel' in e]),
    );
    expect(event.trigger({ amount: 1 })).toMatchObject({ isCancelled: true, reason: 'no' });
    expect(event.trigger({ amount: 5, mercy: true }).isCancelled).toBe(false);
    expect(heard).toEqual([true, [2, true, true, false], true, [6, false, true, false]]);
  });

  it.each([
    [true, ['cancelled', 'otherwise 2']],
    [false, ['otherwise 1', 'not cancelled']],
  ])('chains its branches (cancelled: %s)', (cancels, expected) => {
    const event = new CancellableEvent();
    const ran = [];
    event.on((e) => cancels && e.cancel());
    event
      .trigger({})
      .ifCancelled(() => ran.push('cancelled'))
      .otherwise(() => ran.push('otherwise 1'));
    event
      .trigger({})
      .ifNotCancelled(() => ran.push('not cancelled'))
      .otherwise(() => ran.push('otherwise 2'));
    expect(ran).toEqual(expected);
  });
});

it.each([
  [['pass', 'success', 'fail'], 'success', 2],
  [['fail', 'success'], 'fail', 1],
  [['pass', undefined], 'pass', 2],
])('the verdicts %s give %s', (verdicts, value, calls) => {
  const event = new VerdictEvent();
  const count = vi.fn((verdict) => verdict);
  for (const verdict of verdicts) event.on(() => count(verdict));
  expect(event.trigger({})).toMatchObject({ value, isCancelled: value === 'fail' });
  expect(count).toHaveBeenCalledTimes(calls);
});

it('a combiner is given the replies in order', () => {
  const event = new CombinedEvent((replies) => [...replies].join('+'));
  event.on(({ n }) => n);
  event.on(({ n }) => n * 2, { priority: 'high' });
  expect(event.trigger({ n: 3 }).value).toBe('6+3');
});

describe('a stream', () => {
  it('keeps order, drops the oldest beyond its buffer, and says how many', async () => {
    const event = new CancellableEvent();
    event.on((e) => e.n === 8 && e.cancel());
    const read = [];
    const stream = event.stream({ buffer: 3, onDropped: (count) => read.push(`${count} dropped`) });
    for (let n = 0; n < 10; n++) event.trigger({ n });
    for await (const { n } of stream) if (read.push(n) === 4) break;
    expect(read).toEqual(['6 dropped', 6, 7, 9]);
  });

  it('ends when its signal is aborted, and stops listening', async () => {
    const event = new PlainEvent();
    const ending = new AbortController();
    const reading = Array.fromAsync(event.stream({ signal: ending.signal }));
    event.trigger({ n: 1 });
    setImmediate(() => ending.abort());
    expect(await reading).toEqual([{ n: 1 }]);
    expect(event.hasListeners).toBe(false);
  });
});
