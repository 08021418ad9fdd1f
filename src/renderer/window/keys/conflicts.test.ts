import { expect, test } from 'vitest';
import { bindKeys, mostApt } from '../../client/actions.ts';
import { conflictsOf } from './conflicts.ts';
import { isPressed } from './matching.ts';

const action = (id, own, chosen = undefined) =>
  bindKeys({ id, label: id, group: '', run() {}, ...own }, chosen, new Map());
const ids = (actions) => actions.map(({ id }) => id);

test('keys conflict only once the user has chosen them, second shortcuts included', () => {
  const all = [
    action('click', { shortcut: 'Enter' }),
    action('apply', { shortcut: 'Enter' }),
    action('redo', { shortcut: 'Mod+Shift+Z', alternative: 'Mod+Y' }),
    action('why', { shortcut: 'Y' }, 'Mod+Y'),
    action('help', { shortcut: '?', alternative: 'Mod+Y' }, ''),
  ];
  expect(all.map((each) => ids(conflictsOf(each, all)))).toEqual([[], [], ['why'], ['redo'], []]);
});

test('a key means the action that the user gave it to, unless that cannot run', () => {
  const [usual, off] = [action('usual', {}), action('off', { enabled: () => false, whyNot: 'No' }, 'K')];
  expect(mostApt([action('chosen', {}, 'K'), usual]).id).toBe('chosen');
  expect(mostApt([usual, off]).id).toBe('usual');
  expect(mostApt([off, action('hidden', { enabled: () => false })]).id).toBe('off');
});

test('a flying key goes by its place until it is rebound, and takes Shift too', () => {
  const flying = { shortcut: 'W', held: { code: 'KeyW' } };
  const [usual, chosen] = [action('fly', flying), action('fly', flying, 'F')];
  const plain = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };
  const presses = [
    { key: 'z', code: 'KeyW' },
    { key: '<', code: 'KeyW', shiftKey: true },
    { key: 'w', code: 'KeyW', altKey: true },
    { key: 'w', code: 'KeyZ' },
    { key: 'F', code: 'KeyF', shiftKey: true },
  ].map((press) => ({ ...plain, ...press }));
  expect(presses.map((press) => isPressed(usual, press))).toEqual([true, true, false, false, false]);
  expect(presses.map((press) => isPressed(chosen, press))).toEqual([false, false, false, false, true]);
  expect(ids(conflictsOf(chosen, [action('orbit', { shortcut: 'Shift+F' })]))).toEqual(['orbit']);
  expect(mostApt([usual, action('upend', { shortcut: 'Z' })]).id).toBe('fly');
  expect(mostApt([action('start', {}, 'W'), usual]).id).toBe('start');
});
