// Before 1.21.5 the game's SNBT has no escapes but for quotes, no mixed lists and no empty keys.
import { FEATURES } from '#shared/mcfunction/features.ts';
import { printCompound, printSnbt } from '#shared/nbt/snbt.ts';
import type { Compound, Tag } from '#shared/nbt/tag.ts';

type Warn = (text: string) => void;

/** As that version of the game reads it in a command. `warn` is told of what it has no way to read. */
export function printForGame(nbt: Compound, dataVersion: number, warn: Warn): string {
  return dataVersion >= FEATURES.mixedLists ? printCompound(nbt) : oldCompound(nbt, warn);
}

function oldCompound(nbt: Compound, warn: Warn): string {
  const entries = [...nbt].flatMap(([key, value]) => {
    if (key === '') warn('Before 1.21.5 a command cannot hold an empty key, so those are left out');
    else if (isMixed(value))
      warn('Before 1.21.5 a command cannot hold a list of mixed types, so those are left out');
    else return `${/^[\w.+-]+$/.test(key) ? key : oldString(key, warn)}:${oldTag(value, warn)}`;
    return [];
  });
  return `{${entries.join(',')}}`;
}

function isMixed(value: Tag): boolean {
  return (
    value.type === 'list' && value.value.some((item) => item.type !== value.value[0].type || isMixed(item))
  );
}

function oldTag(value: Tag, warn: Warn): string {
  if (value.type === 'string') return oldString(value.value, warn);
  if (value.type === 'compound') return oldCompound(value.value, warn);
  return value.type === 'list'
    ? `[${value.value.map((item) => oldTag(item, warn)).join(',')}]`
    : printSnbt(value);
}

function oldString(text: string, warn: Warn): string {
  const line = text.replace(/\r\n?|\n/g, ' ');
  if (line !== text) warn('Before 1.21.5 a command cannot hold a line break, so those become spaces');
  return `"${line.replace(/["\\]/g, '\\$&')}"`;
}
