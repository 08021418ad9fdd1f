// Texts, items and blocks as figures hold them. A chunk keeps the forms of the version that last saved it.
import type { ItemView } from '#shared/api/figures.ts';
import { printState, withNamespace } from '#shared/blocks/states.ts';
import type { CustomModelData } from '#shared/custom-models.ts';
import { FEATURES } from '#shared/mcfunction/features.ts';
import { textFromJson, textFromTag } from '#shared/mcfunction/text/parse.ts';
import { spansOf, type Span } from '#shared/mcfunction/text/spans.ts';
import { plainText } from '#shared/mcfunction/text/text.ts';
import {
  asCompound,
  getCompound,
  getList,
  getNumber,
  getString,
  numberOf,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { wordsOfJson, wordsOfTag } from '#shared/nbt/text-components.ts';
import { idOf, readStack, type Stack } from '../../../game/items/stack.ts';

const JSON_TEXT = /^(".*"|\{".*\}|\[[{"].*\])$/s;

/** What cannot be read as a text still shows its words. */
export function spansIn(stored: Tag | undefined, version: number): Span[] {
  if (!stored) return [];
  const words = wordsOfTag(stored);
  const isJson = stored.type === 'string' && (version < FEATURES.textAsNbt || JSON_TEXT.test(words));
  const text = isJson
    ? textFromJson(words, Math.min(version, FEATURES.textAsNbt - 1))
    : textFromTag(stored, version);
  return spansOf(text.ok ? text.value : plainText(isJson ? wordsOfJson(words) : words));
}

function customModelDataIn(stored: Tag | undefined): CustomModelData | undefined {
  if (!stored) return undefined;
  const lists = asCompound(stored);
  const flags = lists?.get('flags');
  return {
    floats: (lists ? getList(lists, 'floats') : [stored]).map((each) => numberOf(each) ?? 0),
    flags: (flags?.type === 'byteArray' ? [...flags.value] : getList(lists, 'flags').map(numberOf)).map(
      Boolean,
    ),
    strings: getList(lists, 'strings').map(({ value }) => String(value)),
  };
}

export function itemIn(nbt: Compound | undefined): ItemView | undefined {
  const stack = readStack(nbt);
  return stack && itemView(stack);
}

export function itemView(stack: Stack): ItemView {
  const { nbt } = stack;
  const components = getCompound(nbt, 'components');
  const model = getString(components, 'minecraft:item_model');
  const customModelData = customModelDataIn(
    components?.get('minecraft:custom_model_data') ?? getCompound(nbt, 'tag')?.get('CustomModelData'),
  );
  const colour =
    getNumber(components, 'minecraft:dyed_color') ??
    getNumber(getCompound(components, 'minecraft:dyed_color'), 'rgb') ??
    getNumber(getCompound(getCompound(nbt, 'tag'), 'display'), 'color');
  return {
    id: idOf(stack),
    count: stack.count,
    ...(model && { model: withNamespace(model) }),
    ...(customModelData && { customModelData }),
    ...(colour !== undefined && { colour: colour & 0xffffff }),
  };
}

export function blockIn(stored: Tag | undefined): string | undefined {
  const name = getString(asCompound(stored), 'Name');
  const properties = [...(getCompound(asCompound(stored), 'Properties') ?? [])].flatMap(([key, { value }]) =>
    typeof value === 'string' && /^\w+=\w+$/.test(`${key}=${value}`) ? [[key, value]] : [],
  );
  return name && printState(withNamespace(name), Object.fromEntries(properties));
}
