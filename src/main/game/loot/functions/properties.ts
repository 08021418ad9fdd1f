// Functions that each set one of a stack's properties.
import { compound, tag, type Tag } from '#shared/nbt/tag.ts';
import { clamp } from '../../entities/types/field.ts';
import { uuidFromSeed, uuidTag } from '../../entities/uuid.ts';
import { damageOf, durabilityOf, withDamage } from '../../items/components.ts';
import type { ItemFunction, LootContext } from '../context.ts';
import type { Node } from '../node.ts';
import { linkNumber } from '../numbers.ts';
import { linkTarget } from '../targets.ts';
import type { FunctionTable } from './counts.ts';
import { linkListEdit, listIn, property, type Property } from './editing.ts';

type Make = (context: LootContext) => Tag;

const f = Math.fround;
const OLD_OPERATIONS = { addition: 0, multiply_base: 1, multiply_total: 2 };

const setting =
  (place: Property, make: Make): ItemFunction =>
  (stack, context) =>
    place.set(stack, make(context));
const inTurn =
  (steps: readonly ItemFunction[]): ItemFunction =>
  (given, context) =>
    steps.reduce((stack, step) => step(stack, context), given);

function editingList(
  node: Node,
  place: Property,
  values: readonly Make[],
  replacesByDefault = false,
): ItemFunction {
  const edit = linkListEdit(node, replacesByDefault);
  return (stack, context) =>
    place.set(
      stack,
      tag.list(
        edit(
          listIn(place.get(stack)),
          values.map((make) => make(context)),
        ),
      ),
    );
}

function linkAttributeModifier(node: Node): Make {
  const [amount, slots, type] = [
    linkNumber(node.need('amount')).float,
    node.need('slot').list,
    tag.string(node.need('attribute').id),
  ];
  if (slots.length === 0) node.refuse('An attribute modifier needs a slot');
  const [operation, id, name] = [
    node.need('operation'),
    node.isBefore('1.21') ? undefined : node.need('id').id,
    node.get('name')?.tag,
  ];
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
  (node: Node): Make => {
    const provide = linkNumber(node)[type];
    return (context) => tag[type](provide(context));
  };
const verbatim =
  ({ tag: value }: Node): Make =>
  () =>
    value;

const MODEL_DATA = {
  floats: providing('float'),
  flags: verbatim,
  strings: verbatim,
  colors: providing('int'),
};

export const PROPERTY_FUNCTIONS: FunctionTable = {
  set_damage(node) {
    const [fraction, adds] = [linkNumber(node.need('damage')).float, node.get('add')?.flag];
    return (stack, context) => {
      const durability = durabilityOf(stack);
      if (durability === 0) return stack;
      const left = clamp(f(fraction(context) + (adds ? f(1 - f(damageOf(stack) / durability)) : 0)), 0, 1);
      return withDamage(stack, Math.floor(f(f(1 - left) * durability)), node.scope.game.version);
    };
  },
  set_potion: (node) =>
    setting(property(node, 'potion_contents.potion', 'Potion'), () => tag.string(node.need('id').id)),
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
    const [table, seed] = [tag.string(node.need('name').id), node.get('seed')?.number];
    return inTurn([
      setting(property(node, 'container_loot.loot_table', 'BlockEntityTag.LootTable'), () => table),
      ...(seed
        ? [
            setting(property(node, 'container_loot.seed', 'BlockEntityTag.LootTableSeed'), () =>
              tag.long(BigInt(Math.trunc(seed))),
            ),
          ]
        : []),
    ]);
  },
  fill_player_head(node) {
    const [find, place] = [linkTarget(node.need('entity')), property(node, 'profile', 'SkullOwner')];
    const [nameKey, idKey] = node.isBefore('1.20.5') ? ['Name', 'Id'] : ['name', 'id'];
    return (stack, context) => {
      const player = find(context);
      if (stack.name !== 'player_head' || !player?.isPlayer) return stack;
      return place.set(
        stack,
        tag.compound(compound({ [nameKey]: tag.string(player.holder), [idKey]: uuidTag(player.uuid) })),
      );
    };
  },
  set_fireworks(node) {
    const [explosions, flight] = [node.get('explosions'), node.get('flight_duration')];
    return inTurn([
      ...(explosions
        ? [
            editingList(
              explosions,
              property(node, 'fireworks.explosions'),
              explosions.need('values').list.map(verbatim),
            ),
          ]
        : []),
      ...(flight
        ? [setting(property(node, 'fireworks.flight_duration'), () => tag.byte(flight.number))]
        : []),
    ]);
  },
  set_firework_explosion: (node) =>
    inTurn(
      ['shape', 'colors', 'fade_colors', 'trail', 'twinkle'].flatMap((key) => {
        const given = node.get(key);
        if (!given) return [];
        const value = key.endsWith('colors')
          ? tag.intArray(given.list.map(({ number }) => number))
          : given.tag;
        return setting(property(node, `firework_explosion.${key.replace(/^t/, 'has_t')}`), () => value);
      }),
    ),
};
