import names from '#shared/registries/item-names.generated.json' with { type: 'json' };

const UNUSUAL = new Map(Object.entries({ ...names, tnt: 'TNT', jack_o_lantern: "Jack o'Lantern" }));
const SMALL_WORDS = ['a', 'and', "o'", "o'Lantern", 'of', 'on', 'the', 'with'];

/** What the game calls an item in English, such as `Block of Gold` for `gold_block`. */
export function englishNameOf(item: string): string {
  return (UNUSUAL.get(item) ?? item)
    .split(/[_ ]/)
    .map((word) => (SMALL_WORDS.includes(word) ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join(' ');
}
