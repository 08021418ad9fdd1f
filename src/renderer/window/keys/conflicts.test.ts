import { expect, test } from 'vitest';
import { bindKeys, mostApt } from '../../client/actions.ts';
import { conflictsOf } from './conflicts.ts';

const action = (id, own, chosen = undefined) =>
  bindKeys({ id, label: id, group: '', run() {}, ...own }, chosen);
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
