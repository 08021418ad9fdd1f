import { expect, it } from 'vitest';
import { LruCache } from './lru-cache.ts';

it('evicts the entry that was used longest ago, and does not count a peek as a use', () => {
  const evicted = [];
  const cache = new LruCache(2, (value) => evicted.push(value));
  for (const key of ['a', 'b', 'a']) cache.getOrCreate(key, () => key.toUpperCase());
  expect(cache.peek('b')).toBe('B');
  cache.set('c', 'C');
  expect([evicted, [...cache.values()]]).toEqual([['B'], ['A', 'C']]);
});

it('keeps an entry whose eviction fails', () => {
  const cache = new LruCache(1, () => {
    throw new Error('The disk is full');
  });
  cache.set('a', 'unsaved');
  expect(() => cache.set('b', 'new')).toThrow('The disk is full');
  expect([...cache.values()]).toEqual(['unsaved']);
});
