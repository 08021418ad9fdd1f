import { hasItems } from '../../items/stack.ts';
import { linkConditions } from '../conditions.ts';
import type { ItemFunction } from '../context.ts';
import type { PackNode } from '../node.ts';
import { linkItemPredicate } from '../predicates/item.ts';
import { COUNT_FUNCTIONS } from './counts.ts';
import { DATA_FUNCTIONS } from './data.ts';
import { inTurn, type FunctionTable } from './editing.ts';
import { ENCHANTING_FUNCTIONS } from './enchanting.ts';
import { LIST_FUNCTIONS, modifyingContents } from './lists.ts';
import { PROPERTY_FUNCTIONS } from './properties.ts';
import { TEXT_FUNCTIONS } from './text.ts';
import { toggleTooltips } from './tooltips.ts';

const linkAll = (nodes: readonly PackNode[]): ItemFunction => inTurn(nodes.map(linkModifier));

const FUNCTIONS: FunctionTable = {
  ...COUNT_FUNCTIONS,
  ...DATA_FUNCTIONS,
  ...ENCHANTING_FUNCTIONS,
  ...LIST_FUNCTIONS,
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
  modify_contents: (node) => modifyingContents(node, linkModifier(node.need('modifier'))),
  toggle_tooltips: toggleTooltips,
  // The map stays empty, as it does in the game where no such structure is found.
  exploration_map({ scope }) {
    const report = scope.leaveOut('the function exploration_map');
    return (stack) => (report(), stack);
  },
  furnace_smelt(node) {
    const keepsCount = node.get('use_input_count')?.flag ?? true;
    return (stack) => {
      const recipe = hasItems(stack) ? node.scope.game.recipes.cooking('smelting', stack) : undefined;
      return recipe ? { ...recipe.result, count: keepsCount ? stack.count : 1 } : stack;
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
