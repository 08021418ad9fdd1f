import { expect, it } from 'vitest';
import { Cancelled, catching, catchingRefusal, messageOf, UserError } from './errors.ts';

const throwing = (error) => () => {
  throw error;
};

it('catches any failure but an interruption', () => {
  expect(catching(throwing(new TypeError('A fault')), messageOf)).toBe('A fault');
  expect(() => catching(throwing(new Cancelled()), messageOf)).toThrow(Cancelled);
});

it('catches a refusal and lets a fault through', () => {
  const refusal = new UserError('No', { code: 'bad-syntax' });
  expect(catchingRefusal(throwing(refusal), ({ code }) => code)).toBe('bad-syntax');
  expect(() => catchingRefusal(throwing(new TypeError('A fault')))).toThrow(TypeError);
});
