// Damage for the fuzz tests. TICKSTONE_RUNS=200 runs them ten times as long, and TICKSTONE_SEED varies them.
import fc from 'fast-check';

export const SEED = Number(process.env.TICKSTONE_SEED ?? 14);
export const RUNS = Number(process.env.TICKSTONE_RUNS ?? 20);

/** The marks of a fault of ours, which a layer above may have passed on as if it were the user's. */
export const CRASH =
  /call stack|Cannot (read|convert|destructure|mix)|is not (a function|iterable|defined)|Invalid (array|string|typed array) length|Invalid regular|BigInt|\[object /;

const PIECES = [
  ...' "\'\\{}[]()=,:;.~^@#!|*-$0%/é\0\n\t\ud800',
  ...['..', '@e[', '$(', '\\u', '1e999', '9'.repeat(30), '__proto__', 'constructor', 'run '],
];

const piece = fc.constantFrom(...PIECES);

export const noise = fc.oneof(
  fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join('')),
  fc.string({ unit: 'binary', maxLength: 20 }),
);

/** One of the texts, with a few parts cut out, put in, or repeated from elsewhere in it. */
export function damaged(texts) {
  const edit = fc.record({
    at: fc.nat(),
    removed: fc.nat(6),
    added: fc.oneof(fc.constant(''), piece, fc.tuple(fc.nat(), fc.nat(12))),
  });
  const edits = fc.array(fc.noBias(edit), { minLength: 1, maxLength: 3 });
  return fc.tuple(fc.noBias(fc.constantFrom(...texts)), edits).map(([original, all]) =>
    all.reduce((text, { at, removed, added }) => {
      const start = at % (text.length + 1);
      const put =
        typeof added === 'string' ? added : text.slice(added[0] % (text.length + 1)).slice(0, added[1]);
      return text.slice(0, start) + put + text.slice(start + removed);
    }, original),
  );
}

const ODD_VALUES = [
  undefined,
  null,
  true,
  0,
  -1,
  0.5,
  300,
  1e99,
  -1e99,
  '',
  'constructor',
  '#t:none',
  '{',
  [],
  [[]],
  {},
];

function placesIn(value, path = []) {
  const inner = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return [{ path, value }, ...inner.flatMap(([key, each]) => placesIn(each, [...path, key]))];
}

function replaced(whole, [key, ...rest], value) {
  if (key === undefined) return value;
  return Object.assign(Array.isArray(whole) ? [] : {}, whole, { [key]: replaced(whole[key], rest, value) });
}

/** Sound JSON in which one value is missing, odd, or taken from elsewhere in the samples. */
export function misshapen(samples) {
  const places = samples.flatMap((sample) => placesIn(sample).map((place) => ({ ...place, sample })));
  const place = fc.nat(places.length - 1).map((at) => places[at]);
  const value = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...ODD_VALUES) },
    { weight: 1, arbitrary: place.map((each) => each.value) },
  );
  return fc
    .noBias(fc.tuple(place, value))
    .map(([{ sample, path }, odd]) => JSON.stringify(replaced(sample, path, odd)) ?? '');
}
