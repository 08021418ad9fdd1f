import { withNamespace } from '#shared/blocks/states.ts';
import {
  asCompound,
  compoundTag,
  getCompound,
  getCompounds,
  getNumber,
  getString,
  numberOf,
  tag,
} from '#shared/nbt/tag.ts';
import { registryOf } from '#shared/registries/registries.ts';
import { short } from '#shared/wording.ts';
import type { Packs } from '../packs/packs.ts';
import { componentOf, oldTagOf, withComponent, withOldTags } from './components.ts';
import tables from './items.generated.json' with { type: 'json' };
import { normalised } from './normal-forms.ts';
import { idOf, ITEM_COMPONENTS, type Stack } from './stack.ts';

type Levels = ReadonlyMap<string, number>;

export interface Enchantment {
  readonly id: string;
  readonly maxLevel: number;
  readonly weight: number;
  /** A `hidden` one is never found by chance. */
  readonly rarity: string;
  fits(stack: Stack): boolean;
  excludes(id: string): boolean;
  /** Whether enchanting with this much power can give that level. */
  costs(level: number, power: number): boolean;
}

interface Cost {
  readonly base?: number;
  readonly per_level_above_first?: number;
}

interface Definition {
  readonly max_level?: number;
  readonly weight?: number;
  readonly supported_items?: unknown;
  readonly exclusive_set?: unknown;
  readonly min_cost?: Cost;
  readonly max_cost?: Cost;
}

const BUILT_IN = new Map(Object.entries(tables.enchantments));
const CATEGORIES = new Map(Object.entries(tables.categories).map(([name, list]) => [name, list.split(' ')]));

const keysOf = (stored: boolean): [component: string, old: string] =>
  stored
    ? ['minecraft:stored_enchantments', 'StoredEnchantments']
    : ['minecraft:enchantments', 'Enchantments'];

/** A book's are `stored`, and do nothing. */
export function enchantmentsOf(stack: Stack | undefined, stored = false): Levels {
  if (!stack) return new Map();
  const [key, old] = keysOf(stored);
  const component = asCompound(componentOf(stack, key));
  return new Map([
    ...[...(getCompound(component, 'levels') ?? component ?? [])].map(
      ([id, level]) => [withNamespace(id), numberOf(level) ?? 0] as const,
    ),
    ...getCompounds(oldTagOf(stack), old).map(
      (entry) => [withNamespace(getString(entry, 'id') ?? ''), getNumber(entry, 'lvl') ?? 0] as const,
    ),
  ]);
}

/** Level 0 removes it. */
export function withEnchantment(stack: Stack, id: string, level: number, version: number): Stack {
  const stored = stack.name === 'enchanted_book';
  const [key, old] = keysOf(stored);
  const levels = [...new Map(enchantmentsOf(stack, stored)).set(id, level)].filter(([, each]) => each > 0);
  if (version >= ITEM_COMPONENTS) {
    const value = compoundTag({
      levels: tag.compound(new Map(levels.map(([name, each]) => [name, tag.int(each)]))),
      show_in_tooltip: asCompound(componentOf(stack, key))?.get('show_in_tooltip'),
    });
    return withComponent(stack, key, normalised(key, value, version));
  }
  const listed = levels.map(([name, each]) => compoundTag({ id: tag.string(name), lvl: tag.short(each) }));
  return withOldTags(stack, { [old]: listed.length > 0 ? tag.list(listed) : undefined });
}

/** A pack's, or else the game's. */
export function enchantmentNamed(id: string, packs: Packs): Enchantment | undefined {
  const known = BUILT_IN.get(short(id).replace(/^sweeping$/, 'sweeping_edge'));
  const defined = packs.json('enchantment', id) as Definition | null | undefined;
  if (defined) return fromDefinition(id, defined, known?.rarity ?? 'hidden', packs);
  if (!known) return undefined;
  const [minStep, minBase, maxStep, maxBase] = known.costs;
  return {
    ...known,
    id,
    fits: ({ name }) => CATEGORIES.get(name)?.includes(known.category) ?? false,
    excludes: (other) => known.excludes.some((name) => withNamespace(name) === other),
    costs: (level, power) => power >= minStep * level + minBase && power <= maxStep * level + maxBase,
  };
}

function fromDefinition(id: string, defined: Definition, rarity: string, packs: Packs): Enchantment {
  const lists = (registry: string, set: unknown, member: string): boolean =>
    [set]
      .flat()
      .some(
        (each) =>
          typeof each === 'string' &&
          (each.startsWith('#')
            ? packs.tag(registry, each.slice(1))?.has(member)
            : withNamespace(each) === member),
      );
  const at = (cost: Cost | undefined, level: number): number =>
    (cost?.base ?? 0) + (cost?.per_level_above_first ?? 0) * (level - 1);
  return {
    id,
    rarity,
    maxLevel: defined.max_level ?? 1,
    weight: defined.weight ?? 1,
    fits: (stack) => lists('item', defined.supported_items, idOf(stack)),
    excludes: (other) => lists('enchantment', defined.exclusive_set, other),
    costs: (level, power) => power >= at(defined.min_cost, level) && power <= at(defined.max_cost, level),
  };
}

export function allEnchantments(packs: Packs): Enchantment[] {
  const own = registryOf('enchantment', packs.resources.dataVersion).ids;
  const ids = [...new Set([...own, ...packs.ids('enchantment')])].sort();
  return ids.flatMap((id) => enchantmentNamed(id, packs) ?? []);
}

export function goTogether(a: Enchantment, b: Enchantment): boolean {
  return a.id !== b.id && !a.excludes(b.id) && !b.excludes(a.id);
}
