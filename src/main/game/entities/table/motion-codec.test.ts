import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ByteReader, ByteWriter } from '#shared/bytes.ts';
import { MotionReader, MotionWriter } from './motion-codec.ts';
import { MOTION_LENGTH } from './rows.ts';

function roundTrip(changes) {
  const writer = new ByteWriter();
  const motions = new MotionWriter(writer);
  for (const [id, before, after] of changes) motions.write(id, before, after);
  const bytes = writer.finish();
  const reader = new MotionReader(new ByteReader(bytes));
  expect(changes.map(([id]) => [id, ...reader.read()])).toEqual(changes);
  return bytes.length;
}

it('keeps every bit of any motion', () => {
  const value = fc.oneof(
    fc.double({ noNaN: true }),
    fc.constantFrom(0, -0, 1, 1 + 2 ** -52, 1 - 2 ** -53, 2 ** -1074, -(2 ** -1074)),
  );
  const motion = fc.option(fc.array(value, { minLength: MOTION_LENGTH, maxLength: MOTION_LENGTH }), {
    nil: undefined,
  });
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(0, 1), motion), { maxLength: 30 }), (steps) => {
      const last = {};
      roundTrip(
        steps
          .map(([id, after]) => [id, last[id], (last[id] = after)])
          .filter(([, before, after]) => before || after),
      );
    }),
    { seed: 1 },
  );
});

it('stores a tick of flight under drag and gravity in under 20 bytes', () => {
  const flying = Array.from({ length: 50 }, (_, at) => [
    at * 1.37,
    90 + at / 7,
    -at / 3,
    0.01 + at / 91,
    0.2,
    -0.3 + at / 131,
    0,
    0,
    0,
    0,
    0,
  ]);
  const changes = [];
  for (let tick = 0; tick < 24; tick++) {
    flying.forEach((before, at) => {
      const speed = [before[3], before[4] - 0.04, before[5]];
      const pos = speed.map((part, axis) => before[axis] + part);
      changes.push([
        at,
        before,
        (flying[at] = [...pos, ...speed.map((part) => part * Math.fround(0.98)), 0, 0, 0, 0, 0]),
      ]);
    });
  }
  expect(roundTrip(changes) / changes.length).toBeLessThan(20);
});
