import { catalogOf } from '../../blocks/catalog.ts';
import { dataVersionOf } from '../../blocks/versions.ts';
import { hasExactTables, registryOf, type RegistryName } from '../../registries/registries.ts';
import { quoted } from '../errors.ts';
import type { Reader } from '../reader.ts';
import { argument } from '../syntax.ts';
import { COLOR_NAMES, type ColorName } from '../text/text.ts';
import { toId } from './ids.ts';

const OPERATORS = ['=', '+=', '-=', '*=', '/=', '%=', '<', '>', '><'] as const;
export type ScoreOperator = (typeof OPERATORS)[number];

type DisplaySlot = 'list' | 'sidebar' | 'below_name' | `sidebar.team.${ColorName}`;

const SIMPLE_CRITERIA = [
  ...['dummy', 'trigger', 'deathCount', 'playerKillCount', 'totalKillCount'],
  ...['health', 'food', 'air', 'armor', 'xp', 'level'],
  ...COLOR_NAMES.flatMap((color) => [`teamkill.${color}`, `killedByTeam.${color}`]),
];

/** What each type of statistic counts. */
const STATISTICS = new Map(
  Object.entries<RegistryName | 'block'>({
    mined: 'block',
    crafted: 'item',
    used: 'item',
    broken: 'item',
    picked_up: 'item',
    dropped: 'item',
    killed: 'entity_type',
    killed_by: 'entity_type',
    custom: 'statistic',
  }).map(([type, registry]) => [`minecraft:${type}`, registry]),
);

function readListed<Word extends string>(reader: Reader, words: readonly Word[], what: string): Word {
  reader.offer(words);
  const start = reader.cursor;
  const word = reader.untilSpace() as Word;
  if (!words.includes(word)) throw reader.error('invalid-choice', `Unknown ${what} ${quoted(word)}`, start);
  return word;
}

export const scoreOperator = argument('operator', (reader) => readListed(reader, OPERATORS, 'operation'));

const TEAM_COLORS = [...COLOR_NAMES, 'reset'] as const;
const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');

/** The game compares only the letters, so `DarkRed` will do. */
export const teamColor = argument('color', (reader) => {
  reader.offer(TEAM_COLORS);
  const start = reader.cursor;
  const typed = reader.word();
  const color = TEAM_COLORS.find((name) => lettersOf(name) === lettersOf(typed));
  if (!color) throw reader.error('invalid-choice', `Unknown colour ${quoted(typed)}`, start);
  return color;
});

export const displaySlot = argument('display_slot', (reader) => {
  const belowName = reader.dataVersion < dataVersionOf('1.20.2') ? 'belowName' : 'below_name';
  const slots = ['list', 'sidebar', belowName, ...COLOR_NAMES.map((color) => `sidebar.team.${color}`)];
  const slot = readListed(reader, slots, 'display slot');
  return (slot === belowName ? 'below_name' : slot) as DisplaySlot;
});

/** As the game saves it: `dummy`, or a statistic such as `minecraft.used:minecraft.stick`. */
export const criterion = argument('criterion', (reader) => {
  if (reader.offers) reader.offer(criteriaLike(reader.text.slice(reader.cursor), reader.dataVersion));
  const start = reader.cursor;
  const name = reader.untilSpace();
  if (SIMPLE_CRITERIA.includes(name)) return name;
  const [type, subject, ...more] = name.split(':').map((part) => toId(part.replace('.', ':')));
  const registry = type && STATISTICS.get(type);
  if (!registry || !subject || more.length > 0 || !exists(registry, subject, reader.dataVersion))
    throw reader.error('unknown-id', `Unknown criterion ${quoted(name)}`, start);
  return `${dotted(type)}:${dotted(subject)}`;
});

function dotted(id: string): string {
  return id.replace(':', '.');
}

function exists(registry: RegistryName | 'block', id: string, dataVersion: number): boolean {
  if (registry !== 'block') return registryOf(registry, dataVersion).accepts(id);
  return !hasExactTables(dataVersion) || catalogOf(dataVersion).get(id) !== undefined;
}

/** There are thousands of statistics, so those of a type are offered only once the type is typed. */
function criteriaLike(typed: string, dataVersion: number): string[] {
  return [
    ...SIMPLE_CRITERIA,
    ...[...STATISTICS].flatMap(([type, registry]) => {
      const prefix = `${dotted(type)}:`;
      if (!typed.startsWith(prefix)) return prefix;
      const ids =
        registry === 'block'
          ? catalogOf(dataVersion)
              .all()
              .map(({ name }) => name)
          : registryOf(registry, dataVersion).ids;
      return ids.map((id) => prefix + dotted(id));
    }),
  ];
}
