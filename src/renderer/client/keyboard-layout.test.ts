import { expect, test } from 'vitest';
import { swapped, swapsFor } from './keyboard-layout.ts';

const SHORTCUTS = 'W A S D E Q Z Shift+Z Mod+Z R F O , Shift+. End';

test.each([
  ['QWERTY', 'wasdeq', SHORTCUTS],
  ['unknown', '', SHORTCUTS],
  ['AZERTY', 'zqsdea', 'Z Q S D E A W Shift+W Mod+Z R F O , Shift+. End'],
  ['Colemak', 'warsfq', 'W A R S F Q Z Shift+Z Mod+Z D E O , Shift+. End'],
  ['Dvorak', ",aoe.'", ", A O E . ' Z Shift+Z Mod+Z R F S W Shift+D End"],
])('on %s, what a flying key would hide takes a letter that flying leaves free', (_, typed, expected) => {
  const swaps = swapsFor(new Map([...typed].map((key, place) => [`Key${'WASDEQ'[place]}`, key])));
  expect(SHORTCUTS.split(' ').map((keys) => swapped(keys, swaps))).toEqual(expected.split(' '));
});
