import { UserError } from '../errors.ts';
import { BLOCK_TAGS } from '../tags/blocks.ts';
import { builtInTags } from '../tags/built-in-tags.ts';

/** Any block but air. */
export const EXISTING = '#existing';

export interface NameTest {
  test(name: string): boolean;
}

/** These go by a block's name, so they take in mods' blocks too. All but the first stand for the game's tags of the same names. */
const BY_NAME: ReadonlyMap<string, NameTest> = new Map([
  [EXISTING, /^(?!minecraft:(cave_|void_)?air$)/],
  ['#air', /^minecraft:(cave_|void_)?air$/],
  ['#banners', /_banner$/],
  ['#beds', /_bed$/],
  ['#buttons', /_button$/],
  ['#doors', /_door$/],
  ['#fence_gates', /_fence_gate$/],
  ['#fences', /_fence$/],
  ['#leaves', /_leaves$/],
  ['#logs', /_(log|wood|hyphae)$|(crimson|warped)_stem$/],
  ['#planks', /_planks$/],
  ['#pressure_plates', /_pressure_plate$/],
  ['#rails', /[:_]rail$/],
  ['#shulker_boxes', /shulker_box$/],
  ['#signs', /(?<!_hanging)[:_]sign$/],
  ['#slabs', /_slab$/],
  ['#stairs', /_stairs$/],
  ['#trapdoors', /_trapdoor$/],
  ['#walls', /_wall$/],
  ['#wool', /_wool$/],
]);

/** What a mask may name after `#`. */
export const BLOCK_GROUPS: readonly string[] = [
  ...new Set([...BY_NAME.keys(), ...Object.keys(BLOCK_TAGS).map((name) => `#${name}`)]),
];

/** Returns its name without `minecraft:`. */
export function checkGroup(typed: string, cursor?: number): string {
  const name = typed.replace('minecraft:', '');
  if (BLOCK_GROUPS.includes(name)) return name;
  throw new UserError(
    `Unknown group ${typed}. Choose ${EXISTING}, or one of the game's block tags, such as #logs.`,
    { cursor },
  );
}

export function groupNamed(typed: string, dataVersion: number): NameTest {
  const name = checkGroup(typed);
  const byName = BY_NAME.get(name);
  if (byName) return byName;
  const members = new Set(builtInTags('block', dataVersion).members(name.replace('#', 'minecraft:')));
  return { test: (block) => members.has(block) };
}
