import fc from 'fast-check';
import { expect, it } from 'vitest';
import { newRowMap } from './row-map.ts';

it('holds rows that are keyed by record just as a Map does', () => {
  const key = fc.oneof(fc.nat(100), fc.integer({ min: 2 ** 32 - 40, max: 2 ** 32 + 40 }));
  const changes = fc.array(fc.tuple(key, fc.option(fc.nat(), { freq: 2 })), { size: 'large' });
  fc.assert(
    fc.property(changes, (list) => {
      const [paged, plain] = [newRowMap({ keyedByRecord: true }), new Map()];
      for (const [at, row] of list) {
        for (const map of [paged, plain]) {
          if (row === null) map.delete(at);
          else map.set(at, row);
        }
      }
      const visited = new Map();
      paged.forEach((row, at) => visited.set(at, row));
      expect(visited).toEqual(plain);
      expect(paged.size).toBe(plain.size);
      expect([...paged.values()]).toEqual([...visited.values()]);
      expect(list.map(([at]) => paged.get(at))).toEqual(list.map(([at]) => plain.get(at)));
    }),
    { seed: 1 },
  );
});
