// Functions that each set one of a stack's properties.
import { clamp } from '#shared/clamp.ts';
import { toLong } from '#shared/java-numbers.ts';
import { compound, compoundTag, numberOf, tag } from '#shared/nbt/tag.ts';
import { builtInTags } from '#shared/tags/built-in-tags.ts';
import { uuidFromSeed, uuidTag } from '../../entities/uuid.ts';
import { damageOf, durabilityOf, withDamage } from '../../items/components.ts';
import { blend, DYES } from '../../recipes/dyes.ts';
import type { ItemFunction } from '../context.ts';
import type { PackNode } from '../node.ts';
import { linkNumber, MAX_ROLLS } from '../numbers.ts';
import { linkTarget } from '../targets.ts';
import { editingList, inTurn, property, setting, type FunctionTable, type TagMaker } from './editing.ts';

const f = Math.fround;
const OLD_OPERATIONS = { addition: 0, multiply_base: 1, multiply_total: 2 };

function linkAttributeModifier(node: PackNode): TagMaker {
  const amount = linkNumber(node.need('amount')).float;
  const slots = node.need('slot').list;
  const type = tag.string(node.need('attribute').id);
  if (slots.length === 0) node.refuse('An attribute modifier needs a slot');
  const operation = node.need('operation');
  const id = node.isBefore('1.21') ? undefined : node.need('id').id;
  const name = node.get('name')?.tag;
  const oldOperation = node.isBefore('1.20.5')
    ? tag.int(operation.choose(OLD_OPERATIONS, 'operation'))
    : undefined;
  return (context) => {
    const random = node.scope.randomOf(context);
    const slot = slots[random.below(slots.length)].tag;
    const value = tag.double(amount(context));
    const uuid = id ? undefined : uuidTag(uuidFromSeed(random.below(2 ** 30)));
    return tag.compound(
      oldOperation
        ? compound({
            AttributeName: type,
            Name: name,
            Amount: value,
            Operation: oldOperation,
            UUID: uuid,
            Slot: slot,
          })
        : compound({
            type,
            amount: value,
            operation: operation.tag,
            slot,
            ...(id ? { id: tag.string(id) } : { name, uuid }),
          }),
    );
  };
}

const providing =
  (type: 'int' | 'float') =>
  (node: PackNode): TagMaker => {
    const provide = linkNumber(node)[type];
    return (context) => tag[type](provide(context));
  };
const verbatim =
  ({ tag: value }: PackNode): TagMaker =>
  () =>
    value;

const MODEL_DATA = {
  floats: providing('float'),
  flags: verbatim,
  strings: verbatim,
  colors: providing('int'),
};

/** The function's keys, and the component's. */
const EXPLOSION_KEYS = {
  shape: 'shape',
  colors: 'colors',
  fade_colors: 'fade_colors',
  trail: 'has_trail',
  twinkle: 'has_twinkle',
};

const CLOTH_COLOURS = [...DYES.values()].map(([cloth]) => cloth);

function settingOneOf(node: PackNode, path: string, ids: ReadonlySet<string>): ItemFunction {
  const options = [...ids].map(tag.string);
  const draw: TagMaker = (context) => options[node.scope.randomOf(context).below(options.length)];
  return options.length > 0 ? setting(property(node, path), draw) : (stack) => stack;
}

export const PROPERTY_FUNCTIONS: FunctionTable = {
  set_damage(node) {
    const fraction = linkNumber(node.need('damage')).float;
    const adds = node.get('add')?.flag;
    return (stack, context) => {
      const durability = durabilityOf(stack);
      if (durability === 0) return stack;
      const left = clamp(f(fraction(context) + (adds ? f(1 - f(damageOf(stack) / durability)) : 0)), 0, 1);
      return withDamage(stack, Math.floor(f(f(1 - left) * durability)), node.scope.game.version);
    };
  },
  set_potion(node) {
    const potion = tag.string(node.need('id').id);
    return setting(property(node, 'potion_contents.potion', 'Potion'), () => potion);
  },
  set_random_potion(node) {
    const all = builtInTags('potion', node.scope.game.version).registered;
    return settingOneOf(node, 'potion_contents.potion', node.get('options')?.members('potion') ?? all);
  },

  set_instrument: (node) => settingOneOf(node, 'instrument', node.need('options').members('instrument')),

  set_random_dyes(node) {
    const count = linkNumber(node.need('number_of_dyes')).int;
    const place = property(node, 'dyed_color');
    return (stack, context) => {
      const random = node.scope.randomOf(context);
      const length = Math.min(count(context), MAX_ROLLS);
      if (length <= 0) return stack;
      const dyes = Array.from({ length }, () => CLOTH_COLOURS[random.below(CLOTH_COLOURS.length)]);
      const own = numberOf(place.get(stack));
      return place.set({ ...stack, count: 1 }, tag.int(blend(own === undefined ? dyes : [own, ...dyes])));
    };
  },
  set_ominous_bottle_amplifier: (node) =>
    setting(property(node, 'ominous_bottle_amplifier'), providing('int')(node.need('amplifier'))),
  set_attributes(node) {
    const place = property(
      node,
      node.isBefore('1.21.5') ? 'attribute_modifiers.modifiers' : 'attribute_modifiers',
      'AttributeModifiers',
    );
    return editingList(
      node,
      place,
      node.need('modifiers').list.map(linkAttributeModifier),
      !node.isBefore('1.20.5'),
    );
  },
  set_custom_model_data(node) {
    if (node.isBefore('1.21.4'))
      return setting(property(node, 'custom_model_data'), providing('int')(node.need('value')));
    return inTurn(
      Object.entries(MODEL_DATA).flatMap(([key, link]) => {
        const given = node.get(key);
        return given
          ? editingList(
              given,
              property(node, `custom_model_data.${key}`),
              given.need('values').list.map(link),
            )
          : [];
      }),
    );
  },
  set_loot_table(node) {
    const table = tag.string(node.need('name').id);
    const seed = tag.long(toLong(node.get('seed')?.number ?? 0));
    const setTable = setting(
      property(node, 'container_loot.loot_table', 'BlockEntityTag.LootTable'),
      () => table,
    );
    const setSeed = setting(
      property(node, 'container_loot.seed', 'BlockEntityTag.LootTableSeed'),
      () => seed,
    );
    return seed.value === 0n ? setTable : inTurn([setTable, setSeed]);
  },
  fill_player_head(node) {
    const find = linkTarget(node.need('entity'));
    const place = property(node, 'profile', 'SkullOwner');
    const [nameKey, idKey] = node.isBefore('1.20.5') ? ['Name', 'Id'] : ['name', 'id'];
    return (stack, context) => {
      const player = find(context);
      if (stack.name !== 'player_head' || !player?.isPlayer) return stack;
      return place.set(
        stack,
        compoundTag({ [nameKey]: tag.string(player.holder), [idKey]: uuidTag(player.uuid) }),
      );
    };
  },
  set_fireworks(node) {
    const explosions = node.get('explosions');
    const flight = node.get('flight_duration')?.number;
    const steps: ItemFunction[] = [];
    if (explosions) {
      const values = explosions.need('values').list.map(verbatim);
      steps.push(editingList(explosions, property(node, 'fireworks.explosions'), values));
    }
    if (flight !== undefined)
      steps.push(setting(property(node, 'fireworks.flight_duration'), () => tag.byte(flight)));
    return inTurn(steps);
  },
  set_firework_explosion: (node) =>
    inTurn(
      Object.entries(EXPLOSION_KEYS).flatMap(([key, saved]) => {
        const given = node.get(key);
        if (!given) return [];
        const value = key.endsWith('colors')
          ? tag.intArray(given.list.map(({ number }) => number))
          : given.tag;
        return setting(property(node, `firework_explosion.${saved}`), () => value);
      }),
    ),
};
