import { UserError } from '../errors.ts';
import { LruCache } from '../lru-cache.ts';
import { hasNumber, LAST_NUMERIC_VERSION, NUMERIC_STATES } from './numeric.ts';
import { readPropertyList } from './property-list.ts';
import { withNamespace, type Properties } from './states.ts';
import data from './tables.generated.json' with { type: 'json' };
import { dataVersionOf, gameVersionOf, NEWEST_BLOCKS, NEWEST_TABLE } from './versions.ts';

export interface BlockType {
  readonly name: string;
  /** The values that each property may take. */
  readonly properties: Readonly<Record<string, readonly string[]>>;
  readonly defaults: Properties;
}

interface ParsedState {
  readonly name: string;
  /** Whole: what was left out has its default. */
  readonly properties: Properties;
  /** Only what was typed. */
  readonly given: Properties;
  /** Set when the state could not be checked against a table. */
  readonly warning?: string;
}

const STATE_SYNTAX = /^([a-z0-9_.-]+:[a-z0-9_./-]+|[a-z0-9_./-]+)(?:\[([^[\]]*)\])?$/;

/** The tables end before 26.3, whose new wood has the blocks that every wood has. */
const POPLAR_FROM = dataVersionOf('26.3');
const OF_ONE_WOOD = /pale_oak_(?!leaves)/;

const gameBlocks = new Map<number, ReadonlyMap<string, BlockType>>();

function gameBlocksOf(dataVersion: number): ReadonlyMap<string, BlockType> {
  const known = gameBlocks.get(dataVersion);
  if (known) return known;
  const table = Math.max(
    0,
    data.tables.findLastIndex((version) => version <= dataVersion),
  );
  const types = new Map<string, BlockType>();
  for (const [id, spans] of Object.entries(data.blocks)) {
    const span = spans.find(([first, last]) => first <= table && table <= last);
    const name = withNamespace(id);
    if (span && (dataVersion > LAST_NUMERIC_VERSION || hasNumber(name, dataVersion)))
      types.set(name, readShape(name, data.shapes[span[2]]));
  }
  for (const type of dataVersion >= POPLAR_FROM ? [...types.values()] : []) {
    const name = type.name.replace(OF_ONE_WOOD, 'poplar_');
    types.set(name, { ...type, name });
  }
  gameBlocks.set(dataVersion, types);
  return types;
}

/** The blocks that exist in one game version, and those that extensions add. */
export class BlockCatalog {
  readonly dataVersion: number;
  private readonly types: Map<string, BlockType>;

  constructor(dataVersion: number) {
    this.dataVersion = dataVersion;
    this.types = new Map(gameBlocksOf(dataVersion));
  }

  all(): BlockType[] {
    return [...this.types.values()];
  }

  get(name: string): BlockType | undefined {
    return this.types.get(name);
  }

  define(type: BlockType): void {
    this.types.set(type.name, type);
  }

  undefine(name: string): void {
    this.types.delete(name);
  }

  /** Fills in omitted properties with their defaults, and keeps any that the table does not know. */
  complete(name: string, properties: Properties): Properties {
    return { ...this.types.get(name)?.defaults, ...properties };
  }

  /** Checks a state that a user typed. */
  parse(text: string): ParsedState {
    const match = STATE_SYNTAX.exec(text.trim());
    if (!match) throw new UserError(`"${text}" is not a block state. Write it like oak_stairs[facing=east].`);
    const name = withNamespace(match[1]);
    const given = readPropertyList(match[2] ?? '');
    const state = { name, given, properties: this.complete(name, given) };

    const type = this.types.get(name);
    if (!type) return { ...state, warning: this.excuseUnknown(name) };
    for (const [key, value] of Object.entries(given)) {
      if (!Object.hasOwn(type.properties, key)) {
        const known = Object.keys(type.properties).join(', ') || 'none';
        throw new UserError(`${name} has no property "${key}". It has: ${known}.`);
      }
      const allowed = type.properties[key];
      if (!allowed.includes(value)) {
        throw new UserError(`${name} cannot have ${key}=${value}. Choose from: ${allowed.join(', ')}.`);
      }
    }
    return state;
  }

  /** Says why a block outside the table is let through, or refuses it. */
  private excuseUnknown(name: string): string {
    if (!name.startsWith('minecraft:'))
      return `${name} is not one of the game's own blocks, so it is not checked${numberHint(name)}`;
    if (this.dataVersion > NEWEST_TABLE) {
      return `${name} is not in the newest block table (${gameVersionOf(NEWEST_BLOCKS)}), so it is not checked${numberHint(name)}`;
    }
    const elsewhere = Object.hasOwn(data.blocks, name.slice('minecraft:'.length));
    throw new UserError(
      elsewhere
        ? `${name} does not exist in Minecraft ${gameVersionOf(this.dataVersion)}`
        : `Unknown block ${name}${numberHint(name)}`,
    );
  }
}

/** For a block that was given by its number from before 1.13, such as `35:14`. */
function numberHint(name: string): string {
  const [, id, meta = 0] = /^(?:minecraft:)?(\d{1,3})(?::(\d|1[0-5]))?$/.exec(name) ?? [];
  const state = id && NUMERIC_STATES.get((Number(id) << 4) | Number(meta));
  return state ? `. Did you mean ${state.replace('minecraft:', '')}?` : '';
}

/** A shape reads `facing=north|*south,lit=true|*false`, where a star marks the default. */
function readShape(name: string, shape: string): BlockType {
  const properties: Record<string, string[]> = {};
  const defaults: Record<string, string> = {};
  for (const property of shape ? shape.split(',') : []) {
    const [key, values] = property.split('=');
    properties[key] = values.replace('*', '').split('|');
    defaults[key] = values.split('*')[1].split('|')[0];
  }
  return { name, properties, defaults };
}

/** A damaged world can claim any number of versions. */
const MAX_CATALOGS = 64;
const catalogs = new LruCache<number, BlockCatalog>(MAX_CATALOGS);

/** The game's own blocks in a version, without any that extensions add. */
export function catalogOf(dataVersion: number): BlockCatalog {
  return catalogs.peek(dataVersion) ?? catalogs.getOrCreate(dataVersion, () => new BlockCatalog(dataVersion));
}
