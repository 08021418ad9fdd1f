// The text form of tags. Reading and printing lose nothing: not a type, a long's digits or a lone surrogate.
import { SnbtReader } from './snbt-reader.ts';
import type { Compound, Tag } from './tag.ts';

export { printAsGame, printCompound, printSnbt } from './snbt-printer.ts';

export function parseSnbt(text: string): Tag {
  const reader = new SnbtReader(text, 0);
  const value = reader.value();
  reader.expectEnd();
  return value;
}

/** `isLazy` is for a file, whose long lists `itemsIn` can then go through in little memory. */
export function parseSnbtCompound(text: string, isLazy = false): Compound {
  const reader = new SnbtReader(text, 0);
  const value = reader.compound(isLazy);
  reader.expectEnd();
  return value;
}

/** Reads one value from the middle of a text, such as a command, and says where it ends. */
export function readSnbt(text: string, start: number): { tag: Tag; end: number } {
  const reader = new SnbtReader(text, start);
  return { tag: reader.value(), end: reader.cursor };
}
