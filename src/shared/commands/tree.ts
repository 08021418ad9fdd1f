import { atOffset, rethrowInterruption, UserError } from '../errors.ts';
import { expected } from './arguments.ts';
import { Form, positioned, usageOf, type Attempt, type Token } from './form.ts';
import { FromSource, type ConsoleCommand, type Permission } from './syntax.ts';

/** How deeply commands may be written inside one another on a line. */
export const MAX_LINE_NESTING = 64;

export interface ParsedCommand<Source> {
  readonly command: ConsoleCommand<Source>;
  readonly tokens: readonly Token<Source>[];
  /** The command that ends the line, as in `… run COMMAND`, and where its errors' cursors count from. */
  readonly nested?: { readonly parsed: ParsedCommand<Source>; readonly offset: number };
}

/** A set of commands. Parsing, running and suggesting are separate, so a line can be checked without being run. */
export class CommandTree<Source> {
  private readonly byName = new Map<string, Form<Source>[]>();

  /** Returns a function that takes them away again. */
  register(commands: readonly ConsoleCommand<Source>[]): () => void {
    const forms = commands.map((command) => new Form(command));
    for (const form of forms) {
      for (const name of namesOf(form)) this.byName.set(name, [...this.forms(name), form]);
    }
    return () => {
      for (const name of forms.flatMap(namesOf)) {
        const left = this.forms(name).filter((form) => !forms.includes(form));
        if (left.length > 0) this.byName.set(name, left);
        else this.byName.delete(name);
      }
    };
  }

  names(): string[] {
    return [...this.byName.keys()].sort();
  }

  forms(name: string): readonly Form<Source>[] {
    return this.byName.get(name) ?? [];
  }

  /** Whether the line begins with one of these commands. */
  knows(line: string): boolean {
    return this.byName.has(firstWord(line).name);
  }

  /** Throws a `UserError` whose cursor points at the fault. */
  parse(
    line: string,
    permission: Permission = 'console',
    depth = 0,
    parseNested = (inner: string): ParsedCommand<Source> => this.parse(inner, permission, depth + 1),
  ): ParsedCommand<Source> {
    const { name, start } = firstWord(line);
    const forms = this.forms(name);
    if (forms.length === 0) {
      throw new UserError(
        name ? `Unknown command "${name}". Type "help" for a list.` : 'Expected a command',
        { code: 'unknown-command', cursor: start },
      );
    }
    if (depth > MAX_LINE_NESTING)
      throw new UserError(`Commands nest more than ${MAX_LINE_NESTING} deep on this line`);

    const attempts = forms.map((form) => form.attempt(line.trimEnd(), start));
    const [best] = attempts.filter(({ complete }) => complete).sort(byPrecedence);
    if (!best) {
      const { message, cursor } = explain(line.trimEnd(), attempts, forms);
      throw new UserError(message, { code: 'bad-syntax', cursor });
    }
    const { command, tokens } = best;
    if (command.permission === 'console' && permission !== 'console') {
      throw new UserError(
        `"${name}" works only at the console: stored commands cannot reach files or move the playhead`,
        { code: 'console-only', cursor: start },
      );
    }

    const last = tokens[tokens.length - 1];
    if (!('type' in last.part) || !last.part.type.nestsCommand) return { command, tokens };
    const inner = last.value as string;
    const offset = last.end - inner.length;
    return {
      command,
      tokens,
      nested: { offset, parsed: atOffset(offset, () => parseNested(inner)) },
    };
  }
}

/** Runs a parsed command, and returns its value. */
export function execute<Source>(parsed: ParsedCommand<Source>, source: Source): unknown {
  return parsed.command.handler(argumentsOf(parsed, source) as never, source);
}

/** Throws if an argument makes no sense for this source, such as a block that does not exist. Runs nothing. */
export function check<Source>(parsed: ParsedCommand<Source>, source: Source): void {
  const { command, nested } = parsed;
  const args = argumentsOf(parsed, source);
  command.check?.(args as never, source);
  if (nested) atOffset(nested.offset, () => check(nested.parsed, source));
}

export function firstWord(line: string): { readonly name: string; readonly start: number } {
  const [whole, name] = /^\s*\/?(?:minecraft:)?(\S*)/.exec(line) ?? ['', ''];
  return { name, start: whole.length - name.length };
}

export function argumentsOf<Source>(
  { tokens }: Pick<ParsedCommand<Source>, 'tokens'>,
  source: Source,
): Record<string, unknown> {
  const args: Record<string, unknown> = {};
  for (const { part, value, start } of tokens) {
    if (part.name === undefined) continue;
    try {
      args[part.name] = value instanceof FromSource ? value.resolve(source) : value;
    } catch (error) {
      rethrowInterruption(error);
      throw positioned(error, start);
    }
  }
  return args;
}

function namesOf<Source>({ command }: Form<Source>): readonly string[] {
  const [first] = command.parts;
  return 'words' in first ? first.words : [];
}

/** Of two forms that fit, an extension's is meant, or else the one that spells more out. */
function byPrecedence<Source>(a: Attempt<Source>, b: Attempt<Source>): number {
  return Number(!a.command.fromExtension) - Number(!b.command.fromExtension) || wordCount(b) - wordCount(a);
}

function wordCount<Source>({ tokens }: Attempt<Source>): number {
  return tokens.filter(({ part }) => 'words' in part).length;
}

function explain<Source>(
  line: string,
  attempts: Attempt<Source>[],
  forms: readonly Form<Source>[],
): UserError {
  const reached = Math.max(...attempts.map(({ stoppedAt }) => stoppedAt));
  const [error] = attempts.flatMap(({ errors }) => errors).sort((a, b) => (b.cursor ?? 0) - (a.cursor ?? 0));
  if (error && (error.cursor ?? 0) >= reached) return error;

  const next = attempts.flatMap(({ stoppedAt, tokens }, index) =>
    stoppedAt === reached ? forms[index].following(tokens.at(-1)?.part) : [],
  );
  const choices = [...new Set(next.flatMap((part) => ('words' in part ? part.words : usageOf(part))))];
  const what =
    new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(choices) || 'the end of the command';
  return expected(what, line.slice(reached).split(' ')[0], reached);
}
