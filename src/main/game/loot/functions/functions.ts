import { withItem } from '../../items/stack.ts';
import { linkConditions } from '../conditions.ts';
import type { ItemFunction } from '../context.ts';
import type { PackNode } from '../node.ts';
import { linkItemPredicate } from '../predicates/item.ts';
import { COUNT_FUNCTIONS } from './counts.ts';
import { DATA_FUNCTIONS } from './data.ts';
import { inTurn, type FunctionTable } from './editing.ts';
import { ENCHANTING_FUNCTIONS } from './enchanting.ts';
import { PROPERTY_FUNCTIONS } from './properties.ts';
import { TEXT_FUNCTIONS } from './text.ts';

/** These leave the stack as it is, and say so. */
const LEFT_OUT =
  'exploration_map modify_contents set_banner_pattern set_instrument set_random_dyes set_random_potion set_stew_effect toggle_tooltips';

/** What the game's own loot tables smelt, for projects with no recipes to ask. */
const COOKED = new Map([
  ...'beef chicken cod mutton porkchop rabbit salmon'
    .split(' ')
    .map((name) => [name, `cooked_${name}`] as const),
  ['potato', 'baked_potato'],
]);

const linkAll = (nodes: readonly PackNode[]): ItemFunction => inTurn(nodes.map(linkModifier));

function leftOut(name: string): (node: PackNode) => ItemFunction {
  return ({ scope }) => {
    const report = scope.leaveOut(`the function ${name}`);
    return (stack) => (report(), stack);
  };
}

const FUNCTIONS: FunctionTable = {
  ...Object.fromEntries(LEFT_OUT.split(' ').map((name) => [name, leftOut(name)])),
  ...COUNT_FUNCTIONS,
  ...DATA_FUNCTIONS,
  ...ENCHANTING_FUNCTIONS,
  ...PROPERTY_FUNCTIONS,
  ...TEXT_FUNCTIONS,
  sequence: (node) => linkAll(node.need('functions').list),
  reference: (node) => node.scope.modifier(node.need('name').id),
  filtered(node) {
    const passes = linkItemPredicate(node.need('item_filter'));
    const [onPass, onFail] = [linkAll(node.all('on_pass', 'modifier')), linkAll(node.all('on_fail'))];
    return (stack, context) => (passes(stack, context) ? onPass : onFail)(stack, context);
  },
  set_contents: (node) => node.scope.contents(node),
  furnace_smelt(node) {
    const other = leftOut('furnace_smelt, but for food')(node);
    return (stack, context) => {
      const cooked = COOKED.get(stack.name);
      return cooked ? withItem(stack, cooked) : other(stack, context);
    };
  },
};

/** One function, a list of them, or an item modifier's id. */
export function linkModifier(node: PackNode): ItemFunction {
  if (node.tag.type === 'list') return linkAll(node.list);
  if (node.tag.type === 'string') return node.scope.modifier(node.id);
  const apply = node.need('function', 'type').choose(FUNCTIONS, 'function')(node);
  const holds = linkConditions(node);
  return (stack, context) => (holds(context) ? apply(stack, context) : stack);
}

/** Those on a table, a pool or an entry. */
export function linkFunctions(node: PackNode): ItemFunction {
  return linkAll(node.all('functions', 'modifier'));
}
