// Text was plain, then JSON in a string, and is now tags.
import { FEATURES } from '#shared/mcfunction/features.ts';
import { textToJson, textToTag } from '#shared/mcfunction/text/encode.ts';
import { textFromJson, textFromTag } from '#shared/mcfunction/text/parse.ts';
import { tag, type Tag } from '#shared/nbt/tag.ts';
import { wordsOfJson, wordsOfTag } from '#shared/nbt/text-components.ts';
import { asDraft, eachItem, update } from './draft.ts';
import {
  at,
  blockEntity,
  components,
  entity,
  item,
  values,
  type Conversion,
  type RuleSubject,
} from './rule.ts';

type TextChange = (text: Tag, subject: RuleSubject) => Tag;

function plainAsJson(text: Tag): Tag {
  return text.type === 'string' ? tag.string(JSON.stringify({ text: text.value })) : text;
}

export const jsonAsPlain: TextChange = (text, subject) => {
  if (text.type !== 'string') return text;
  const plain = wordsOfJson(text.value);
  const parsed = textFromJson(text.value, FEATURES.textAsNbt - 1);
  if (parsed.ok && textToTag(parsed.value).type !== 'string') subject.leaveOut(`the style of "${plain}"`);
  return tag.string(plain);
};

/** What is not JSON is shown as it is. */
const jsonAsTags: TextChange = (text) => {
  const parsed = text.type === 'string' ? textFromJson(text.value, FEATURES.textAsNbt - 1) : undefined;
  if (parsed?.ok) return textToTag(parsed.value);
  return text.value === 'null' ? tag.string('') : text;
};

const tagsAsJson: TextChange = (text, subject) => {
  const parsed = textFromTag(text, FEATURES.textAsNbt);
  if (parsed.ok) return tag.string(textToJson(parsed.value));
  subject.leaveOut(`the style of "${wordsOfTag(text)}"`);
  return tag.string(JSON.stringify(wordsOfTag(text)));
};

function lines(keys: string, forwards: TextChange, backwards: TextChange): Conversion {
  const each = (change: TextChange) => (list: Tag, subject: RuleSubject) =>
    eachItem((line) => change(line, subject))(list);
  return values(keys, each(forwards), each(backwards));
}

/** A page may be given with the version that a chat filter lets through. */
const filterable =
  (change: TextChange): TextChange =>
  (page, subject) => {
    const versions = asDraft(page);
    if (!versions?.has('raw')) return change(page, subject);
    for (const key of ['raw', 'filtered']) update(versions, key, (text) => change(text, subject));
    return page;
  };

const customName = values(
  'CustomName',
  (name) => (name.value === '' ? undefined : plainAsJson(name)),
  jsonAsPlain,
);

export const namesAsJson = [
  entity('*', customName),
  blockEntity('*', customName),
  item('*', at('tag.display', values('Name', plainAsJson, jsonAsPlain))),
];

export const loreAsJson = item('*', at('tag.display', lines('Lore', plainAsJson, jsonAsPlain)));

const texts = (keys: string): Conversion => values(keys, jsonAsTags, tagsAsJson);

export const textAsTags = [
  entity('*', texts('CustomName LastOutput')),
  entity('text_display', texts('text')),
  blockEntity('*', texts('CustomName LastOutput custom_name')),
  blockEntity(
    'sign hanging_sign',
    at('front_text back_text', lines('messages filtered_messages', jsonAsTags, tagsAsJson)),
  ),
  components(
    '*',
    texts('minecraft:custom_name minecraft:item_name'),
    lines('minecraft:lore', jsonAsTags, tagsAsJson),
    at('minecraft:written_book_content', lines('pages', filterable(jsonAsTags), filterable(tagsAsJson))),
  ),
];
