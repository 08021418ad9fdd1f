import { type Compound, getCompound, getNumber, getString, type Tag } from '../../nbt/tag.ts';
import { blockPos } from '../arguments/coordinates.ts';
import { toId } from '../arguments/ids.ts';
import { nbtPath } from '../arguments/nbt-path.ts';
import { entities, scoreHolders } from '../arguments/selector.ts';
import { attempt, quoted } from '../errors.ts';
import { Reader } from '../reader.ts';
import { type GameArgument, parseArgument } from '../syntax.ts';
import {
  type Decoding,
  invalid,
  isStrict,
  optionalFlag,
  optionalString,
  requiredString,
  textOfValue,
} from './fields.ts';
import { decodeStyle } from './style.ts';
import { plainText, type Text, type TextContent, type TextSource } from './text.ts';

const OBJECT_FIELDS = ['object', 'atlas', 'sprite', 'player', 'hat', 'fallback'];

interface ContentType {
  /** Without `type`, the first content that has one of its keys is taken. */
  readonly keys: readonly string[];
  readonly decode: (fields: Compound, decoding: Decoding) => TextContent;
}

const CONTENT_TYPES = new Map(
  Object.entries<ContentType>({
    text: {
      keys: ['text'],
      decode: (fields, decoding) => ({ kind: 'text', text: requiredString(fields, 'text', decoding) }),
    },
    translatable: {
      keys: ['translate'],
      decode: (fields, decoding) => ({
        kind: 'translate',
        key: requiredString(fields, 'translate', decoding),
        fallback: getString(fields, 'fallback'),
        with: listOf(fields, 'with', decoding).map((item) => {
          const text = textOfValue(item);
          return text === undefined ? decodeText(item, decoding) : plainText(text);
        }),
      }),
    },
    keybind: {
      keys: ['keybind'],
      decode: (fields, decoding) => ({ kind: 'keybind', key: requiredString(fields, 'keybind', decoding) }),
    },
    score: {
      keys: ['score'],
      decode(fields, decoding) {
        const score = getCompound(fields, 'score');
        if (!score) throw invalid(decoding, '"score" must hold a name and an objective');
        const name = requiredString(score, 'name', decoding);
        const holder =
          name.startsWith('@') || name === '*'
            ? parseInner(scoreHolders, name, { ...decoding, stored: true })
            : ({ kind: 'name', name } as const);
        return { kind: 'score', name, holder, objective: requiredString(score, 'objective', decoding) };
      },
    },
    selector: {
      keys: ['selector'],
      decode(fields, decoding) {
        const pattern = requiredString(fields, 'selector', decoding);
        const target = parseInner(entities, pattern, decoding);
        if (!target && isStrict(decoding) && decoding.reader.has('parsedTextSelectors'))
          throw invalid(decoding, `${quoted(pattern)} is not a valid selector`);
        return { kind: 'selector', pattern, target, separator: separatorOf(fields, decoding) };
      },
    },
    nbt: {
      keys: ['nbt'],
      decode(fields, decoding) {
        const pattern = requiredString(fields, 'nbt', decoding);
        // Even the strict versions pass over a wrong value in these two.
        const [interpret, plain] = ['interpret', 'plain'].map((key) =>
          Boolean(isStrict(decoding) ? getNumber(fields, key) : optionalFlag(fields, key, decoding)),
        );
        if (interpret && plain && isStrict(decoding) && decoding.reader.has('parsedTextSources'))
          throw invalid(decoding, 'Text cannot have both "interpret" and "plain"');
        return {
          kind: 'nbt',
          pattern,
          path: parseInner(nbtPath, pattern, decoding),
          source: decodeSource(fields, decoding),
          interpret,
          plain,
          separator: separatorOf(fields, decoding),
        };
      },
    },
    object: {
      keys: ['sprite', 'player'],
      decode(fields, decoding) {
        if (!decoding.stored && !decoding.reader.has('objectText'))
          throw invalid(decoding, 'Text can show sprites and heads only from 1.21.9');
        return {
          kind: 'object',
          fields: new Map([...fields].filter(([key]) => OBJECT_FIELDS.includes(key))),
        };
      },
    },
  }),
);

/** Throws a `ParseError`. */
export function decodeText(value: Tag, decoding: Decoding): Text {
  if (value.type === 'string') return plainText(value.value);
  if (value.type === 'compound') return decodeCompound(value.value, decoding);
  if (value.type === 'list') {
    const [first, ...rest] = value.value.map((item) => decodeText(item, decoding));
    if (first) return { ...first, extra: [...first.extra, ...rest] };
    if (isStrict(decoding)) throw invalid(decoding, 'A list of text cannot be empty');
    return plainText('');
  }
  const text = isStrict(decoding) ? undefined : textOfValue(value);
  if (text === undefined)
    throw invalid(decoding, 'Text must be a string, a list or a compound. Put numbers in quotes.');
  return plainText(text);
}

function decodeCompound(fields: Compound, decoding: Decoding): Text {
  // This is how files hold the items of a list of mixed types.
  const wrapped = fields.size === 1 && fields.get('');
  if (wrapped) return decodeText(wrapped, decoding);

  const named = decoding.reader.has('strictText') ? getString(fields, 'type') : undefined;
  const type = named
    ? CONTENT_TYPES.get(named)
    : CONTENT_TYPES.values().find(({ keys }) => keys.some((key) => fields.has(key)));
  if (!type)
    throw invalid(
      decoding,
      named
        ? `Unknown type of text ${quoted(named)}`
        : 'Text needs one of: text, translate, score, selector, keybind, nbt',
    );
  const extra = listOf(fields, 'extra', decoding);
  if (fields.has('extra') && extra.length === 0 && !decoding.stored)
    throw invalid(decoding, '"extra" cannot be empty');
  return {
    content: type.decode(fields, decoding),
    style: decodeStyle(fields, decoding, (inner) => decodeText(inner, decoding)),
    extra: extra.map((item) => decodeText(item, decoding)),
  };
}

function decodeSource(fields: Compound, decoding: Decoding): TextSource {
  const kind = getString(fields, 'source') ?? ['block', 'entity', 'storage'].find((key) => fields.has(key));
  const pattern = kind && optionalString(fields, kind, decoding);
  if (pattern !== undefined) {
    if (kind === 'block') return { kind, pattern, pos: parseInner(blockPos, pattern, decoding) };
    if (kind === 'entity') return { kind, pattern, target: parseInner(entities, pattern, decoding) };
    const id = toId(pattern);
    if (kind === 'storage' && id) return { kind, id };
  }
  throw invalid(decoding, '"nbt" needs a block, an entity or the id of a storage');
}

function listOf(fields: Compound, key: string, decoding: Decoding): readonly Tag[] {
  const list = fields.get(key);
  if (!list || list.type === 'list') return list?.value ?? [];
  if (typeof list.value !== 'object' || list.type === 'compound')
    throw invalid(decoding, `"${key}" must be a list`);
  return Array.from<number | bigint, Tag>(list.value, (item) => ({ type: 'long', value: BigInt(item) }));
}

function separatorOf(fields: Compound, decoding: Decoding): Text | undefined {
  const separator = fields.get('separator');
  return separator && decodeText(separator, decoding);
}

/** Before 26.1, the game minded neither a fault here nor what follows the value. */
function parseInner<T>(type: GameArgument<T>, text: string, decoding: Decoding): T | undefined {
  const { reader } = decoding;
  if (isStrict(decoding) && reader.has('parsedTextSources')) {
    const whole = parseArgument(type, text, reader.dataVersion);
    if (!whole.ok) throw invalid(decoding, `In ${quoted(text)}: ${whole.error.message}`);
    return whole.value;
  }
  const parsed = attempt(() => type.read(new Reader(text, reader.dataVersion)));
  return parsed.ok ? parsed.value : undefined;
}
