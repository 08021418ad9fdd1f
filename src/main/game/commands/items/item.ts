// `item`, `give`, `clear` and `enchant`.
import type { ItemPredicate } from '#shared/mcfunction/arguments/item.ts';
import type { IdOrInline } from '#shared/mcfunction/arguments/nbt.ts';
import { SLOT } from '#shared/mcfunction/arguments/slots.ts';
import type { ItemHolders } from '#shared/mcfunction/forms/items.ts';
import type { Game } from '../../game.ts';
import { enchantmentNamed, enchantmentsOf, goTogether, withEnchantment } from '../../items/enchantments.ts';
import { CARRIED_SLOTS } from '../../items/giving.ts';
import { stackFromArgument } from '../../items/normal-forms.ts';
import { entitySlot, type Slot } from '../../items/slots.ts';
import { NO_STACK, resized, split, stackSizeOf, type Stack } from '../../items/stack.ts';
import type { ItemFunction } from '../../loot/context.ts';
import { lootOf } from '../../loot/library.ts';
import type { Test } from '../../loot/predicates/combinators.ts';
import { linkTypedItemPredicate } from '../../loot/predicates/item.ts';
import { changeInventory, giveOrDrop } from '../../players/inventory.ts';
import { countOr, Failure, type Outcome } from '../../runtime/outcome.ts';
import type { Source } from '../../runtime/source.ts';
import type { ConditionLinkers, Linkers } from '../linker.ts';
import { linkForPlayers } from '../players/targets.ts';
import { linkCounting } from '../targets.ts';
import { linkItemHolders, putIn } from './holders.ts';

const MAX_GIVEN_STACKS = 100;
const CLEARED_SLOTS = [...CARRIED_SLOTS, ...[0, 1, 2, 3].map((at) => SLOT.crafting + at), SLOT.cursor];

const NO_SLOT = new Failure('There is no such slot, or it does not take that item');
const NO_ITEMS = new Failure('No such items were found');
const NOT_ENCHANTED = new Failure('None of them holds an item that can take that enchantment');

const linkItemTest = (item: ItemPredicate, game: Game): Test<Stack> | Failure =>
  lootOf(game).inline((scope) => linkTypedItemPredicate(item, scope));

function linkOptionalModifier(modifier: IdOrInline | undefined, game: Game): ItemFunction | Failure {
  return modifier ? lootOf(game).modifiers.find(modifier) : (stack) => stack;
}

/** Counts the holders whose slot took what `make` gave for it. */
function linkReplacing(
  target: ItemHolders,
  number: number,
  game: Game,
): (source: Source, make: (slot: Slot) => Stack) => Outcome {
  const find = linkItemHolders(target, game);
  return (source, make) => {
    const holders = find(source);
    if (holders instanceof Failure) return holders;
    const changed = holders.filter((holder) => {
      const slot = holder.slot(number);
      return slot && holder.change(() => putIn(slot, make(slot)));
    });
    return countOr(changed.length, NO_SLOT);
  };
}

export const itemCommands: Linkers = {
  'item.replace.with'({ target, slot, item, count }, game) {
    const replace = linkReplacing(target, slot, game);
    const stack = stackFromArgument(item, count, game.version);
    const tooMany =
      count > stackSizeOf(stack) && new Failure(`${item.id} stacks only up to ${stackSizeOf(stack)}`);
    return (source) => tooMany || replace(source, () => stack);
  },
  'item.replace.from'({ target, slot, source: origin, sourceSlot, modifier }, game) {
    const replace = linkReplacing(target, slot, game);
    const find = linkItemHolders(origin, game);
    const modify = linkOptionalModifier(modifier, game);
    if (modify instanceof Failure) return () => modify;
    return (source) => {
      const holders = find(source);
      if (holders instanceof Failure) return holders;
      const from = holders[0].slot(sourceSlot);
      if (!from) return NO_SLOT;
      const stack = modify(from.stack ?? NO_STACK, source);
      return replace(source, () => stack);
    };
  },
  'item.modify'({ target, slot, modifier }, game) {
    const replace = linkReplacing(target, slot, game);
    const modify = linkOptionalModifier(modifier, game);
    if (modify instanceof Failure) return () => modify;
    return (source) => replace(source, ({ stack }) => modify(stack ?? NO_STACK, source));
  },

  give({ targets, item, count }, game) {
    const stack = stackFromArgument(item, count, game.version);
    const most = stackSizeOf(stack) * MAX_GIVEN_STACKS;
    if (count > most) return () => new Failure(`At most ${most} of ${item.id} can be given`);
    const parts = stack.name === 'air' ? [] : split(stack);
    return linkForPlayers(targets, game, (player) => {
      changeInventory(game, player, () => parts.forEach((part) => giveOrDrop(game, player, part)));
      return 1;
    });
  },

  // A limit of 0 only counts.
  clear({ targets, item, maxCount }, game) {
    const matches = item ? linkItemTest(item, game) : () => true;
    if (matches instanceof Failure) return () => matches;
    return linkForPlayers(
      targets,
      game,
      (player, source) =>
        changeInventory(game, player, () => {
          let found = 0;
          for (const number of CLEARED_SLOTS) {
            const slot = entitySlot(player, number);
            if (!slot?.stack || !matches(slot.stack, source)) continue;
            const taken = Math.min(slot.stack.count, (maxCount || Infinity) - found);
            if (maxCount !== 0) slot.put(resized(slot.stack, slot.stack.count - taken));
            found += taken;
          }
          return found;
        }),
      NO_ITEMS,
    );
  },

  enchant({ targets, enchantment: id, level }, game) {
    const enchantment = enchantmentNamed(id, game.packs);
    if (!enchantment) return () => new Failure(`Unknown enchantment ${id}`);
    if (level > enchantment.maxLevel)
      return () => new Failure(`The highest level of ${id} is ${enchantment.maxLevel}`);
    return linkCounting(targets, game, NOT_ENCHANTED, (entity) => {
      const hand = entitySlot(entity, SLOT.mainhand);
      const stack = hand?.stack;
      const others = [...enchantmentsOf(stack).keys()].flatMap(
        (other) => enchantmentNamed(other, game.packs) ?? [],
      );
      if (!stack || !enchantment.fits(stack) || !others.every((other) => goTogether(other, enchantment)))
        return false;
      changeInventory(game, entity, () => hand.put(withEnchantment(stack, id, level, game.version)));
      return true;
    });
  },
};

export const itemConditions: ConditionLinkers = {
  items({ source: target, slots, item }, game) {
    const find = linkItemHolders(target, game);
    const matches = linkItemTest(item, game);
    if (matches instanceof Failure) return () => matches;
    return (source) => {
      const holders = find(source);
      if (holders instanceof Failure) return holders;
      let count = 0;
      for (const holder of holders) {
        for (const number of slots) {
          const stack = holder.slot(number)?.stack;
          if (stack && matches(stack, source)) count += stack.count;
        }
      }
      return count;
    };
  },
  predicate({ predicate }, game) {
    const holds = lootOf(game).predicates.find(predicate);
    return holds instanceof Failure ? () => holds : (source) => (holds(source) ? 1 : 0);
  },
};
