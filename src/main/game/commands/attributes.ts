import { toInt } from '#shared/java-numbers.ts';
import type { EntityTarget } from '#shared/mcfunction/arguments/selector-types.ts';
import type { Entity } from '../entities/entity.ts';
import { attributeName, totalOf, type Attribute } from '../entities/living/attribute-list.ts';
import { attributeOf, saveAttribute, savedAttribute } from '../entities/living/attributes.ts';
import type { Game } from '../game.ts';
import type { Executable } from '../runtime/linked.ts';
import { Failure, type Outcome } from '../runtime/outcome.ts';
import type { Linkers } from './linker.ts';
import { linkEntity } from './targets.ts';

interface Subject {
  readonly target: EntityTarget;
  readonly attribute: string;
}

const noModifier = (id: string): Failure => new Failure(`That attribute has no modifier ${id}`);

function linkWith(
  { target, attribute: id }: Subject,
  game: Game,
  read: typeof attributeOf,
  use: (attribute: Attribute, entity: Entity) => Outcome,
): Executable {
  const find = linkEntity(target, game);
  const name = attributeName(id);
  const lacking = new Failure(`That entity has no attribute ${id}`);
  return (source) => {
    const entity = find(source);
    if (entity instanceof Failure) return entity;
    const attribute = read(entity, name);
    return attribute ? use(attribute, entity) : lacking;
  };
}

function linkChange(
  subject: Subject,
  game: Game,
  change: (attribute: Attribute, entity: Entity) => Attribute | Failure,
): Executable {
  return linkWith(subject, game, savedAttribute, (attribute, entity) => {
    const changed = change(attribute, entity);
    if (changed instanceof Failure) return changed;
    saveAttribute(entity, changed);
    // Its health comes down to the new maximum in its next turn.
    if (entity.number('Health') > entity.attribute('max_health')) entity.needTurn();
    return 1;
  });
}

export const attributeCommands: Linkers = {
  'attribute.get': (args, game) =>
    linkWith(args, game, attributeOf, (attribute) => toInt(totalOf(attribute) * args.scale)),
  'attribute.base.get': (args, game) =>
    linkWith(args, game, savedAttribute, ({ base }) => toInt(base * args.scale)),
  'attribute.modifier.get': (args, game) =>
    linkWith(args, game, attributeOf, ({ modifiers }) => {
      const modifier = modifiers.find(({ id }) => id === args.id);
      return modifier ? toInt(modifier.amount * args.scale) : noModifier(args.id);
    }),

  'attribute.base.set': (args, game) =>
    linkChange(args, game, (attribute) => ({ ...attribute, base: args.value })),
  'attribute.base.reset': (args, game) =>
    linkChange(args, game, (attribute, { type }) => ({
      ...attribute,
      base: type.attributes[attribute.name],
    })),
  'attribute.modifier.add': (args, game) =>
    linkChange(args, game, (attribute) => {
      const { id, name, value: amount, operation } = args;
      if (attribute.modifiers.some((other) => other.id === id))
        return new Failure(`That attribute has a modifier ${id} already`);
      return { ...attribute, modifiers: [...attribute.modifiers, { id, name, amount, operation }] };
    }),
  'attribute.modifier.remove': (args, game) =>
    linkChange(args, game, (attribute) => {
      const modifiers = attribute.modifiers.filter(({ id }) => id !== args.id);
      return modifiers.length < attribute.modifiers.length
        ? { ...attribute, modifiers }
        : noModifier(args.id);
    }),
};
