// What counts as SNBT. The game rewrote its reader in 1.21.5, and neither reader takes all that the other does.
import { dataVersionOf } from '../blocks/versions.ts';
import { tagOfModernWord, tagOfOldWord, tagOfWord, type WholeType } from './snbt-words.ts';
import type { Tag } from './tag.ts';

export interface SnbtRules {
  /** Gives undefined for a word that is a wrong number. */
  readonly word: (word: string, plainType: WholeType) => Tag | undefined;
  /** Escapes such as `\n`, lists of mixed types, smaller numbers in arrays, and `bool(…)` and `uuid(…)`. */
  readonly extended: boolean;
  readonly singleQuotes: boolean;
  /** Whether it is read as a command reads it: on one line, with no empty keys. */
  readonly inCommand: boolean;
}

/** For the console, fields and files. */
export const LENIENT: SnbtRules = { word: tagOfWord, extended: true, singleQuotes: true, inCommand: false };

const MODERN: SnbtRules = { word: tagOfModernWord, extended: true, singleQuotes: true, inCommand: true };
const OLD: SnbtRules = { ...MODERN, word: tagOfOldWord, extended: false };
const OLDEST: SnbtRules = { ...OLD, singleQuotes: false };

const [REWRITTEN, SINGLE_QUOTES] = [dataVersionOf('1.21.5'), dataVersionOf('1.14')];

export function snbtRulesOf(dataVersion: number): SnbtRules {
  return dataVersion >= REWRITTEN ? MODERN : dataVersion >= SINGLE_QUOTES ? OLD : OLDEST;
}
