// The click and hover events of text. This runs while the text is in the older version's form.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { catchingRefusal } from '#shared/errors.ts';
import { FEATURES } from '#shared/mcfunction/features.ts';
import { printJson } from '#shared/mcfunction/text/json.ts';
import { CLICK_CHECKS, CLICK_FIELDS } from '#shared/mcfunction/text/style.ts';
import { parseSnbtCompound, printAsGame } from '#shared/nbt/snbt.ts';
import { compound, getString, numberOf, tag, withTags, type Compound, type Tag } from '#shared/nbt/tag.ts';
import { wordsOfTag } from '#shared/nbt/text-components.ts';
import { uuidOfTag } from '../../game/entities/uuid.ts';
import { VERSION } from '../versions.ts';
import { asDraft, put, take, type Draft } from './draft.ts';
import { tagOfJsonText } from './text-places.ts';

export interface Crossing {
  readonly from: number;
  readonly to: number;
  convert(kind: 'item' | 'entity', nbt: Compound): Compound;
  leaveOut(what: string): void;
}

/** Before this, a hover had only a `value`, in which an item or an entity was SNBT. */
const HOVER_CONTENTS = 2529;
const CLICKS_SINCE = new Map(
  Object.entries({ copy_to_clipboard: '1.15', show_dialog: '1.21.6', custom: '1.21.6' }),
);

export function convertEvents(component: Draft, crossing: Crossing): void {
  for (const key of ['clickEvent', 'click_event']) {
    const click = asDraft(component.get(key));
    if (!click || convertClick(click, crossing)) continue;
    component.delete(key);
    crossing.leaveOut(`a click that does ${getString(click, 'action')}`);
  }
  const hover = asDraft(component.get('hoverEvent') ?? component.get('hover_event'));
  const action = getString(hover, 'action');
  if (hover && action === 'show_item') convertShownItem(hover, crossing);
  else if (hover && action === 'show_entity') convertShownEntity(hover, crossing);
  else if (hover && crossing.to < HOVER_CONTENTS) put(hover, 'value', take(hover, 'contents'));
}

/** False if the version has no such click. From 1.21.5, one that could not work spoils the whole text. */
function convertClick(click: Draft, { from, to }: Crossing): boolean {
  const action = getString(click, 'action') ?? '';
  const since = CLICKS_SINCE.get(action);
  if (since && to < from && to < dataVersionOf(since)) return false;
  if (from < FEATURES.textAsNbt === to < FEATURES.textAsNbt) return true;
  const value = String(click.get('value')?.value ?? '');
  if (from > to) {
    if (action === 'run_command' && !value.startsWith('/')) click.set('value', tag.string(`/${value}`));
    return true;
  }
  const field = CLICK_FIELDS.get(action);
  const given = field === 'page' ? tag.int(Number(value)) : tag.string(value);
  return field !== undefined && (CLICK_CHECKS[field]?.(given) ?? true);
}

const isInline = ({ from, to }: Crossing): boolean => Math.min(from, to) >= FEATURES.textAsNbt;

function snbtIn(text: Tag | undefined): Compound | undefined {
  return text && catchingRefusal(() => parseSnbtCompound(wordsOfTag(text)));
}

function asSnbt(nbt: Tag | undefined, dataVersion: number): Tag | undefined {
  return nbt && tag.string(printAsGame(nbt, dataVersion));
}

function replaceFields(hover: Draft, fields: Compound): void {
  for (const key of hover.keys()) if (key !== 'action') hover.delete(key);
  for (const [key, value] of fields) hover.set(key, value);
}

/** As the source's version stores an item. */
function shownItem(hover: Draft, crossing: Crossing): Compound | undefined {
  if (isInline(crossing)) return withTags(hover, { action: undefined });
  const contents = hover.get('contents');
  if (!contents) return snbtIn(hover.get('value'));
  const fields = asDraft(contents) ?? compound({ id: contents });
  if (crossing.from >= VERSION.itemComponents) return fields;
  const own = snbtIn(fields.get('tag'));
  const Count = tag.byte(numberOf(fields.get('count')) ?? 1);
  return compound({ id: fields.get('id'), Count, tag: own && tag.compound(own) });
}

function convertShownItem(hover: Draft, crossing: Crossing): void {
  const { to } = crossing;
  const shown = shownItem(hover, crossing);
  if (!shown) return;
  const item = crossing.convert('item', shown);
  if (isInline(crossing)) return replaceFields(hover, item);
  if (to < HOVER_CONTENTS) return replaceFields(hover, compound({ value: asSnbt(tag.compound(item), to) }));
  const count = numberOf(item.get('count') ?? item.get('Count')) ?? 1;
  const contents = compound({
    id: item.get('id'),
    count: count === 1 ? undefined : tag.int(count),
    tag: asSnbt(item.get('tag'), to),
    components: item.get('components'),
  });
  replaceFields(hover, compound({ contents: tag.compound(contents) }));
}

function convertShownEntity(hover: Draft, crossing: Crossing): void {
  const { from, to } = crossing;
  const renamed = (id: Tag | undefined): Tag | undefined =>
    crossing.convert('entity', compound({ id })).get('id');
  if (isInline(crossing)) return put(hover, 'id', renamed(hover.get('id')));
  const contents = asDraft(hover.get('contents'));
  const shown = contents ?? snbtIn(hover.get('value'));
  if (!shown) return;
  // In SNBT the name is a string: plain before 1.13, and then JSON.
  const given = shown.get('name');
  const isJson = !contents && from >= VERSION.flattened && given?.type === 'string';
  const name = isJson ? (tagOfJsonText(given.value) ?? given) : given;
  const id = shown.get('id');
  // Older versions take a UUID only as text.
  const uuid = id?.type === 'intArray' ? tag.string(uuidOfTag(id) ?? '') : id;
  const fields = withTags(shown, { type: renamed(shown.get('type')), id: uuid, name });
  if (to >= HOVER_CONTENTS) return replaceFields(hover, compound({ contents: tag.compound(fields) }));
  const printed = name && tag.string(to < VERSION.flattened ? wordsOfTag(name) : printJson(name));
  replaceFields(hover, compound({ value: asSnbt(tag.compound(withTags(fields, { name: printed })), to) }));
}
