import { compoundList, getList } from '#shared/nbt/tag.ts';
import { registryOf } from '#shared/registries/registries.ts';
import { short } from '#shared/wording.ts';
import { containerComponent } from '../items/components.ts';
import { hasItems, newStack, NO_STACK, readItems, split, writeStack, type Stack } from '../items/stack.ts';
import { linkConditions } from './conditions.ts';
import type { Drop, ItemFunction, LootContext, LootTable } from './context.ts';
import { property } from './functions/editing.ts';
import { linkFunctions } from './functions/functions.ts';
import type { PackNode } from './node.ts';
import { linkNumber, MAX_ROLLS } from './numbers.ts';

type Roll = LootTable['roll'];

/** One of the things that a roll chooses among. */
interface Choice {
  readonly weight: number;
  readonly quality: number;
  readonly roll: Roll;
}

/** Adds what it offers to the list. Returns whether its conditions held. */
type Entry = (context: LootContext, choices: Choice[]) => boolean;

const SHULKER_BOX_SIZE = 27;

const modified =
  (roll: Roll, modify: ItemFunction): Roll =>
  (context, drop) =>
    roll(context, (stack) => drop(modify(stack, context)));
const dropping =
  (stacks: readonly Stack[]): Roll =>
  (_context, drop) =>
    stacks.forEach((stack) => drop(stack));

function offering(node: PackNode, ...rolls: Roll[]): Entry {
  const weight = node.get('weight')?.number ?? 1;
  const quality = node.get('quality')?.number ?? 0;
  const modify = linkFunctions(node);
  const offered = rolls.map((roll) => ({ weight, quality, roll: modified(roll, modify) }));
  return (_context, choices) => {
    choices.push(...offered);
    return true;
  };
}

function sherdsOf({ blockEntity }: LootContext): Stack[] {
  return getList(blockEntity, 'sherds').map(({ value }) => newStack(String(value)));
}

function shulkerContentsOf({ block, blockEntity }: LootContext): Stack[] {
  if (!block?.name.endsWith('shulker_box')) return [];
  return readItems(blockEntity, SHULKER_BOX_SIZE).map((stack) => stack ?? NO_STACK);
}

const childrenOf = (node: PackNode): Entry[] => node.all('children').map(linkEntry);

const ENTRIES: Record<string, (node: PackNode) => Entry> = {
  empty: (node) => offering(node, dropping([])),
  item(node) {
    const name = node.need('name');
    if (!registryOf('item', node.scope.game.version).accepts(name.id))
      name.refuse(`Unknown item "${name.id}"`);
    return offering(node, dropping([newStack(name.id)]));
  },
  tag(node) {
    const stacks = [...node.need('name', 'items').members('item', true)].map(newStack);
    return node.get('expand')?.flag
      ? offering(node, ...stacks.map((stack) => dropping([stack])))
      : offering(node, dropping(stacks));
  },
  loot_table(node) {
    const table = node.need('value', 'name');
    return offering(node, table.isObject ? linkTable(table).roll : node.scope.table(table.id));
  },
  dynamic(node) {
    const stacksIn = short(node.need('name').id) === 'sherds' ? sherdsOf : shulkerContentsOf;
    return offering(node, (context, drop) => stacksIn(context).forEach((stack) => drop(stack)));
  },
  slots: (node) => offering(node, node.scope.leaveOut('slot sources')),
  alternatives(node) {
    const children = childrenOf(node);
    return (context, choices) => children.some((child) => child(context, choices));
  },
  sequence(node) {
    const children = childrenOf(node);
    return (context, choices) => children.every((child) => child(context, choices));
  },
  group(node) {
    const children = childrenOf(node);
    // All are offered. A group of one fails with its child, and any other never does.
    return (context, choices) =>
      children.filter((child) => child(context, choices)).length > 0 || children.length !== 1;
  },
};

function linkEntry(node: PackNode): Entry {
  const offer = node.need('type').choose(ENTRIES, 'entry type')(node);
  const holds = linkConditions(node);
  return (context, choices) => holds(context) && offer(context, choices);
}

function choicesOf(entries: readonly Entry[], context: LootContext): Choice[] {
  const choices: Choice[] = [];
  for (const entry of entries) entry(context, choices);
  return choices;
}

function linkPool(node: PackNode): Roll {
  const entries = node.need('entries').list.map(linkEntry);
  const holds = linkConditions(node);
  const bonus = node.get('bonus_rolls');
  const rolls = linkNumber(node.need('rolls')).int;
  const bonusRolls = bonus && linkNumber(bonus).float;

  function rollOnce(context: LootContext, drop: Drop): void {
    const weightOf = ({ weight, quality }: Choice): number =>
      Math.max(Math.floor(weight + quality * (context.luck ?? 0)), 0);
    const choices = choicesOf(entries, context).filter((choice) => weightOf(choice) > 0);
    const total = choices.reduce((sum, choice) => sum + weightOf(choice), 0);
    let left = choices.length > 1 ? node.scope.randomOf(context).below(total) : 0;
    choices.find((choice) => (left -= weightOf(choice)) < 0)?.roll(context, drop);
  }

  return modified((context, drop) => {
    if (!holds(context)) return;
    const count = rolls(context) + Math.floor((bonusRolls?.(context) ?? 0) * (context.luck ?? 0));
    if (count > MAX_ROLLS) node.scope.leaveOut(`more than ${MAX_ROLLS} rolls of a pool`)();
    for (let left = Math.min(count, MAX_ROLLS); left > 0; left--) rollOnce(context, drop);
  }, linkFunctions(node));
}

export function linkTable(node: PackNode): LootTable {
  const pools = node.all('pools').map(linkPool);
  return {
    sequence: node.get('random_sequence')?.id,
    roll: modified((context, drop) => pools.forEach((pool) => pool(context, drop)), linkFunctions(node)),
  };
}

/**
 * All that a roll drops, with no stack too large. Empty stacks stay in the list: `loot spawn` counts them, and in
 * `loot replace` and `set_contents` each takes a slot.
 */
export function stacksOf(roll: Roll, context: LootContext): Stack[] {
  const stacks: Stack[] = [];
  roll(context, (stack) => {
    if (!hasItems(stack)) stacks.push(NO_STACK);
    else for (const part of split({ ...stack, count: Math.min(stack.count, MAX_ROLLS) })) stacks.push(part);
  });
  return stacks;
}

/** The function `set_contents`. */
export function linkContents(node: PackNode): ItemFunction {
  const entries = node.need('entries').list.map(linkEntry);
  const component = short(node.get('component')?.id ?? 'container');
  const place = property(node, component, 'BlockEntityTag.Items');
  const { version } = node.scope.game;
  const isContainer = component === 'container';
  const isOld = node.isBefore('1.20.5');
  return (stack, context) => {
    const stacks = choicesOf(entries, context).flatMap(({ roll }) => stacksOf(roll, context));
    const items = stacks.flatMap((each, slot) =>
      hasItems(each) ? writeStack(each, isContainer ? slot : undefined, version) : [],
    );
    return place.set(stack, isContainer && !isOld ? containerComponent(items) : compoundList(items));
  };
}
