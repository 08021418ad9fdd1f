import { withNamespace } from '#shared/blocks/states.ts';
import type { ItemPredicate, ItemTest } from '#shared/mcfunction/arguments/item.ts';
import { asCompound, getCompound, getString, numberOf, tag, tagsEqual, type Tag } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import { containsTags } from '../../../engine/edits/tags.ts';
import { elementsOf } from '../../data/collections.ts';
import {
  componentOf,
  CUSTOM_DATA,
  customDataOf,
  damageOf,
  hasComponent,
  oldTagOf,
} from '../../items/components.ts';
import { enchantmentsOf } from '../../items/enchantments.ts';
import { normalised } from '../../items/normal-forms.ts';
import { idOf, readStack, type Stack } from '../../items/stack.ts';
import { PackNode, type FileScope } from '../node.ts';
import {
  about,
  every,
  inRange,
  isAmong,
  linkCollection,
  linkTests,
  since,
  unsimulated,
  until,
  type Test,
  type TestTable,
} from './combinators.ts';
import { COMPONENT_PREDICATES } from './item-components.ts';

const fieldOf = (stack: Stack, component: string, key: string): string =>
  withNamespace(getString(asCompound(componentOf(stack, `minecraft:${component}`)), key) ?? '');

/** The game reads each field into its own type, so that 1b and 1.0 are the same. */
function alike(a: Tag, b: Tag | undefined): boolean {
  const elements = elementsOf(a);
  const others = b && elementsOf(b);
  if (elements)
    return elements.length === others?.length && elements.every((each, at) => alike(each, others[at]));
  if (a.type === 'compound')
    return (
      b?.type === 'compound' &&
      a.value.size === b.value.size &&
      [...a.value].every(([key, each]) => alike(each, b.value.get(key)))
    );
  if (a.type === 'string') return b?.type === 'string' && short(a.value) === short(b.value);
  return Math.fround(numberOf(a) ?? NaN) === Math.fround(numberOf(b) ?? NaN);
}

function linkEquality(component: string, node: PackNode): Test<Stack> {
  const { version } = node.scope.game;
  if (component === CUSTOM_DATA) {
    const wanted = tag.compound(node.nbt);
    return (stack) => tagsEqual(wanted, componentOf(stack, component));
  }
  const wanted = normalised(component, node.tag, version);
  return (stack) => {
    const found = componentOf(stack, component);
    return (
      found !== undefined &&
      (wanted.type === 'int'
        ? wanted.value === numberOf(found)
        : alike(wanted, normalised(component, found, version)))
    );
  };
}

const hasEnchantments =
  (stored: boolean) =>
  (node: PackNode): Test<Stack> =>
    every(
      node.list.map((each) => {
        const ids = each.get('enchantments', 'enchantment')?.members('enchantment');
        const { min, max } = each.get('levels')?.range ?? { min: 1, max: Infinity };
        return (stack) =>
          [...enchantmentsOf(stack, stored)].some(
            ([id, level]) => (ids?.has(id) ?? true) && level >= min && level <= max,
          );
      }),
    );

const hasData =
  ({ nbt }: PackNode): Test<Stack> =>
  (stack) =>
    containsTags(customDataOf(stack), nbt);

const DAMAGE: TestTable<Stack> = {
  damage: inRange(damageOf),
  durability: inRange(
    (stack) => (numberOf(componentOf(stack, 'minecraft:max_damage')) ?? NaN) - damageOf(stack),
  ),
};

const holding =
  (component: string) =>
  (node: PackNode): Test<Stack> =>
    about(
      (stack: Stack) => {
        const listed = componentOf(stack, `minecraft:${component}`);
        const entries = (listed && elementsOf(listed))?.map(asCompound);
        return entries?.flatMap((entry) => readStack(getCompound(entry, 'item') ?? entry) ?? []);
      },
      (whole) =>
        linkTests<readonly Stack[]>(whole, { items: (items) => linkCollection(items, linkItemPredicate) }),
    )(node);

const SUB_PREDICATES: Readonly<Record<string, ((node: PackNode) => Test<Stack>) | undefined>> = {
  ...COMPONENT_PREDICATES,
  custom_data: hasData,
  damage: (node) =>
    every([(stack) => componentOf(stack, 'minecraft:damage') !== undefined, linkTests(node, DAMAGE)]),
  enchantments: hasEnchantments(false),
  stored_enchantments: hasEnchantments(true),
  potion_contents: (node) =>
    isAmong('potion', (stack: Stack) => fieldOf(stack, 'potion_contents', 'potion'))(
      node.isObject ? node.need('potions') : node,
    ),
  container: holding('container'),
  bundle_contents: holding('bundle_contents'),
  trim: (node) =>
    every([
      (stack) => componentOf(stack, 'minecraft:trim') !== undefined,
      linkTests<Stack>(node, {
        material: isAmong('trim_material', (stack) => fieldOf(stack, 'trim', 'material')),
        pattern: isAmong('trim_pattern', (stack) => fieldOf(stack, 'trim', 'pattern')),
      }),
    ]),
};

function linkSubPredicate(id: string, node: PackNode): Test<Stack> {
  const name = short(id);
  const link = Object.hasOwn(SUB_PREDICATES, name) ? SUB_PREDICATES[name] : undefined;
  if (link) return link(node);
  if (node.isObject && node.compound.size === 0) return (stack) => hasComponent(stack, withNamespace(id));
  return unsimulated(`the item predicate ${name}`)(node);
}

const ITEM: TestTable<Stack> = {
  item: until('1.17', isAmong('item', idOf)),
  items: since('1.17', isAmong('item', idOf)),
  tag: until('1.20.5', isAmong('item', idOf, true)),
  count: inRange(({ count }) => count),
  durability: until('1.20.5', DAMAGE.durability),
  potion: until(
    '1.20.5',
    isAmong('potion', (stack) => withNamespace(getString(oldTagOf(stack), 'Potion') ?? 'empty')),
  ),
  nbt: until('1.20.5', hasData),
  enchantments: until('1.20.5', hasEnchantments(false)),
  stored_enchantments: until('1.20.5', hasEnchantments(true)),
  components: since('1.20.5', ({ entries }) =>
    every(entries.map(([id, value]) => linkEquality(withNamespace(id), value))),
  ),
  predicates: since('1.20.5', ({ entries }) =>
    every(entries.map(([id, value]) => linkSubPredicate(id, value))),
  ),
};

export function linkItemPredicate(node: PackNode): Test<Stack> {
  return linkTests(node, ITEM);
}

function linkItemTest(test: ItemTest, scope: FileScope): Test<Stack> {
  switch (test.kind) {
    case 'has':
      return (stack) => hasComponent(stack, test.component);
    case 'equals':
      return linkEquality(test.component, new PackNode(test.value, scope));
    case 'matches':
      return linkSubPredicate(test.predicate, new PackNode(test.value, scope));
    case 'count':
      return ({ count }) => count >= test.range.min && count <= test.range.max;
  }
}

/** One that is typed in a command, as in `stick[custom_data~{a:1}]`. */
export function linkTypedItemPredicate({ item, tests, nbt }: ItemPredicate, scope: FileScope): Test<Stack> {
  const all = tests.map((alternatives): Test<Stack> => {
    const linked = alternatives.map((test) => ({ passes: linkItemTest(test, scope), negated: test.negated }));
    return (stack, context) => linked.some(({ passes, negated }) => passes(stack, context) !== negated);
  });
  if (item) all.unshift(isAmong('item', idOf, item.isTag)(new PackNode(tag.string(item.id), scope)));
  if (nbt) all.push((stack) => containsTags(oldTagOf(stack), nbt));
  return every(all);
}
