import { toLong } from '#shared/java-numbers.ts';
import type { IdOrInline } from '#shared/mcfunction/arguments/nbt.ts';
import { numberOf, type Tag } from '#shared/nbt/tag.ts';
import type { Game } from '../game.ts';
import type { Stack } from '../items/stack.ts';
import { PackProblem } from '../packs/problems.ts';
import { Failure, LoggedFailure } from '../runtime/outcome.ts';
import { legacyRandom } from '../server/legacy-random.ts';
import type { RandomSource } from '../server/random-sequences.ts';
import { linkPredicate } from './conditions.ts';
import type { LootContext, LootTable } from './context.ts';
import { linkModifier } from './functions/functions.ts';
import { Refusal, tagOfJson } from './json.ts';
import { PackNode, type FileScope } from './node.ts';
import { linkContents, linkTable, stacksOf } from './tables.ts';

/** How many files may lead to one another. */
const MAX_REFERENCES = 128;

interface Findings {
  /** Files that the game would not load. */
  readonly refused: PackProblem[];
  /** Files that use something that is not simulated. */
  readonly unsimulated: PackProblem[];
}

/** The files of one kind, each compiled when it is first asked for. */
export class CompiledFiles<Value> {
  private readonly values = new Map<string, Value | Failure>();
  private readonly library: LootLibrary;
  private readonly kind: string;
  private readonly link: (node: PackNode, id: string) => Value;

  constructor(library: LootLibrary, kind: string, link: (node: PackNode, id: string) => Value) {
    this.library = library;
    this.kind = kind;
    this.link = link;
  }

  get(id: string): Value | Failure {
    let value = this.values.get(id);
    if (!value) this.values.set(id, (value = this.compile(id)));
    return value;
  }

  /** As a command gives it. */
  find(given: IdOrInline): Value | Failure {
    return given.kind === 'id'
      ? this.get(given.id)
      : this.library.inline((scope) => this.link(new PackNode(given.value, scope), ''));
  }

  /** Compiles all that the packs have, for what that finds. */
  check(): void {
    for (const id of this.library.game.packs.resources.idsInPacks(this.kind)) this.get(id);
  }

  private compile(id: string): Value | Failure {
    const { game, findings } = this.library;
    const json = game.packs.json(this.kind, id);
    const file = game.packs.file(this.kind, id);
    const what = this.kind.replace('_', ' ');
    if (json === undefined || !file) return new LoggedFailure('error', `Unknown ${what} ${id}`);
    const scope = this.library.scope(true, `The ${what} ${id}`, (message) =>
      findings.unsimulated.push(new PackProblem(file, message)),
    );
    return refusing(
      () => this.link(new PackNode(tagOfJson(json), scope), id),
      (message) => {
        findings.refused.push(new PackProblem(file, message));
        return `The ${what} ${id} does not load: ${message}`;
      },
    );
  }
}

function refusing<Value>(link: () => Value, explain: (message: string) => string): Value | Failure {
  try {
    return link();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return new LoggedFailure('error', explain(error.message));
  }
}

/** The predicates, loot tables and item modifiers of the enabled packs. */
export class LootLibrary {
  readonly game: Game;
  readonly findings: Findings = { refused: [], unsimulated: [] };
  readonly predicates = new CompiledFiles(this, 'predicate', linkPredicate);
  readonly modifiers = new CompiledFiles(this, 'item_modifier', linkModifier);
  readonly tables = new CompiledFiles(this, 'loot_table', linkTable);
  private depth = 0;

  constructor(game: Game) {
    this.game = game;
  }

  /** A seed other than 0 outranks the table's own random sequence, and that the world's generator. */
  randomFor({ sequence }: LootTable, seed?: Tag): RandomSource {
    const number = seed?.type === 'long' ? seed.value : toLong(Math.floor(numberOf(seed) ?? 0));
    return number === 0n ? this.game.randomSequences.source(sequence) : legacyRandom(number);
  }

  roll(table: LootTable, context: LootContext, random = this.randomFor(table)): Stack[] {
    return stacksOf(table.roll, { ...context, random });
  }

  /** Links something that is written out in a command. */
  inline<Value>(link: (scope: FileScope) => Value): Value | Failure {
    return refusing(
      () => link(this.scope(false, 'This line', () => {})),
      (message) => message,
    );
  }

  scope(isJson: boolean, name: string, note: (message: string) => void): FileScope {
    const { game } = this;
    const random = game.randomSequences.source();
    const noted = new Set<string>();
    return {
      game,
      isJson,
      leaveOut(what) {
        if (!noted.has(what)) note(`Tickstone does not simulate ${what}`);
        noted.add(what);
        const failure = new LoggedFailure(
          'unsupported',
          `${name} depends on ${what}, which Tickstone does not simulate`,
        );
        return () => game.failures.log(failure);
      },
      randomOf: (context) => context.random ?? random,
      contents: linkContents,
      predicate: (id) =>
        this.reference(
          id,
          () => this.predicates.get(id),
          () => false,
        ),
      modifier: (id) =>
        this.reference(
          id,
          () => this.modifiers.get(id),
          (stack) => stack,
        ),
      table: (id) =>
        this.reference(
          id,
          () => {
            const table = this.tables.get(id);
            return table instanceof Failure ? table : table.roll;
          },
          () => {},
        ),
    };
  }

  /** One that is missing, or that comes back to itself, does as `otherwise` does. */
  private reference<A, B, Result>(
    id: string,
    find: () => ((a: A, b: B) => Result) | Failure,
    otherwise: (a: A) => Result,
  ): (a: A, b?: B) => Result {
    let target: ReturnType<typeof find> | undefined;
    let isRunning = false;
    return (a, b) => {
      target ??= find();
      if (target instanceof Failure || isRunning || this.depth >= MAX_REFERENCES) {
        const fault = isRunning ? 'refers to itself' : `is more than ${MAX_REFERENCES} references deep`;
        const message = target instanceof Failure ? target.message : `${id} ${fault}`;
        this.game.failures.log(new LoggedFailure('error', message));
        return otherwise(a);
      }
      isRunning = true;
      this.depth++;
      try {
        return target(a, b as B);
      } finally {
        isRunning = false;
        this.depth--;
      }
    };
  }
}

const libraries = new WeakMap<Game, LootLibrary>();

/** It is dropped when the packs change, so keep it no longer than a linked line. */
export function lootOf(game: Game): LootLibrary {
  let library = libraries.get(game);
  if (!library) {
    libraries.set(game, (library = new LootLibrary(game)));
    const stop = game.packs.changed.add(() => {
      libraries.delete(game);
      stop();
    });
  }
  return library;
}
