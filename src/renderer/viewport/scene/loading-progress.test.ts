import { expect, it } from 'vitest';
import { LoadingProgress } from './loading-progress.ts';

it('never falls back as more work is found, and starts afresh once it is done', () => {
  const progress = new LoadingProgress();
  const at = (chunks, sections) => progress.advance({ searching: false, chunks, sections });
  expect(progress.advance({ searching: true, chunks: 0, sections: 0 })).toBe(0);
  const shares = [at(100, 0), at(50, 40), at(0, 10), at(0, 80), at(0, 8)];
  expect(shares).toEqual([0, 0.3, 0.9, 0.9, 0.96].map((share) => expect.closeTo(share)));
  expect(at(0, 0)).toBeUndefined();
  expect(at(10, 0)).toBe(0);
});
