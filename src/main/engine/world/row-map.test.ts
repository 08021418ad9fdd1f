import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newRowMap } from './row-map.ts';

it('holds rows that are keyed by record just as a Map does', () => {
  const key = fc.oneof(fc.nat(400), fc.integer({ min: 2 ** 32 - 40, max: 2 ** 32 + 40 }));
  const changes = fc.array(fc.tuple(key, fc.option(fc.nat(), { freq: 2 })), { size: 'large' });
  fc.assert(
    fc.property(changes, (list) => {
      const [probed, plain] = [newRowMap({ keyedByRecord: true }), new Map()];
      for (const [at, row] of list) {
        for (const map of [probed, plain]) {
          if (row === null) map.delete(at);
          else map.set(at, row);
        }
      }
      const visited = new Map();
      probed.forEach((row, at) => visited.set(at, row));
      expect(visited).toEqual(plain);
      expect(probed.size).toBe(plain.size);
      expect([...probed.values()]).toEqual([...visited.values()]);
      expect(list.map(([at]) => probed.get(at))).toEqual(list.map(([at]) => plain.get(at)));
    }),
    { seed: 1 },
  );
});

it('keeps its rows as it grows and shrinks', () => {
  const rows = newRowMap({ keyedByRecord: true });
  const keys = Array.from({ length: 20_000 }, (_, index) => 3 * index);
  for (const key of keys) rows.set(key, key);
  for (const key of keys) if (key % 3000 !== 0) rows.delete(key);
  const left = keys.filter((key) => key % 3000 === 0);
  expect(keys.filter((key) => rows.get(key) === key)).toEqual(left);
  expect(rows.size).toBe(left.length);
});
