import { compound, type Compound, tag, type Tag, withTags } from '../../nbt/tag.ts';
import { FEATURES } from '../features.ts';
import { printJson } from './json.ts';
import { CLICK_FIELDS } from './style.ts';
import {
  type ClickEvent,
  type HoverEvent,
  type Style,
  STYLE_FLAGS,
  type Text,
  type TextContent,
} from './text.ts';

type Entries = Record<string, Tag | undefined>;

/** As from 1.21.5. */
export function textToTag(text: Text): Tag {
  return encode(text, true);
}

/** As before 1.21.5. */
export function textToJson(text: Text): string {
  return printJson(encode(text, false));
}

/** As this version keeps text in NBT: as tags, or as JSON in a string. */
export function textToStored(text: Text, dataVersion: number): Tag {
  return dataVersion >= FEATURES.textAsNbt ? textToTag(text) : tag.string(textToJson(text));
}

export function styleToTag(style: Style, dataVersion: number): Compound {
  return compound(styleEntries(style, dataVersion >= FEATURES.textAsNbt));
}

function encode({ content, style, extra }: Text, modern: boolean): Tag {
  if (content.kind === 'text' && extra.length === 0 && Object.keys(style).length === 0)
    return tag.string(content.text);
  return tag.compound(
    compound({
      ...contentEntries(content, modern),
      ...styleEntries(style, modern),
      extra: listOf(extra, modern),
    }),
  );
}

function listOf(texts: readonly Text[], modern: boolean): Tag | undefined {
  return texts.length > 0 ? tag.list(texts.map((text) => encode(text, modern))) : undefined;
}

function stringOf(value: string | undefined): Tag | undefined {
  return value === undefined ? undefined : tag.string(value);
}

function contentEntries(content: TextContent, modern: boolean): Entries {
  switch (content.kind) {
    case 'text':
      return { text: tag.string(content.text) };
    case 'translate':
      return {
        translate: tag.string(content.key),
        fallback: stringOf(content.fallback),
        with: listOf(content.with, modern),
      };
    case 'keybind':
      return { keybind: tag.string(content.key) };
    case 'score':
      return {
        score: tag.compound(
          compound({ name: tag.string(content.name), objective: tag.string(content.objective) }),
        ),
      };
    case 'selector':
      return {
        selector: tag.string(content.pattern),
        separator: content.separator && encode(content.separator, modern),
      };
    case 'nbt': {
      const { source } = content;
      return {
        nbt: tag.string(content.pattern),
        [source.kind]: tag.string(source.kind === 'storage' ? source.id : source.pattern),
        interpret: content.interpret ? tag.byte(1) : undefined,
        plain: content.plain ? tag.byte(1) : undefined,
        separator: content.separator && encode(content.separator, modern),
      };
    }
    case 'object':
      return Object.fromEntries(content.fields);
  }
}

function styleEntries(style: Style, modern: boolean): Entries {
  const flags = STYLE_FLAGS.map(
    (flag) => [flag, style[flag] === undefined ? undefined : tag.byte(Number(style[flag]))] as const,
  );
  return {
    color: stringOf(style.color),
    shadow_color: style.shadowColor,
    ...Object.fromEntries(flags),
    [modern ? 'click_event' : 'clickEvent']:
      style.click && eventOf(style.click.action, clickFields(style.click, modern)),
    [modern ? 'hover_event' : 'hoverEvent']:
      style.hover && eventOf(style.hover.action, hoverFields(style.hover, modern)),
    insertion: stringOf(style.insertion),
    font: stringOf(style.font),
  };
}

function eventOf(action: string, fields: Compound): Tag {
  return tag.compound(new Map([['action', tag.string(action)], ...fields]));
}

function clickFields({ action, fields }: ClickEvent, modern: boolean): Compound {
  return modern
    ? fields
    : compound({ value: tag.string(String(fields.get(CLICK_FIELDS.get(action) ?? '')?.value)) });
}

function hoverFields(hover: HoverEvent, modern: boolean): Compound {
  if (hover.action === 'show_text')
    return compound({ [modern ? 'value' : 'contents']: encode(hover.text, modern) });
  const { action, fields } = hover;
  if (modern || fields.has('value')) return fields;
  const contents =
    action === 'show_item'
      ? fields
      : withTags(fields, { uuid: undefined, type: fields.get('id'), id: fields.get('uuid') });
  return compound({ contents: tag.compound(contents) });
}
