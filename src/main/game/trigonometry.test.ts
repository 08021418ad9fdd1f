import { expect, test } from 'vitest';
import { atan2, cos, sin, wrapDegrees } from './trigonometry.ts';

test('every sine in the table is the float nearest the true one', () => {
  const step = (2 * Math.PI) / 65_536;
  const wrong = Array.from({ length: 65_536 }, (_, index) => index).filter(
    (index) => sin((index + 0.5) * step) !== Math.fround(Math.sin((index * Math.PI * 2) / 65_536)),
  );
  expect(wrong).toEqual([]);
  expect(cos(0)).toBe(1);
});

test('arc tangents are close in every octant', () => {
  for (let angle = -3.1; angle < 3.14; angle += 0.07)
    expect(atan2(5 * Math.sin(angle), 5 * Math.cos(angle))).toBeCloseTo(angle, 4);
  expect(atan2(0, 0)).toBe(0);
});

test('degrees wrap from -180 up to 180', () => {
  expect([180, -180, 270, -190, 725].map(wrapDegrees)).toEqual([-180, -180, -90, 170, 5]);
});
