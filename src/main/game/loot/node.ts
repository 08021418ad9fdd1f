// A part of a predicate, loot table, item modifier or advancement. JSON is read as tags, so that what is written out
// in a command takes the same path.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { toId } from '#shared/mcfunction/arguments/ids.ts';
import { nbtCompound } from '#shared/mcfunction/arguments/nbt.ts';
import type { NumberRange } from '#shared/mcfunction/arguments/range.ts';
import { parseArgument, type GameArgument } from '#shared/mcfunction/syntax.ts';
import { numberOf, type Compound, type Tag } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import { elementsOf } from '../data/collections.ts';
import type { Game } from '../game.ts';
import type { RandomSource } from '../server/random-sequences.ts';
import type { ItemFunction, LootContext, LootTable, Predicate } from './context.ts';
import { narrowed, Refusal } from './json.ts';

/** What all the parts of one file share. */
export interface FileScope {
  readonly game: Game;
  readonly isJson: boolean;
  /** Notes something that is not simulated. Call the result on reaching it. */
  leaveOut(what: string): () => void;
  randomOf(context: LootContext): RandomSource;
  /** `set_contents` holds a table's entries, which hold functions in turn. */
  contents(node: PackNode): ItemFunction;
  // Other files, which are looked up only when they are reached.
  predicate(id: string): Predicate;
  modifier(id: string): ItemFunction;
  table(id: string): LootTable['roll'];
}

/** Each way of reading it refuses a value of another kind, and says where that is. */
export class PackNode {
  readonly tag: Tag;
  readonly scope: FileScope;
  private readonly path: string;

  constructor(value: Tag, scope: FileScope, path = '') {
    this.tag = value;
    this.scope = scope;
    this.path = path;
  }

  refuse(message: string): never {
    throw new Refusal(this.path ? `${message}, at ${this.path.slice(1)}` : message);
  }

  /** Whether the project's version is older than this release. */
  isBefore(release: string): boolean {
    return this.scope.game.version < dataVersionOf(release);
  }

  get isObject(): boolean {
    return this.tag.type === 'compound';
  }

  get compound(): Compound {
    return this.tag.type === 'compound' ? this.tag.value : this.refuse('Expected an object');
  }

  /** The first of these keys that it has: versions spell many of them differently. */
  get(...keys: string[]): PackNode | undefined {
    for (const key of keys) {
      const value = this.compound.get(key);
      if (value) return new PackNode(value, this.scope, `${this.path}.${key}`);
    }
    return undefined;
  }

  need(...keys: string[]): PackNode {
    return this.get(...keys) ?? this.refuse(`"${keys[0]}" is missing`);
  }

  /** Sorted by key. */
  get entries(): [string, PackNode][] {
    return [...this.compound.keys()].sort().map((key) => [key, this.need(key)]);
  }

  /** Anything but a list is a list of one. */
  get list(): PackNode[] {
    return (
      elementsOf(this.tag)?.map((each, at) => new PackNode(each, this.scope, `${this.path}.${at}`)) ?? [this]
    );
  }

  all(...keys: string[]): PackNode[] {
    return this.get(...keys)?.list ?? [];
  }

  get string(): string {
    return this.tag.type === 'string' ? this.tag.value : this.refuse('Expected a string');
  }

  get id(): string {
    return toId(this.string) ?? this.refuse(`"${this.string}" is not an id`);
  }

  get number(): number {
    return numberOf(this.tag) ?? this.refuse('Expected a number');
  }

  get flag(): boolean {
    return this.tag.type === 'string' && this.isBefore('1.20.2') ? this.string === 'true' : this.number !== 0;
  }

  /** A number, or `min` and `max`. */
  get range(): NumberRange {
    if (!this.isObject) return { min: this.number, max: this.number };
    return { min: this.get('min')?.number ?? -Infinity, max: this.get('max')?.number ?? Infinity };
  }

  /** SNBT in a string, or an object. */
  get nbt(): Compound {
    if (!this.isObject) return this.parse(nbtCompound);
    return this.scope.isJson ? (narrowed(this.tag).value as Compound) : this.compound;
  }

  parse<Value>(type: GameArgument<Value>): Value {
    const parsed = parseArgument(type, this.string.trim(), this.scope.game.version);
    return parsed.ok ? parsed.value : this.refuse(parsed.error.message);
  }

  /** The entry of a table that it names. */
  choose<Value>(table: Readonly<Record<string, Value>>, what: string): Value {
    const name = short(this.string);
    return Object.hasOwn(table, name) ? table[name] : this.refuse(`Unknown ${what} "${this.string}"`);
  }

  /** An id, a list of ids, or a tag. */
  members(registry: string, isTag = false): ReadonlySet<string> {
    if (this.tag.type !== 'string' || !(isTag || this.string.startsWith('#')))
      return new Set(this.list.map(({ id }) => id));
    const name = this.string.replace('#', '');
    const found = this.scope.game.packs.tag(registry, name);
    if (found) return found;
    if (!toId(name)?.startsWith('minecraft:')) this.refuse(`Unknown ${registry} tag #${name}`);
    return new UnknownTag(this.scope.leaveOut(`the ${registry} tag #${name}`));
  }
}

/** One of the game's that is not built in. It counts as empty, and says so when it is asked. */
class UnknownTag extends Set<string> {
  private readonly report: () => void;

  constructor(report: () => void) {
    super();
    this.report = report;
  }

  override has(): boolean {
    this.report();
    return false;
  }
}
