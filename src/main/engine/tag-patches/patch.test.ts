import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ByteReader, ByteWriter } from '#shared/bytes.ts';
import { parseSnbtCompound, printSnbt } from '#shared/nbt/snbt.ts';
import { tag, tagsEqual } from '#shared/nbt/tag.ts';
import { composePatches } from './compose.ts';
import { diffTags } from './diff.ts';
import { changedPaths, patchSize, patchTouches } from './inspect.ts';
import { readPatch, writePatch } from './patch-codec.ts';
import { applyPatch, Drafts, patchFits } from './patch.ts';

const parse = (text) => tag.compound(parseSnbtCompound(text));
const numbers = (count) => Array.from({ length: count }, (_, index) => tag.int(index));
const SHARED = tag.int(1);

/** An edit somewhere in a tag, steered by `pick`, that shares all that it leaves alone. */
function edited(value, pick) {
  const fresh = () =>
    [SHARED, tag.int(pick(3)), tag.list(numbers(pick(40))), parse('{a:[1,2],b:{}}')][pick(4)];
  if (value.type === 'compound') {
    const [copy, key] = [new Map(value.value), 'abc'[pick(3)]];
    if (copy.has(key) && pick(4) > 0) copy.set(key, edited(copy.get(key), pick));
    else if (!copy.delete(key)) copy.set(key, fresh());
    return tag.compound(copy);
  }
  if (value.type !== 'list' || pick(12) === 0) return fresh();
  const [items, at] = [value.value, pick(value.value.length + 1)];
  if (pick(8) === 0) return tag.list(items.toReversed());
  if (at < items.length && pick(2) === 0) return tag.list(items.with(at, edited(items[at], pick)));
  return tag.list(items.toSpliced(at, pick(3), ...Array.from({ length: pick(3) }, fresh)));
}

function stored(patch) {
  const writer = new ByteWriter();
  writePatch(writer, patch);
  return readPatch(new ByteReader(writer.finish()));
}

it('leads either way between any versions of a tag, one by one or composed, and changes none of them', () => {
  const holds = (choices) => {
    const pick = (bound) => choices.next().value % bound;
    const versions = [parse('{a:[{a:1},{a:2},{a:3}],b:{c:[1,1,1]}}')];
    while (versions.length < 12) versions.push(edited(edited(versions.at(-1), pick), pick));
    const printed = versions.map((version) => printSnbt(version));
    const [replayDrafts, composeDrafts] = [new Drafts(), new Drafts()];
    let [replayed, composed] = [versions[0], undefined];

    versions.slice(1).forEach((after, index) => {
      const before = versions[index];
      const patch = diffTags(before, after);
      expect(patch === undefined).toBe(tagsEqual(before, after));
      if (!patch) return;
      expect(patchFits(replayed, patch, 'forwards') && patchFits(after, patch, 'backwards')).toBe(true);
      expect(tagsEqual(applyPatch(after, stored(patch), 'backwards', new Drafts()), before)).toBe(true);
      replayed = applyPatch(replayed, patch, 'forwards', replayDrafts);
      composed = composePatches(composed, patch, composeDrafts);
      expect(tagsEqual(replayed, after)).toBe(true);
      const through = (from, heading) =>
        composed ? applyPatch(from, composed, heading, new Drafts()) : from;
      expect(tagsEqual(through(versions[0], 'forwards'), after)).toBe(true);
      expect(tagsEqual(through(after, 'backwards'), versions[0])).toBe(true);
    });
    expect(versions.map((version) => printSnbt(version))).toEqual(printed);
  };
  const numRuns = 20 * Number(process.env.TICKSTONE_RUNS ?? 15);
  fc.assert(fc.property(fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))), holds), { seed: 3, numRuns });
});

it('holds only what changed in a long list, even where every item moves', () => {
  const items = numbers(5000);
  const sizeOf = (after) => patchSize(diffTags(tag.list(items), tag.list(after)));
  expect(sizeOf([...items.slice(1), tag.int(-1)])).toBe(2);
  expect(sizeOf([...items.slice(100), tag.int(-1)])).toBe(101);
  expect(sizeOf(items.with(7, tag.int(-1)).with(4000, tag.int(-1)))).toBe(4);
});

it('does not fit a tag that holds something else', () => {
  const patch = diffTags(parse('{a:[1,2]}'), parse('{a:[1,3]}'));
  for (const other of ['{a:[1,3]}', '{a:[1]}', '{a:1}', '{}'])
    expect(patchFits(parse(other), patch, 'forwards'), other).toBe(false);
});

it('says which paths it touches', () => {
  const patch = diffTags(
    parse('{a:[{x:1},{x:2,y:2}],b:1,n:[I;1,2]}'),
    parse('{a:[{x:1},{x:3,y:2}],b:1,c:{d:1},n:[I;1,5]}'),
  );
  expect([...changedPaths(patch)]).toEqual([['a', 1, 'x'], ['c'], ['n']]);
  for (const path of [[], ['a'], ['a', 1], ['a', 1, 'x'], ['c', 'd'], ['n', 1]])
    expect(patchTouches(patch, path), String(path)).toBe(true);
  for (const path of [['a', 0], ['a', 1, 'y'], ['a', 2], ['b'], ['c', 'e'], ['n', 0]])
    expect(patchTouches(patch, path), String(path)).toBe(false);

  const items = numbers(4);
  const removal = diffTags(tag.list(items), tag.list(items.toSpliced(1, 1)));
  expect([0, 1, 2].map((index) => patchTouches(removal, [index]))).toEqual([false, true, true]);
});
