// Lists and typed arrays, as NBT paths see them: both are sequences of tags.
import { toInt, toLong } from '#shared/java-numbers.ts';
import { numberOf, tag, type Tag } from '#shared/nbt/tag.ts';

/** Undefined for a tag that is no sequence. */
export function elementsOf(sequence: Tag): readonly Tag[] | undefined {
  switch (sequence.type) {
    case 'list':
      return sequence.value;
    case 'byteArray':
      return Array.from(sequence.value, tag.byte);
    case 'intArray':
      return Array.from(sequence.value, tag.int);
    case 'longArray':
      return Array.from(sequence.value, tag.long);
    default:
      return undefined;
  }
}

/** A sequence of the same type. Arrays convert the numbers that they are given. */
export function withElements({ type }: Tag, elements: readonly Tag[]): Tag {
  if (type === 'list') return tag.list(elements);
  if (type === 'longArray') return tag.longArray(BigInt64Array.from(elements, longOf));
  const whole = elements.map(intOf);
  return type === 'byteArray' ? tag.byteArray(Int8Array.from(whole)) : tag.intArray(whole);
}

/** Whether a sequence takes this element. Without `mixedLists`, a list keeps to the type of its first. */
export function accepts(sequence: Tag, element: Tag, mixedLists: boolean): boolean {
  if (sequence.type !== 'list') return numberOf(element) !== undefined;
  return mixedLists || sequence.value.length === 0 || sequence.value[0].type === element.type;
}

function intOf(element: Tag): number {
  if (element.type === 'long') return Number(BigInt.asIntN(32, element.value));
  return toInt(Math.floor(numberOf(element) ?? 0));
}

function longOf(element: Tag): bigint {
  return element.type === 'long' ? element.value : toLong(Math.floor(numberOf(element) ?? 0));
}
