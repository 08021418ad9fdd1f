import { expect, test } from 'vitest';
import { acceleratorOf } from './accelerators.ts';

test.each([
  ['Mod+Alt+ArrowLeft', 'CmdOrCtrl+Alt+Left'],
  ['Mod++', 'CmdOrCtrl+Plus'],
  ['Mod+Shift+,', 'CmdOrCtrl+Shift+,'],
  ['Mod+ö', undefined],
  ['Shift+K', undefined],
  ['', undefined],
])('the shortcut "%s" is the accelerator %s', (shortcut, accelerator) => {
  expect(acceleratorOf(shortcut)).toBe(accelerator);
});
