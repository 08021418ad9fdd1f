// Patterns and masks as text. Both are lists of blocks, each with optional properties and NBT.
import type { BlockCatalog } from '../blocks/catalog.ts';
import { readPropertyList } from '../blocks/property-list.ts';
import { withNamespace, type Properties } from '../blocks/states.ts';
import { atOffset, UserError } from '../errors.ts';
import { printCompound, readSnbt } from '../nbt/snbt.ts';
import type { Compound } from '../nbt/tag.ts';
import { groupNamed, type NameTest } from './block-groups.ts';

interface Term {
  /** Its offset in the text. */
  readonly start: number;
  /** All that comes before the properties. */
  readonly head: string;
  /** With its brackets, or empty. */
  readonly properties: string;
  readonly nbt?: Compound;
}

export interface PatternEntry {
  readonly weight: number;
  /** Undefined keeps the type of the block that is there. */
  readonly name?: string;
  /** Only those that were typed. */
  readonly properties: Properties;
  /** Properties that were not typed come from the block that is there, where they fit. */
  readonly keepsProperties: boolean;
  readonly nbt?: Compound;
  readonly warning?: string;
}

export interface MaskEntry {
  readonly names: NameTest;
  readonly properties: Properties;
  readonly nbt?: Compound;
}

interface MaskSpec {
  readonly negated: boolean;
  readonly entries: readonly MaskEntry[];
}

const TERM = /([^\s,[{]*)(\[[^\]]*\]?)?/y;
const COMMA = /,\s*/y;
const PATTERN_HEAD = /^(?:(\d+(?:\.\d+)?)%)?(\^)?(.*)$/;

function matchAt(expression: RegExp, text: string, at: number): RegExpExecArray | null {
  expression.lastIndex = at;
  return expression.exec(text);
}

/** Reads a list from the middle of a line, without judging its names. */
export function readTerms(text: string, start: number): { terms: Term[]; end: number } {
  const terms: Term[] = [];
  for (let at = start; ;) {
    const [whole, head, properties = ''] = matchAt(TERM, text, at) ?? [''];
    if (whole === '') throw new UserError('Expected a block', { cursor: at });
    const end = at + whole.length;
    const data = text[end] === '{' ? readSnbt(text, end) : undefined;
    terms.push({ start: at, head, properties, nbt: data?.tag.value as Compound | undefined });
    at = data?.end ?? end;

    const comma = matchAt(COMMA, text, at);
    if (!comma) return { terms, end: at };
    at += comma[0].length;
  }
}

/** The properties that are written out in one block's text. */
export function typedProperties(text: string): Properties {
  return readPropertyList(readTerms(text.trim(), 0).terms[0].properties.slice(1, -1));
}

/** Reads the list that fills a text from `start` on. A refusal by `read` points at its term. */
function mapTerms<Entry>(text: string, start: number, read: (term: Term) => Entry): Entry[] {
  const afterSpace = (at: number): number => text.length - text.slice(at).trimStart().length;
  const { terms, end } = readTerms(text.trimEnd(), afterSpace(start));
  const cursor = afterSpace(end);
  if (cursor < text.length)
    throw new UserError(`Expected a comma before "${text.slice(cursor).trim()}"`, { cursor });
  return terms.map((term) => atOffset(term.start, () => read(term)));
}

/** For properties that no one type of block can vouch for. */
function looseProperties(list: string): Properties {
  if (list !== '' && !list.endsWith(']'))
    throw new UserError(`Expected [property=value,…], but found "${list}"`);
  return readPropertyList(list.slice(1, -1));
}

/** Such as `70%stone,30%andesite`, `^spruce_stairs` or `^[waterlogged=false]`. */
export function parsePattern(text: string, catalog: BlockCatalog): PatternEntry[] {
  const entries = mapTerms(text, 0, ({ head, properties, nbt }): PatternEntry => {
    const [, weight = '1', caret, type = ''] = PATTERN_HEAD.exec(head) ?? [];
    const common = { weight: Number(weight), keepsProperties: Boolean(caret), nbt };
    if (caret && type === '') return { ...common, properties: looseProperties(properties) };
    const { name, given, warning } = catalog.parse(type + properties);
    return { ...common, name, properties: given, warning };
  });
  if (entries.every(({ weight }) => weight === 0))
    throw new UserError('A pattern needs a weight above 0%', { cursor: 0 });
  return entries;
}

/** The same pattern with a `^` before each of its blocks. */
export function keepingProperties(pattern: string): string {
  return mapTerms(
    pattern,
    0,
    ({ head, properties, nbt }) =>
      head.replace(PATTERN_HEAD, (_, weight, _caret, type) => `${weight ? `${weight}%` : ''}^${type}`) +
      properties +
      (nbt ? printCompound(nbt) : ''),
  ).join(',');
}

/** Such as `dirt,grass_block`, `!water`, `#existing` or `*_stairs[half=top]`. */
export function parseMask(text: string, catalog: BlockCatalog): MaskSpec {
  const negated = text.trimStart().startsWith('!');
  const entries = mapTerms(
    text,
    negated ? text.indexOf('!') + 1 : 0,
    ({ head, properties, nbt }): MaskEntry => {
      if (head.startsWith('#'))
        return { names: groupNamed(head, catalog.dataVersion), properties: looseProperties(properties), nbt };
      if (head.includes('*')) return { names: wildcard(head), properties: looseProperties(properties), nbt };
      const { name, given } = catalog.parse(head + properties);
      return { names: wildcard(name), properties: given, nbt };
    },
  );
  return { negated, entries };
}

/** Not a regular expression, which would try every way to place the parts between many stars. */
function wildcard(name: string): NameTest {
  if (!/^[a-z0-9_.:/*-]+$/.test(name)) throw new UserError(`"${name}" is not a block's name`);
  const full = name.startsWith('*') ? name : withNamespace(name);
  const [first, ...middle] = full.split('*');
  const last = middle.pop();
  if (last === undefined) return { test: (other) => other === full };
  return {
    test(other) {
      let at = first.length;
      for (const part of middle) {
        const found = other.indexOf(part, at);
        if (found < 0) return false;
        at = found + part.length;
      }
      return other.startsWith(first) && other.endsWith(last) && at + last.length <= other.length;
    },
  };
}
