import { expect, test } from 'vitest';
import { matchesShortcut, shortcutOf } from './shortcuts.ts';

const plain = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

test.each([
  ['Mod+Z', { key: 'z', code: 'KeyY', ctrlKey: true }, true],
  ['Mod+Y', { key: 'z', code: 'KeyY', ctrlKey: true }, false],
  ['Mod+Z', { key: 'я', code: 'KeyZ', ctrlKey: true }, true],
  ['Mod+Z', { key: 'Z', code: 'KeyZ', ctrlKey: true, shiftKey: true }, false],
  ['/', { key: '/', code: 'Digit7', shiftKey: true }, true],
  ['/', { key: '-', code: 'Slash' }, false],
  ['1', { key: '&', code: 'Digit1' }, true],
  ['Shift+,', { key: '<', code: 'Comma', shiftKey: true }, true],
])('%s for the press %j is %s', (shortcut, press, matches) => {
  expect(matchesShortcut(shortcut, { ...plain, ...press }, false)).toBe(matches);
});

test.each([
  ['Mod+E', { metaKey: true }, true],
  ['Mod+E', { ctrlKey: true }, false],
  ['E', { ctrlKey: true }, false],
])('on a Mac, %s for E with %j is %s', (shortcut, held, matches) => {
  expect(matchesShortcut(shortcut, { ...plain, key: 'e', code: 'KeyE', ...held }, true)).toBe(matches);
});

test.each([
  [{ key: 'z', code: 'KeyY', ctrlKey: true }, 'Mod+Z'],
  [{ key: 'я', code: 'KeyZ' }, 'Z'],
  [{ key: '<', code: 'Comma', shiftKey: true }, 'Shift+,'],
  [{ key: '∫', code: 'KeyB', altKey: true }, 'Alt+B'],
  [{ key: '+', code: 'NumpadAdd' }, '+'],
  [{ key: ' ', code: 'Space', shiftKey: true }, 'Shift+Space'],
  [{ key: 'F5', code: 'F5' }, 'F5'],
  [{ key: 'Shift', code: 'ShiftLeft', shiftKey: true }, undefined],
  [{ key: 'k', code: 'KeyK', metaKey: true }, undefined],
])('the press %j is written %s', (press, shortcut) => {
  expect(shortcutOf({ ...plain, ...press }, false)).toBe(shortcut);
});
