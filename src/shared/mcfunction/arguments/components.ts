// The values of item components. Those that are not listed here are taken as they are typed.
import { MAX_INT } from '../../java-numbers.ts';
import { numberOf, tag, type Tag } from '../../nbt/tag.ts';
import type { Reader } from '../reader.ts';
import { parseArgument } from '../syntax.ts';
import { decodeText } from '../text/decode.ts';
import { nbtCompound, nbtTag } from './nbt.ts';

interface ValueRule {
  readonly expected: string;
  /** Gives nothing for a wrong value. */
  readonly check: (value: Tag, reader: Reader, start: number) => Tag | undefined;
}

function wholeNumber(min: number, max = MAX_INT): ValueRule {
  return {
    expected: max === MAX_INT ? `a whole number of at least ${min}` : `a whole number from ${min} to ${max}`,
    check(value) {
      const number = Math.trunc(numberOf(value) ?? NaN);
      return number >= min && number <= max ? tag.int(number) : undefined;
    },
  };
}

/** Before 1.21.5 it is JSON in a string, which the game reads too leniently for us to judge. */
const text: ValueRule = {
  expected: 'JSON in a string',
  check(value, reader, start) {
    if (!reader.has('textAsNbt')) return value.type === 'string' ? value : undefined;
    decodeText(value, { reader, start, stored: false });
    return value;
  },
};

const RARITIES = ['common', 'uncommon', 'rare', 'epic'];

const RULES = new Map(
  Object.entries<ValueRule>({
    'minecraft:damage': wholeNumber(0),
    'minecraft:max_damage': wholeNumber(1),
    'minecraft:max_stack_size': wholeNumber(1, 99),
    'minecraft:repair_cost': wholeNumber(0),
    'minecraft:custom_name': text,
    'minecraft:item_name': text,
    'minecraft:lore': {
      expected: 'a list of text',
      check: (value, reader, start) =>
        value.type === 'list' && value.value.every((line) => text.check(line, reader, start))
          ? value
          : undefined,
    },
    'minecraft:rarity': {
      expected: `one of: ${RARITIES.join(', ')}`,
      check: (value) => (value.type === 'string' && RARITIES.includes(value.value) ? value : undefined),
    },
    'minecraft:custom_data': {
      expected: 'a compound, or one in a string',
      check(value, { dataVersion }) {
        if (value.type !== 'string') return value.type === 'compound' ? value : undefined;
        const inner = parseArgument(nbtCompound, value.value.trim(), dataVersion);
        return inner.ok ? tag.compound(inner.value) : undefined;
      },
    },
  }),
);

export function readComponentValue(reader: Reader, component: string): Tag {
  const start = reader.cursor;
  const typed = nbtTag.read(reader);
  const rule = RULES.get(component);
  if (!rule) return typed;
  const value = rule.check(typed, reader, start);
  if (!value) throw reader.error('invalid-component', `${component} takes ${rule.expected}`, start);
  return value;
}
