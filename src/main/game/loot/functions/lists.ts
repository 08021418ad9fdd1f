// Functions that change a list that a stack holds: its contents, its patterns or its effects.
import { asCompound, asList, compoundTag, tag, type Tag } from '#shared/nbt/tag.ts';
import { BANNER_PATTERN_CODES } from '#shared/registries/banner-patterns.ts';
import { TICKS_PER_SECOND } from '#shared/timing.ts';
import { short } from '#shared/wording.ts';
import { savedEffectId } from '../../entities/living/effect-list.ts';
import { isInstant } from '../../entities/living/effects.ts';
import { hasItems, readStack, stackSizeOf, writeStack, type Stack } from '../../items/stack.ts';
import { DYES } from '../../recipes/dyes.ts';
import type { ItemFunction } from '../context.ts';
import type { PackNode } from '../node.ts';
import { linkNumber } from '../numbers.ts';
import { editingList, property, type FunctionTable, type TagMaker } from './editing.ts';

type EntryChange = (saved: Tag, change: (stack: Stack) => Stack, version: number) => Tag | undefined;

const USUAL_STEW_TICKS = 160;
const COLOUR_NUMBERS = Object.fromEntries([...DYES.keys()].map((name, number) => [name, number]));

const changeStack: EntryChange = (saved, change, version) => {
  const before = readStack(asCompound(saved));
  const after = before && change(before);
  if (!after || !hasItems(after)) return undefined;
  const count = Math.min(after.count, stackSizeOf(after));
  return tag.compound(writeStack({ ...after, count }, undefined, version));
};

const changeSlot: EntryChange = (saved, change, version) => {
  const slot = asCompound(saved);
  const before = slot?.get('item');
  const item = before && changeStack(before, change, version);
  return item && compoundTag({ slot: slot?.get('slot'), item });
};

/** How each component that holds stacks has one of its entries changed. */
const HOLDERS = { container: changeSlot, bundle_contents: changeStack, charged_projectiles: changeStack };

/** The function `modify_contents`. */
export function modifyingContents(node: PackNode, modify: ItemFunction): ItemFunction {
  const component = node.need('component');
  const changeEntry = component.choose(HOLDERS, 'component');
  const place = property(node, short(component.id));
  const { version } = node.scope.game;
  return (stack, context) => {
    const listed = place.get(stack);
    if (!listed) return stack;
    const change = (held: Stack): Stack => modify(held, context);
    return place.set(
      stack,
      tag.list(asList(listed).flatMap((entry) => changeEntry(entry, change, version) ?? [])),
    );
  };
}

function savedLayer(layer: PackNode): Tag {
  const [pattern, colour] = [layer.need('pattern'), layer.need('color')];
  if (!layer.isBefore('1.20.5'))
    return compoundTag({
      pattern: pattern.isObject ? pattern.tag : tag.string(pattern.id),
      color: tag.string(colour.string),
    });
  return compoundTag({
    Pattern: tag.string(pattern.choose(BANNER_PATTERN_CODES, 'pattern')),
    Color: tag.int(colour.choose(COLOUR_NUMBERS, 'colour')),
  });
}

export const LIST_FUNCTIONS: FunctionTable = {
  set_banner_pattern(node) {
    const layers = node.need('patterns').list.map((layer): TagMaker => {
      const saved = savedLayer(layer);
      return () => saved;
    });
    const place = property(node, 'banner_patterns', 'BlockEntityTag.Patterns');
    return editingList(node, place, layers, !node.need('append').flag);
  },
  set_stew_effect(node) {
    const [listKey, idKey, durationKey] = node.isBefore('1.20.2')
      ? ['Effects', 'EffectId', 'EffectDuration']
      : ['effects', 'id', 'duration'];
    const effects = node
      .all('effects')
      .map((each) => ({ id: each.need('type').id, duration: linkNumber(each.need('duration')).int }));
    const savesUsualTicks = node.isBefore('1.20.5');
    const draw: TagMaker = (context) => {
      const { id, duration } = effects[node.scope.randomOf(context).below(effects.length)];
      const ticks = duration(context) * (isInstant(id) ? 1 : TICKS_PER_SECOND);
      const isSaved = savesUsualTicks || ticks !== USUAL_STEW_TICKS;
      return compoundTag({
        [idKey]: savedEffectId(id, node.scope.game.version),
        [durationKey]: isSaved ? tag.int(ticks) : undefined,
      });
    };
    const append = editingList(node, property(node, 'suspicious_stew_effects', listKey), [draw]);
    return (stack, context) =>
      stack.name === 'suspicious_stew' && effects.length > 0 ? append(stack, context) : stack;
  },
};
