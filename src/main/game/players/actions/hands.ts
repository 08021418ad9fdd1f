// What a player does with what it holds.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { add } from '#shared/geometry.ts';
import { SLOT } from '#shared/mcfunction/arguments/slots.ts';
import { asCompound, compound, getNumber, tag } from '#shared/nbt/tag.ts';
import { registryOf } from '#shared/registries/registries.ts';
import { namePattern } from '../../blocks/family.ts';
import type { Entity } from '../../entities/entity.ts';
import { feed, FULL_STOMACH } from '../../entities/living/food.ts';
import { eyesOf, lookOf } from '../../entities/sight.ts';
import { summon } from '../../entities/summon.ts';
import { uuidTag } from '../../entities/uuid.ts';
import type { Game } from '../../game.ts';
import { componentOf, isRemoved } from '../../items/components.ts';
import { entitySlot, heldBy, showSelectedItem, slotWornIn } from '../../items/slots.ts';
import { idOf, newStack, readStack, resized, writeStack, type Stack } from '../../items/stack.ts';
import { Failure, LoggedFailure } from '../../runtime/outcome.ts';
import { hasAbility } from '../game-mode.ts';
import { giveOrDrop, throwItem } from '../inventory.ts';

type Hand = 'mainhand' | 'offhand';
export const HANDS: readonly Hand[] = ['mainhand', 'offhand'];

const EMPTY_HAND = new Failure('That player holds nothing');
const NO_USE = new Failure('That player holds nothing that it can use');
const PARTLY_USED = new LoggedFailure(
  'unsupported',
  'The use of that item is counted, but Tickstone leaves out what it does',
);

const CONSUMABLES_FROM = dataVersionOf('1.21.2');
const USUAL_SECONDS = 1.6;
/** In seconds. Packs give an item a far longer time to detect right clicks, and it is never used up. */
const LONGEST_MEAL = 60;

/** These do nothing on the server, but their use is counted. */
const MERELY_COUNTED = namePattern('*_on_a_stick written_book writable_book');
const HELD_UP = namePattern('bow crossbow trident shield spyglass goat_horn brush *_spear');
const NOT_SIMULATED = namePattern(
  'fishing_rod map knowledge_book ender_eye *bucket glass_bottle firework_rocket',
);
const USE_REMAINDER = 'minecraft:use_remainder';
const VESSELS = Object.entries({
  bowl: '*_stew *_soup',
  glass_bottle: 'potion honey_bottle',
  bucket: 'milk_bucket',
}).map(([vessel, items]) => ({ vessel: newStack(vessel), items: namePattern(items) }));

/** How fast each leaves the hand. */
const THROWN = new Map(
  Object.entries({
    snowball: 1.5,
    egg: 1.5,
    ender_pearl: 1.5,
    wind_charge: 1.5,
    experience_bottle: 0.7,
    splash_potion: 0.5,
    lingering_potion: 0.5,
  }),
);

/** Counts a use of what a hand holds, and takes one away unless the player is in creative mode. */
export function useUp({ players }: Game, player: Entity, hand: Hand, stack: Stack): void {
  players.count(player, 'used', idOf(stack));
  const slot = entitySlot(player, SLOT[hand]);
  if (slot?.stack && !hasAbility(player, 'instabuild')) slot.put(resized(slot.stack, slot.stack.count - 1));
}

function exchange(player: Entity, first: number, second: number): void {
  const [a, b] = [entitySlot(player, first), entitySlot(player, second)];
  a?.put(b?.stack);
  b?.put(a?.stack);
}

export const swapHands = (player: Entity): void => exchange(player, SLOT.mainhand, SLOT.offhand);

export function selectSlot(player: Entity, slot: number): void {
  player.set('SelectedItemSlot', tag.int(slot));
  showSelectedItem(player);
}

export function dropHeld(game: Game, player: Entity, all: boolean): Failure | undefined {
  const stack = heldBy(player);
  if (!stack) return EMPTY_HAND;
  const count = all ? stack.count : 1;
  entitySlot(player, SLOT.mainhand)?.put(resized(stack, stack.count - count));
  throwItem(game, player, { ...stack, count })?.set('Thrower', uuidTag(player.uuid));
  game.players.count(player, 'dropped', idOf(stack), count);
  game.players.count(player, 'custom', 'drop');
  return undefined;
}

/** Undefined for what cannot be eaten or drunk. Before 1.21.2, any food could. */
function secondsToConsume(item: Stack, version: number): number | undefined {
  const food = version < CONSUMABLES_FROM ? componentOf(item, 'minecraft:food') : undefined;
  const fields = asCompound(food ?? componentOf(item, 'minecraft:consumable'));
  return (
    fields && (getNumber(fields, 'consume_seconds') ?? getNumber(fields, 'eat_seconds') ?? USUAL_SECONDS)
  );
}

/** At once, with none of the time that eating takes. */
function consume(game: Game, player: Entity, hand: Hand, item: Stack, seconds: number): boolean {
  const food = asCompound(componentOf(item, 'minecraft:food'));
  const isFull = player.number('foodLevel') >= FULL_STOMACH && !hasAbility(player, 'invulnerable');
  if (food && isFull && !getNumber(food, 'can_always_eat')) return false;
  game.players.triggers.raise('using_item', player, { item });
  if (seconds > LONGEST_MEAL) return true;
  game.players.triggers.raise('consume_item', player, { item });
  if (food) feed(player, getNumber(food, 'nutrition') ?? 0, getNumber(food, 'saturation') ?? 0);
  else game.failures.log(PARTLY_USED);
  useUp(game, player, hand, item);
  leaveRemainder(game, player, hand, item);
  return true;
}

/** The bowl or the bottle stays in the hand if that is now empty. */
function leaveRemainder(game: Game, player: Entity, hand: Hand, item: Stack): void {
  if (hasAbility(player, 'instabuild') || isRemoved(item, USE_REMAINDER)) return;
  const usual = VESSELS.find(({ items }) => items.test(item.name))?.vessel;
  const remainder = readStack(asCompound(componentOf(item, USE_REMAINDER))) ?? usual;
  const slot = entitySlot(player, SLOT[hand]);
  if (remainder && slot?.stack) giveOrDrop(game, player, remainder);
  else if (remainder) slot?.put(remainder);
}

function launch(game: Game, player: Entity, item: Stack, speed: number): void {
  const type =
    item.name.endsWith('potion') && !isEntityType(game, idOf(item)) ? 'minecraft:potion' : idOf(item);
  const data = compound({
    Owner: uuidTag(player.uuid),
    Item: tag.compound(writeStack({ ...item, count: 1 }, undefined, game.version)),
    Motion: tag.list(lookOf(player).map((part) => tag.double(part * speed))),
  });
  summon(game.entities, type, player.level, add(eyesOf(player), [0, -0.1, 0]), data);
}

const isEntityType = ({ version }: Game, id: string): boolean =>
  registryOf('entity_type', version).ids.includes(id);

function use(game: Game, player: Entity, hand: Hand, item: Stack): boolean {
  const speed = THROWN.get(item.name);
  const worn = slotWornIn(item);
  const { name } = item;
  const seconds = secondsToConsume(item, game.version);
  if (seconds !== undefined) return consume(game, player, hand, item, seconds);
  if (speed) {
    launch(game, player, item, speed);
    useUp(game, player, hand, item);
    return true;
  }
  if (HELD_UP.test(name)) game.players.triggers.raise('using_item', player, { item });
  else if (worn !== undefined && worn <= SLOT.head) exchange(player, SLOT[hand], worn);
  else if (!MERELY_COUNTED.test(name) && !NOT_SIMULATED.test(name)) return false;
  if (HELD_UP.test(name) || NOT_SIMULATED.test(name)) game.failures.log(PARTLY_USED);
  game.players.count(player, 'used', idOf(item));
  return true;
}

/** A right click at nothing. */
export function useItem(game: Game, player: Entity): Failure | undefined {
  const used = HANDS.some((hand) => {
    const item = heldBy(player, hand);
    return item && use(game, player, hand, item);
  });
  return used ? undefined : NO_USE;
}
