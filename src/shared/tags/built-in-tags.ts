// The game's own tags, for when its jar is not at hand.
import { catalogOf } from '../blocks/catalog.ts';
import { dataVersionOf, NEWEST_TABLE } from '../blocks/versions.ts';
import { registryOf } from '../registries/registries.ts';
import { BIOME_TAGS } from './biomes.ts';
import { BLOCK_TAGS } from './blocks.ts';
import { DAMAGE_TYPE_TAGS, DAMAGE_TYPES } from './damage-types.ts';
import { ENTITY_TYPE_TAGS } from './entity-types.ts';
import { ITEM_TAGS } from './items.ts';
import { POTION_TAGS, POTIONS } from './potions.ts';
import type { TagRules } from './rules.ts';

const NAMESPACE = 'minecraft:';
const FLUID_TAGS: TagRules = { water: 'water flowing_water', lava: 'lava flowing_lava' };
const REGULAR_HORNS = 'ponder_goat_horn sing_goat_horn seek_goat_horn feel_goat_horn';
const SCREAMING_HORNS = 'admire_goat_horn call_goat_horn yearn_goat_horn dream_goat_horn';
const INSTRUMENT_TAGS: TagRules = {
  regular_goat_horns: REGULAR_HORNS,
  screaming_goat_horns: SCREAMING_HORNS,
  goat_horns: '#regular_goat_horns #screaming_goat_horns',
};

/** Rules use the present names. */
const RENAMED = new Map([
  ['chain', 'iron_chain'],
  ['grass', 'short_grass'],
  ['grass_path', 'dirt_path'],
  ['scute', 'turtle_scute'],
  ['sign', 'oak_sign'],
  ['wall_sign', 'oak_wall_sign'],
  ['zombie_pigman', 'zombified_piglin'],
]);

const REGISTRIES = new Map<string, [rules: TagRules, ids: (version: number) => readonly string[]]>([
  [
    'block',
    [
      BLOCK_TAGS,
      (version) =>
        catalogOf(version)
          .all()
          .map(({ name }) => name),
    ],
  ],
  ['item', [ITEM_TAGS, (version) => registryOf('item', version).ids]],
  ['entity_type', [ENTITY_TYPE_TAGS, (version) => registryOf('entity_type', version).ids]],
  ['worldgen/biome', [BIOME_TAGS, (version) => registryOf('biome', version).ids]],
  ['fluid', [FLUID_TAGS, (version) => idsIn(Object.values(FLUID_TAGS).join(' '), version)]],
  ['instrument', [INSTRUMENT_TAGS, (version) => idsIn(`${REGULAR_HORNS} ${SCREAMING_HORNS}`, version)]],
  ['potion', [POTION_TAGS, (version) => idsIn(POTIONS, version)]],
  ['damage_type', [DAMAGE_TYPE_TAGS, (version) => idsIn(DAMAGE_TYPES, version)]],
]);

/** The tags of one registry in one version. Ids have their namespace, and no `#`. */
class BuiltInTags {
  /** Everything in the registry that is the game's own. */
  readonly registered: ReadonlySet<string>;
  private readonly rules: TagRules;
  private readonly version: number;
  private readonly idsByPresentName: ReadonlyMap<string, string>;
  private readonly resolved = new Map<string, readonly string[]>();

  constructor(registry: string, version: number) {
    const [rules, ids] = REGISTRIES.get(registry) ?? [{}, () => []];
    this.rules = rules;
    this.version = version;
    this.registered = new Set(ids(version));
    this.idsByPresentName = new Map([...this.registered].map((id) => [presentNameOf(id), id]));
  }

  ids(): string[] {
    return Object.keys(this.rules).map((name) => NAMESPACE + name);
  }

  members(id: string): readonly string[] | undefined {
    const name = id.slice(NAMESPACE.length);
    return id.startsWith(NAMESPACE) && Object.hasOwn(this.rules, name) ? this.resolve(name) : undefined;
  }

  private resolve(name: string): readonly string[] {
    const known = this.resolved.get(name);
    if (known) return known;
    const members = new Set<string>();
    for (const word of wordsIn(this.rules[name], this.version)) {
      if (word.startsWith('!')) for (const id of this.matches(word.slice(1))) members.delete(id);
      else for (const id of this.matches(word)) members.add(id);
    }
    this.resolved.set(name, [...members]);
    return [...members];
  }

  private matches(word: string): readonly string[] {
    if (word.startsWith('#')) return this.resolve(word.slice(1));
    if (word.startsWith('block#')) {
      const blocks = builtInTags('block', this.version).resolve(word.slice('block#'.length));
      return blocks.filter((id) => this.registered.has(id));
    }
    if (word.includes('*')) {
      const pattern = new RegExp(`^${word.replaceAll('*', '.*')}$`);
      return [...this.idsByPresentName].filter(([name]) => pattern.test(name)).map(([, id]) => id);
    }
    const id =
      this.idsByPresentName.get(word) ?? (this.version > NEWEST_TABLE ? NAMESPACE + word : undefined);
    return id === undefined ? [] : [id];
  }
}

const cache = new Map<string, BuiltInTags>();

export function builtInTags(registry: string, dataVersion: number): BuiltInTags {
  const key = `${registry} ${dataVersion}`;
  let tags = cache.get(key);
  if (!tags) cache.set(key, (tags = new BuiltInTags(registry, dataVersion)));
  return tags;
}

function presentNameOf(id: string): string {
  const name = id.slice(NAMESPACE.length);
  return RENAMED.get(name) ?? name;
}

function idsIn(names: string, version: number): string[] {
  return wordsIn(names, version).map((name) => NAMESPACE + name);
}

/** Those that hold in this version, without their releases. */
function wordsIn(rule: string, version: number): string[] {
  return (rule.match(/\S+/g) ?? []).flatMap((written) => {
    const [word, release] = written.split(/@-?/);
    return !release || version < dataVersionOf(release) === written.includes('@-') ? [word] : [];
  });
}
