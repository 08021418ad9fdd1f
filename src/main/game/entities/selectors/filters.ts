import type { NumberRange } from '#shared/mcfunction/arguments/range.ts';
import type { SelectorFilter } from '#shared/mcfunction/arguments/selector-types.ts';
import { FEATURES } from '#shared/mcfunction/features.ts';
import { asCompound } from '#shared/nbt/tag.ts';
import { wordsOfJson, wordsOfTag } from '#shared/nbt/text-components.ts';
import { containsTag } from '../../../engine/edits/tags.ts';
import { englishNameOf } from '../../items/names.ts';
import { readStack } from '../../items/stack.ts';
import { gameModeOf } from '../../players/game-mode.ts';
import { wrapDegrees } from '../../trigonometry.ts';
import type { Entity } from '../entity.ts';
import type { EntityTest, Lookups } from '../lookups.ts';

const NEVER: EntityTest = () => false;

/** The dearer tests come later. Those that are not listed cost least. */
const COSTS: Partial<Record<SelectorFilter['kind'], number>> = {
  scores: 1,
  team: 1,
  name: 2,
  advancements: 2,
  nbt: 3,
  predicate: 4,
};

export function linkFilters(filters: readonly SelectorFilter[], lookups: Lookups): EntityTest[] {
  return filters
    .toSorted((a, b) => (COSTS[a.kind] ?? 0) - (COSTS[b.kind] ?? 0))
    .flatMap((filter) => link(filter, lookups));
}

const within = (value: number | undefined, { min, max }: NumberRange): boolean =>
  value !== undefined && value >= min && value <= max;

function link(filter: SelectorFilter, lookups: Lookups): EntityTest | EntityTest[] {
  switch (filter.kind) {
    case 'tag': {
      const { name, negated } = filter;
      return name
        ? (entity) => entity.hasTag(name) !== negated
        : ({ tags }) => (tags.length === 0) !== negated;
    }
    case 'type': {
      const { type: wanted, negated } = filter;
      if (!wanted.isTag) return ({ type }) => (type.id === wanted.id) !== negated;
      const members = lookups.tag('entity_type', wanted.id) ?? new Set();
      return ({ type }) => members.has(type.id) !== negated;
    }
    case 'team':
      return ({ holder }) => ((lookups.team(holder) ?? '') === filter.name) !== filter.negated;
    case 'name':
      return (entity) => (plainNameOf(entity) === filter.name) !== filter.negated;
    case 'scores':
      return [...filter.scores].map(
        ([objective, range]) =>
          ({ holder }) =>
            within(lookups.score(objective, holder), range),
      );
    case 'gamemode':
      return (entity) => entity.isPlayer && (gameModeOf(entity) === filter.mode) !== filter.negated;
    case 'level':
      return (entity) => entity.isPlayer && within(entity.number('XpLevel'), filter.range);
    case 'advancements':
      return [
        ({ isPlayer }) => isPlayer,
        ...[...filter.advancements].map(([id, wanted]) => lookups.advancement(id, wanted) ?? NEVER),
      ];
    case 'x_rotation':
      return linkAngle(filter.range, ({ pitch }) => pitch);
    case 'y_rotation':
      return linkAngle(filter.range, ({ yaw }) => yaw);
    case 'nbt': {
      const wanted = [...filter.pattern];
      return (entity) =>
        wanted.every(([key, value]) => containsTag(entity.get(key), value)) !== filter.negated;
    }
    case 'predicate': {
      // An unknown one passes in neither sense.
      const passes = lookups.predicate(filter.id);
      return passes ? (entity) => passes(entity) !== filter.negated : NEVER;
    }
  }
}

function linkAngle({ min, max }: NumberRange, angleOf: (entity: Entity) => number): EntityTest {
  const from = wrapDegrees(Number.isFinite(min) ? min : 0);
  const to = wrapDegrees(Number.isFinite(max) ? max : 359);
  return (entity) => {
    const angle = wrapDegrees(angleOf(entity));
    return from > to ? angle >= from || angle <= to : angle >= from && angle <= to;
  };
}

/** Without a name of its own a dropped item has its item's. Any other has its type's, which in English is nearly always its id in capitals. */
function plainNameOf(entity: Entity): string {
  if (entity.name !== undefined) return entity.name;
  const custom = entity.get('CustomName');
  if (custom)
    return entity.type.version < FEATURES.textAsNbt ? wordsOfJson(wordsOfTag(custom)) : wordsOfTag(custom);
  const stack = entity.type.id === 'minecraft:item' && readStack(asCompound(entity.get('Item')));
  if (stack) return englishNameOf(stack.name);
  return entity.type.id.replace(
    /(^.*:|_)(.)/g,
    (_, lead: string, letter: string) => (lead === '_' ? ' ' : '') + letter.toUpperCase(),
  );
}
