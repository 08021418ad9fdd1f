// Where entities, block entities and items hold text, in any version.
import { attempt } from '#shared/mcfunction/errors.ts';
import { Reader } from '#shared/mcfunction/reader.ts';
import { printJson, readJson } from '#shared/mcfunction/text/json.ts';
import { tag, type Tag } from '#shared/nbt/tag.ts';
import { asDraft, eachItem, update, within, words, type Draft } from './draft.ts';
import { idOfPart, type DataPart } from './parts.ts';
import type { DataKind } from './rule.ts';

/** The keys that hold text or a list of it, by the path to their compound. */
const PLACES: Record<DataKind, Readonly<Record<string, string[]>>> = {
  entity: { '': words('CustomName text') },
  blockEntity: {
    '': words('CustomName custom_name Text1 Text2 Text3 Text4'),
    front_text: words('messages filtered_messages'),
    back_text: words('messages filtered_messages'),
  },
  item: { 'tag.display': words('Name Lore'), tag: ['pages'] },
  components: {
    '': words('minecraft:custom_name minecraft:item_name minecraft:lore'),
    'minecraft:written_book_content': ['pages'],
  },
};
/** The keys under which a component holds others. `''` wraps an item of a mixed list. */
const INNER = ['', ...words('extra with separator raw filtered')];

/**
 * Lets `visit` read or change each component of a part's text that may have a click or a hover event.
 * JSON is written again only if it changed.
 */
export function visitComponents(part: DataPart, isJson: boolean, visit: (component: Draft) => void): void {
  if (idOfPart(part) === 'writable_book') return;
  const walk = (text: Tag): Tag => {
    if (text.type === 'list') text.value.forEach(walk);
    const component = asDraft(text);
    if (!component) return text;
    visit(component);
    for (const key of INNER) update(component, key, walk);
    const hover = asDraft(component.get('hoverEvent') ?? component.get('hover_event'));
    if (hover?.get('action')?.value === 'show_text')
      for (const key of ['contents', 'value']) update(hover, key, walk);
    return text;
  };
  const walkJson = (text: Tag): Tag => {
    const page = asDraft(text);
    if (page) for (const key of ['raw', 'filtered']) update(page, key, walkJson);
    const parsed = text.type === 'string' && text.value.includes('Event') && tagOfJsonText(text.value);
    if (!parsed) return text;
    const [before, after] = [printJson(parsed), printJson(walk(parsed))];
    return before === after ? text : tag.string(after);
  };
  for (const [path, keys] of Object.entries(PLACES[part.kind])) {
    for (const holder of within(part.data, path))
      for (const key of keys) update(holder, key, isJson ? eachItem(walkJson) : walk);
  }
}

export function tagOfJsonText(json: string): Tag | undefined {
  const parsed = attempt(() => readJson(new Reader(json, 0)));
  return parsed.ok ? parsed.value : undefined;
}
