// Every id that leaves the parser has its namespace.
import { gameVersionOf } from '../../blocks/versions.ts';
import { registryOf, type RegistryName } from '../../registries/registries.ts';
import { quoted } from '../errors.ts';
import type { Names } from '../names.ts';
import { characters, type Reader } from '../reader.ts';
import { argument, type GameArgument } from '../syntax.ts';

export interface IdOrTag {
  /** Without the `#`. */
  readonly id: string;
  readonly isTag: boolean;
}

const ID_CHARACTERS = characters(/[a-z\d_:/.-]/);
const ID = /^(?:[a-z\d_.-]*:)?[a-z\d_/.-]*$/;

/** With its namespace, or undefined if the text is no id. */
export function toId(text: string): string | undefined {
  if (!ID.test(text)) return undefined;
  const colon = text.indexOf(':');
  return colon > 0 ? text : `minecraft:${text.slice(colon + 1)}`;
}

export function readId(reader: Reader): string {
  const start = reader.cursor;
  const text = reader.take(ID_CHARACTERS);
  const next = reader.peek();
  if (next >= 'A' && next <= 'Z') throw reader.error('invalid-id', 'An id cannot have capital letters');
  const id = toId(text);
  if (!id) throw reader.error('invalid-id', `${quoted(text)} is not an id such as namespace:path`, start);
  return id;
}

export function checkId(reader: Reader, registry: RegistryName, id: string, start: number): string {
  if (registryOf(registry, reader.dataVersion).accepts(id)) return id;
  const what = registry.replaceAll('_', ' ');
  throw reader.error(
    'unknown-id',
    `Minecraft ${gameVersionOf(reader.dataVersion)} has no ${what} ${quoted(id)}`,
    start,
  );
}

export function readKnownId(reader: Reader, registry: RegistryName): string {
  reader.offer(registry);
  const start = reader.cursor;
  return checkId(reader, registry, readId(reader), start);
}

/** An id that is not checked. The names serve completion. */
export function idOf(names: Names & string): GameArgument<string> {
  return argument(names, (reader) => {
    reader.offer(names);
    return readId(reader);
  });
}

export function knownId(registry: RegistryName): GameArgument<string> {
  return argument(registry, (reader) => readKnownId(reader, registry));
}

function idOrTagOf(name: string, names: Names): GameArgument<IdOrTag> {
  return argument(name, (reader) => {
    reader.offer(names);
    const isTag = reader.accept('#');
    return { id: readId(reader), isTag };
  });
}

export const id = argument('id', readId);
export const idOrTag = idOrTagOf('id', []);
export const functionOrTag = idOrTagOf('function', 'function');
export const biomeOrTag = idOrTagOf('biome', 'biome');
export const biome = idOf('biome');
export const storage = idOf('storage');
export const bossbar = idOf('bossbar');
export const stopwatch = idOf('stopwatch');
export const dimension = idOf('dimension');
export const sound = idOf('sound');

/** Not summoned by any command. */
const UNSUMMONABLE = ['minecraft:player', 'minecraft:fishing_bobber'];

export const summonable = argument('entity_type', (reader) => {
  const start = reader.cursor;
  const type = readKnownId(reader, 'entity_type');
  if (UNSUMMONABLE.includes(type)) throw reader.error('unknown-id', `${type} cannot be summoned`, start);
  return type;
});

/** By today's id: 1.21.2 dropped the prefixes of such as `generic.max_health`. */
export const attribute = argument('attribute', (reader) =>
  readKnownId(reader, 'attribute').replace(/^minecraft:(?:generic|player|zombie|horse)\./, 'minecraft:'),
);
