import { compound, type Compound, getString, numberOf, tag, type Tag, withTags } from '../../nbt/tag.ts';
import { quoted } from '../errors.ts';
import { type Decoding, invalid, isStrict, optionalFlag, optionalString } from './fields.ts';
import { type ClickEvent, COLOR_NAMES, type HoverEvent, type Style, STYLE_FLAGS, type Text } from './text.ts';

/** The field that each action needs. Before 1.21.5 it was always `value`. */
export const CLICK_FIELDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    open_url: 'url',
    run_command: 'command',
    suggest_command: 'command',
    change_page: 'page',
    copy_to_clipboard: 'value',
    show_dialog: 'dialog',
    custom: 'id',
  }),
);

/** From 1.21.5 the game refuses a click that could not work. */
export const CLICK_CHECKS: Partial<Record<string, (value: Tag) => boolean>> = {
  url: ({ type, value }) => type === 'string' && /^https?:[^\s"<>\\^`{|}]+$/i.test(value),
  command: ({ type, value }) => type === 'string' && !/[^ -~\u0080-\uffff]|§/.test(value),
  page: (page) => (numberOf(page) ?? 0) >= 1,
  value: ({ type }) => type === 'string',
};

type DecodeText = (value: Tag) => Text;

export function decodeStyle(fields: Compound, decoding: Decoding, decodeText: DecodeText): Style {
  const style: { -readonly [Key in keyof Style]: Style[Key] } = {};
  const set = <Key extends keyof Style>(key: Key, value: Style[Key]): void => {
    if (value !== undefined) style[key] = value;
  };
  set('color', decodeColor(optionalString(fields, 'color', decoding), decoding));
  set('shadowColor', fields.get('shadow_color'));
  for (const flag of STYLE_FLAGS) set(flag, optionalFlag(fields, flag, decoding));
  set('font', optionalString(fields, 'font', decoding));
  set('insertion', optionalString(fields, 'insertion', decoding));

  // A version passes over the other spelling, as over any key that it does not know.
  for (const modern of decoding.stored ? [false, true] : [decoding.reader.has('textAsNbt')]) {
    const event = <T>(key: string, decode: (event: Compound) => T | undefined): T | undefined => {
      const found = fields.get(key);
      if (!found) return undefined;
      return (
        (found.type === 'compound' && decode(found.value)) ||
        refuse(decoding, `"${key}" needs a known action, and a valid value for it`)
      );
    };
    set(
      'click',
      event(modern ? 'click_event' : 'clickEvent', (click) => decodeClick(click, modern)),
    );
    set(
      'hover',
      event(modern ? 'hover_event' : 'hoverEvent', (hover) => decodeHover(hover, modern, decodeText)),
    );
  }
  return style;
}

function refuse(decoding: Decoding, message: string): undefined {
  if (isStrict(decoding)) throw invalid(decoding, message);
  return undefined;
}

function decodeColor(color: string | undefined, decoding: Decoding): string | undefined {
  if (color === undefined || (COLOR_NAMES as readonly string[]).includes(color)) return color;
  const digits = /^#\+?0*([\da-f]{1,6})$/i.exec(color)?.[1];
  if (digits && decoding.reader.has('hexColors')) return `#${digits.toUpperCase().padStart(6, '0')}`;
  return refuse(decoding, `Unknown colour ${quoted(color)}`);
}

function decodeClick(event: Compound, modern: boolean): ClickEvent | undefined {
  const action = getString(event, 'action') ?? '';
  const key = CLICK_FIELDS.get(action);
  const value = key && event.get(modern ? key : 'value');
  if (!value) return undefined;
  if (modern)
    return (CLICK_CHECKS[key]?.(value) ?? true)
      ? { action, fields: withTags(event, { action: undefined }) }
      : undefined;
  return { action, fields: compound({ [key]: key === 'page' ? tag.int(Number(value.value) | 0) : value }) };
}

function decodeHover(event: Compound, modern: boolean, decodeText: DecodeText): HoverEvent | undefined {
  const action = getString(event, 'action');
  const contents = modern ? undefined : event.get('contents');
  const value = contents ?? event.get('value');
  if (action === 'show_text') return value && { action, text: decodeText(value) };
  if (action !== 'show_item' && action !== 'show_entity') return undefined;
  if (modern) return event.has('id') ? { action, fields: withTags(event, { action: undefined }) } : undefined;
  // The oldest form holds SNBT in a string, which is kept as it is.
  if (!contents) return value && { action, fields: compound({ value }) };
  if (contents.type !== 'compound') return { action, fields: compound({ id: contents }) };
  const fields = contents.value;
  if (action === 'show_item') return { action, fields };
  return {
    action,
    fields: withTags(fields, { type: undefined, id: fields.get('type'), uuid: fields.get('id') }),
  };
}
