// The flying keys lie under the same fingers on every layout, so on some they type a letter that another action has.

/** By their letters on a US keyboard. */
export const FLYING_KEYS = { forward: 'W', left: 'A', back: 'S', right: 'D', up: 'E', down: 'Q' } as const;

/** The key to use in place of each that this keyboard moves. */
export type KeySwaps = ReadonlyMap<string, string>;

export const NO_SWAPS: KeySwaps = new Map();

/** What each key types, by its `code`. */
type Layout = Pick<ReadonlyMap<string, string>, 'get'>;

/** Each flying key trades with the letter that lies in its place: on a French keyboard, W with Z and A with Q. */
export function swapsFor(layout: Layout): KeySwaps {
  const swaps = new Map<string, string>();
  for (const letter of Object.values(FLYING_KEYS)) {
    const typed = layout.get(`Key${letter}`)?.toUpperCase() ?? letter;
    const owner = [...swaps].find(([, key]) => key === typed)?.[0] ?? typed;
    swaps.set(owner, swaps.get(letter) ?? letter).set(letter, typed);
  }
  return swaps;
}

/** Only Chromium tells a page the layout. */
export async function readSwaps(): Promise<KeySwaps> {
  const { keyboard } = navigator as Navigator & { keyboard?: { getLayoutMap(): Promise<Layout> } };
  return swapsFor((await keyboard?.getLayoutMap().catch(() => undefined)) ?? new Map());
}

/** A shortcut with Mod or Alt never flies, and stays as it is. */
export function swapped(shortcut: string, swaps: KeySwaps): string {
  return shortcut.replace(/(?<=^|^Shift\+).$/, (key) => swaps.get(key) ?? key);
}
