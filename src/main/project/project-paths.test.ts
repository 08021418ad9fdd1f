import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { freePath } from './project-paths.ts';

const FOLDER = join(import.meta.dirname, 'absent');

it.each([
  ['My World', 'My World'],
  ['..\\..//a:b', 'a b'],
  [' ... ', 'Untitled'],
  ['con', 'con_'],
  ['城'.repeat(100), '城'.repeat(66)],
])('names a project %j as %j', (name, stem) => {
  expect(freePath(FOLDER, name, new Set())).toBe(join(FOLDER, `${stem}.tickstone`));
});

it('numbers a name that is taken', () => {
  const taken = new Set(['a.tickstone', 'a 2.tickstone'].map((name) => join(FOLDER, name)));
  expect(basename(freePath(FOLDER, 'a', taken))).toBe('a 3.tickstone');
});
