// The texts in a block entity or an entity, items included, in the forms of every game version.
import { getCompound, type Compound, type Tag } from '#shared/nbt/tag.ts';
import { wordsOfJson, wordsOfTag } from '#shared/nbt/text-components.ts';
import { OLD_SIGN_LINES } from '../../game/commands/blocks/sign-text.ts';

const LETTERS_BEFORE = 24;
const EXCERPT_LENGTH = 120;
/** `@` is the name of a command block that was given none. */
const NO_TEXT = ['', '@'];

/** The keys that hold one text. */
const SINGLE = new Set([
  ...['Command', 'CustomName', 'text', 'title', 'author'],
  ...['minecraft:custom_name', 'minecraft:item_name'],
]);
/** The keys that hold a list of lines or pages. */
const LISTS = new Set(['messages', 'pages', 'Lore', 'minecraft:lore', 'Tags']);

/** Colour codes and the breaks between lines are no part of what is looked for. */
export function plainWords(text: string): string {
  return text.replace(/§./g, '').replace(/\s+/g, ' ').trim();
}

function wordsOf(component: Tag): string {
  // From 1.20.5 a book's page or title may be wrapped, beside its filtered form.
  const raw = component.type === 'compound' ? component.value.get('raw') : undefined;
  return wordsOfJson(wordsOfTag(raw ?? component));
}

function* childrenOf(parent: Tag): Generator<Tag> {
  if (parent.type === 'compound') yield* parent.value.values();
  if (parent.type === 'list') yield* parent.value;
}

function* stringsIn(parent: Tag): Generator<string> {
  if (parent.type === 'string') yield parent.value;
  for (const child of childrenOf(parent)) yield* stringsIn(child);
}

/** Each compound in this one, however deep, and itself. */
export function* compoundsIn(data: Compound): Generator<Compound> {
  const waiting: Tag[] = [{ type: 'compound', value: data }];
  for (const next of waiting) {
    if (next.type === 'compound') yield next.value;
    for (const child of childrenOf(next)) waiting.push(child);
  }
}

/** Each text, as its lines. */
function* textsIn(data: Compound): Generator<readonly Tag[]> {
  for (const each of compoundsIn(data)) {
    if (each.has('Text1')) yield OLD_SIGN_LINES.flatMap((key) => each.get(key) ?? []);
    const oldItemName = getCompound(each, 'display')?.get('Name');
    if (oldItemName) yield [oldItemName];
    for (const [key, value] of each) {
      if (SINGLE.has(key)) yield [value];
      else if (LISTS.has(key) && value.type === 'list') yield value.value;
    }
  }
}

/** What a click on a text runs, whether that is stored as tags or as JSON. */
function* commandsIn(lines: readonly Tag[]): Generator<string> {
  for (const stored of lines.flatMap((line) => [...stringsIn(line)])) {
    const inJson = [...stored.matchAll(/"(?:value|command)"\s*:\s*("(?:[^"\\]|\\.)*")/g)];
    for (const [, quoted] of inJson) yield wordsOfJson(quoted);
  }
  for (const line of lines) {
    if (line.type !== 'compound') continue;
    for (const each of compoundsIn(line.value)) yield wordsOfTag(each.get('command'));
  }
}

/** The words around the first text that has `wanted`, which is plain and in lower case. */
export function excerptOf(data: Compound, wanted: string): string | undefined {
  for (const lines of textsIn(data)) {
    for (const text of [lines.map(wordsOf).join(' '), ...commandsIn(lines)].map(plainWords)) {
      const at = text.toLowerCase().indexOf(wanted);
      if (at < 0 || NO_TEXT.includes(text)) continue;
      const start = Math.max(0, at - LETTERS_BEFORE);
      const end = start + EXCERPT_LENGTH;
      return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
    }
  }
  return undefined;
}
