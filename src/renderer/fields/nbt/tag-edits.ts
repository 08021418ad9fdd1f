// What the tree editor does to tags. Each gives a changed copy, or throws a `UserError` that says why not.
import { UserError } from '#shared/errors.ts';
import { parseSnbt, printSnbt } from '#shared/nbt/snbt.ts';
import { EMPTY_COMPOUND, tag, type Tag, type TagType } from '#shared/nbt/tag.ts';

/** A name in a compound, or a place in a list. */
export type Key = string | number;

interface TypeFacts {
  readonly label: string;
  /** What stands for it in the tree. */
  readonly mark: string;
  readonly blank: Tag;
  /** Turns what was typed into SNBT. */
  readonly wrap?: (typed: string) => string;
  readonly expected?: string;
}

const suffixed = (suffix: string) => (typed: string) =>
  typed.toLowerCase().endsWith(suffix) ? typed : typed + suffix;
const whole = (bits: number): string =>
  `a whole number from ${(-(2n ** BigInt(bits - 1))).toLocaleString('en')} to ${(2n ** BigInt(bits - 1) - 1n).toLocaleString('en')}`;
const array = (prefix: string, bits: number): Pick<TypeFacts, 'wrap' | 'expected'> => ({
  wrap: (typed) => `[${prefix};${typed}]`,
  expected: `${whole(bits)} between each pair of commas`,
});

export const TYPES: Readonly<Record<TagType, TypeFacts>> = {
  string: { label: 'String', mark: 'Aa', blank: tag.string('') },
  byte: { label: 'Byte', mark: 'B', blank: tag.byte(0), wrap: suffixed('b'), expected: whole(8) },
  short: { label: 'Short', mark: 'S', blank: tag.short(0), wrap: suffixed('s'), expected: whole(16) },
  int: { label: 'Int', mark: 'I', blank: tag.int(0), wrap: String, expected: whole(32) },
  long: { label: 'Long', mark: 'L', blank: tag.long(0n), wrap: suffixed('l'), expected: whole(64) },
  float: { label: 'Float', mark: 'F', blank: tag.float(0), wrap: suffixed('f'), expected: 'a number' },
  double: { label: 'Double', mark: 'D', blank: tag.double(0), wrap: suffixed('d'), expected: 'a number' },
  compound: { label: 'Compound', mark: '{}', blank: tag.compound(EMPTY_COMPOUND) },
  list: { label: 'List', mark: '[]', blank: tag.list([]) },
  byteArray: { label: 'Byte array', mark: '[B', blank: tag.byteArray(new Int8Array()), ...array('B', 8) },
  intArray: { label: 'Int array', mark: '[I', blank: tag.intArray([]), ...array('I', 32) },
  longArray: {
    label: 'Long array',
    mark: '[L',
    blank: tag.longArray(new BigInt64Array()),
    ...array('L', 64),
  },
};

/** Undefined for a tag that holds no others. */
export function childrenOf(parent: Tag): [Key, Tag][] | undefined {
  return parent.type === 'compound' || parent.type === 'list' ? [...parent.value.entries()] : undefined;
}

/** A value as it is typed: without quotes, suffix or brackets. */
export function valueText(leaf: Tag): string {
  if (leaf.type === 'string') return leaf.value;
  if (ArrayBuffer.isView(leaf.value)) return leaf.value.join(', ');
  return printSnbt(leaf).replace(/[bsLfd]$/, '');
}

export function parseValue(type: TagType, typed: string): Tag {
  const { wrap, label, expected } = TYPES[type];
  if (!wrap) return tag.string(typed);
  let parsed: Tag | undefined;
  try {
    parsed = parseSnbt(wrap(typed.trim()));
  } catch {
    // The reader would speak of suffixes and brackets that the user never typed.
  }
  if (parsed?.type !== type) throw new UserError(`${label}: expected ${expected}`);
  return parsed;
}

/** Sets a child, or removes it when `child` is undefined. */
export function withChild(parent: Tag, key: Key, child: Tag | undefined): Tag {
  const children = new Map(childrenOf(parent));
  if (child) children.set(key, child);
  else children.delete(key);
  return parent.type === 'list'
    ? tag.list([...children.values()])
    : tag.compound(children as Map<string, Tag>);
}

/** The tag keeps its place among the others. */
export function renamed(parent: Tag, from: Key, to: string): Tag {
  checkFree(parent, to);
  return tag.compound(
    new Map(childrenOf(parent)?.map(([key, child]) => [key === from ? to : String(key), child])),
  );
}

/** A list takes no name. */
export function withBlank(parent: Tag, type: TagType, name: string): Tag {
  if (parent.type === 'list') return tag.list([...parent.value, TYPES[type].blank]);
  checkFree(parent, name);
  return withChild(parent, name, TYPES[type].blank);
}

function checkFree(parent: Tag, name: string): void {
  if (name === '') throw new UserError('A tag needs a name');
  if (parent.type === 'compound' && parent.value.has(name))
    throw new UserError(`There is already a tag named ${name}`);
}
