import { catalogOf } from '../blocks/catalog.ts';
import { registryOf, REGISTRY_NAMES, type RegistryName } from '../registries/registries.ts';
import { attempt } from './errors.ts';
import type { Grammar } from './grammar.ts';
import type { Names, WorldNames } from './names.ts';
import { type Offer, Reader } from './reader.ts';

/** Replaces the line from `start` to the cursor. */
interface Suggestion {
  readonly start: number;
  readonly text: string;
}

/** Gives the names of a kind that a world knows. Ids have their namespace, and tags their `#`. */
export type NameSource = (kind: WorldNames) => Iterable<string>;

/** What began further back is finished, and comparing it would make a long line slow. */
const LONGEST_NAME = 256;

/** What could be typed at the cursor, in alphabetical order. The command begins at `start`. */
export function suggest(
  grammar: Grammar,
  line: string,
  cursor: number,
  known: NameSource = () => [],
  start = 0,
): Suggestion[] {
  const offers: Offer[] = [];
  const reader = Object.assign(new Reader(line.slice(0, cursor), grammar.dataVersion), {
    offers,
    cursor: start,
  });
  attempt(() => grammar.read(reader));

  const found = new Map<string, Suggestion>();
  for (const offer of offers) {
    const typed = reader.text.slice(offer.start);
    if (typed.length > LONGEST_NAME) continue;
    // Only coordinates are offered with spaces in them.
    if (typed.includes(' ') && typeof offer.names === 'string') continue;
    for (const text of namesOf(offer.names, grammar.dataVersion, known))
      if (completes(text, typed)) found.set(`${text} ${offer.start}`, { start: offer.start, text });
  }
  return [...found.values()].sort((a, b) => Number(a.text > b.text) - Number(a.text < b.text));
}

function namesOf(names: Names, dataVersion: number, known: NameSource): Iterable<string> {
  if (typeof names !== 'string') return names;
  if (names === 'block')
    return catalogOf(dataVersion)
      .all()
      .map(({ name }) => name);
  return isRegistry(names) ? registryOf(names, dataVersion).ids : known(names);
}

function isRegistry(name: string): name is RegistryName {
  return (REGISTRY_NAMES as readonly string[]).includes(name);
}

/** An id is also found without its namespace. */
function completes(name: string, typed: string): boolean {
  const [whole, start] = [name.toLowerCase(), typed.toLowerCase()];
  return whole.startsWith(start) || whole.replace(/^(#?)[\w.-]+:(?=.)/, '$1').startsWith(start);
}
