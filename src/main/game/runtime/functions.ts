import type { IdOrTag } from '#shared/mcfunction/arguments/ids.ts';
import { parseFunction } from '#shared/mcfunction/function-file.ts';
import type { Packs } from '../packs/packs.ts';
import type { Tags } from '../packs/tags.ts';
import type { FunctionLookup, GameFunction } from './linked.ts';
import { Failure, LoggedFailure } from './outcome.ts';
import { PackFunction, type Compiler } from './pack-function.ts';

/** Gives a function that is not a pack's, by its id or `#` and a tag's. */
export type OtherFunctions = (name: string) => GameFunction | undefined;

/** The functions of one set of packs. Each is parsed when it is first asked for. */
export class Functions {
  private readonly packs: Packs;
  private readonly compiler: Compiler;
  private readonly others: OtherFunctions;
  private readonly byTag = new Map<string, readonly GameFunction[] | null>();
  private readonly byId = new Map<string, GameFunction | Failure | undefined>();
  /** A member that does not load counts as missing. */
  readonly tags: Tags;

  constructor(packs: Packs, compiler: Compiler, others: OtherFunctions) {
    this.packs = packs;
    this.compiler = compiler;
    this.others = others;
    this.tags = packs.tagsWhere('function', (member) => this.get(member) instanceof PackFunction);
  }

  /** A failure for one that has a bad line, and so does not load. */
  get(id: string): GameFunction | Failure | undefined {
    if (!this.byId.has(id)) this.byId.set(id, this.load(id));
    return this.byId.get(id);
  }

  /** Undefined if there is no such tag, or it needs a function that does not load. */
  tag(id: string): readonly GameFunction[] | undefined {
    let functions = this.byTag.get(id);
    if (functions === undefined) {
      const members = this.tags.get(id);
      functions = members ? [...members].map((member) => this.get(member) as GameFunction) : null;
      this.byTag.set(id, functions);
    }
    return functions ?? undefined;
  }

  lookUp({ id, isTag }: IdOrTag): FunctionLookup {
    const name = isTag ? `#${id}` : id;
    let found: readonly GameFunction[] | Failure | undefined;
    return () => {
      found ??= isTag ? this.tag(id) : listOf(this.get(id));
      return found ?? listOf(this.others(name)) ?? new Failure(`Unknown function ${name}`);
    };
  }

  private load(id: string): GameFunction | Failure | undefined {
    const text = this.packs.text('function', id);
    if (text === undefined) return undefined;
    const file = parseFunction(text, this.compiler.grammar);
    if (file.errors.length === 0) return new PackFunction(id, file, this.compiler);
    const [{ line, column, message }] = file.errors;
    return new LoggedFailure('error', `${id} does not load: line ${line}, column ${column}: ${message}`);
  }
}

function listOf(found: GameFunction | Failure | undefined): GameFunction[] | Failure | undefined {
  return found && (found instanceof Failure ? found : [found]);
}
