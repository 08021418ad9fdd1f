import { gameVersionOf, NEWEST_TABLE } from '../blocks/versions.ts';
import type { ArgsOf, Command, FormId, Subcommand } from './command.ts';
import { ParseError, type Parsed, quoted } from './errors.ts';
import { SUBCOMMAND } from './forms/execute.ts';
import { ALIASES, FORMS } from './forms/forms.ts';
import { DUMMY_FORMS, TEST_FORMS } from './forms/packtest.ts';
import { OPERATOR_FORMS } from './forms/server.ts';
import { Reader, type LineToken } from './reader.ts';
import { after, argument, fixed, seq, since, type GameSyntax } from './syntax.ts';
import { Node, walk } from './tree.ts';

/** With neither, the grammar is that of functions and command blocks. */
export interface GrammarOptions {
  /** Adds the commands that need a higher permission level than functions have, such as `tick`, and `dummy`. */
  readonly console?: boolean;
  /** Adds `assert`, `await`, `fail`, `succeed` and `dummy`. */
  readonly packTest?: boolean;
}

/** A broken line has the tokens that came before its fault. */
type ParsedLine = Parsed<Command> & { readonly tokens: readonly LineToken[] };

const MAX_NESTING = 256;

/** The commands of one version of the game. */
export class Grammar {
  readonly dataVersion: number;
  /** The game's tree of commands, as far as `execute` and `return run`. */
  readonly commands = new Node<{ id: string; args: unknown }>();
  /** What may follow `execute`. `run` gives nothing. */
  readonly subcommands = new Node<object | undefined>();

  constructor(dataVersion: number, { console, packTest }: GrammarOptions) {
    this.dataVersion = dataVersion;
    const command = argument('command', (reader) => this.readNested(reader));
    const forms: Record<FormId, GameSyntax<unknown>> = {
      ...FORMS,
      execute: after(
        'execute',
        argument('subcommand', (reader) => this.readExecute(reader)),
      ),
      'return.run': since('1.20.3', seq('return run', { command })),
    };
    for (const [id, syntax] of Object.entries(forms)) {
      if (id in OPERATOR_FORMS && !console) continue;
      if (id in TEST_FORMS && !packTest) continue;
      if (id in DUMMY_FORMS && !console && !packTest) continue;
      for (const { steps, build } of syntax.paths(dataVersion, 'subcommand'))
        this.commands.add({
          steps,
          build: (values, at) => ({ id, args: build(values, at), start: 0, end: 0 }),
        });
    }
    for (const [alias, name] of Object.entries(ALIASES)) {
      const node = this.commands.literals.get(name);
      if (node) this.commands.literals.set(alias, node);
    }
    for (const syntax of [SUBCOMMAND, after('run', fixed(undefined))])
      for (const path of syntax.paths(dataVersion, '')) this.subcommands.add(path);
  }

  /** Reads one command, from `start` on. Like the game, it takes no `/` before it and no space after it. */
  parse(line: string, start = 0): ParsedLine {
    const reader = new Reader(line, this.dataVersion);
    reader.cursor = start;
    try {
      return { ok: true, value: this.read(reader), tokens: reader.tokens };
    } catch (error) {
      if (error instanceof ParseError) return { ok: false, error, tokens: reader.tokens };
      throw error;
    }
  }

  /** Throws a `ParseError`. */
  read(reader: Reader): Command {
    const start = reader.cursor;
    try {
      return Object.assign(walk(this.commands, reader), { start, end: reader.cursor }) as Command;
    } catch (error) {
      if (!(error instanceof ParseError) || error.cursor !== start) throw error;
      reader.cursor = start;
      const name = reader.untilSpace();
      throw reader.error('unknown-command', this.explainUnknown(name), start);
    }
  }

  private explainUnknown(name: string): string {
    const knows = (dataVersion: number): boolean =>
      grammarFor(dataVersion, { console: true }).commands.literals.has(name);
    if (!name) return 'Expected a command';
    if (name === 'dummy' || !(knows(this.dataVersion) || knows(NEWEST_TABLE)))
      return `Unknown command ${quoted(name)}`;
    return knows(this.dataVersion)
      ? `"${name}" needs a higher permission level than functions and command blocks have`
      : `Minecraft ${gameVersionOf(this.dataVersion)} has no command "${name}"`;
  }

  private readNested(reader: Reader): Command {
    if (++reader.depth > MAX_NESTING)
      throw reader.error('too-deep', `Commands are nested more than ${MAX_NESTING} deep`);
    return this.read(reader);
  }

  private readExecute(reader: Reader): ArgsOf<'execute'> {
    const subcommands: Subcommand[] = [];
    for (;;) {
      const start = reader.cursor;
      const read = walk(this.subcommands, reader, true);
      const subcommand = read && (Object.assign(read, { start, end: reader.cursor }) as Subcommand);
      if (subcommand) subcommands.push(subcommand);
      if (reader.atEnd) {
        if (subcommand?.kind === 'if' && subcommand.condition.kind !== 'function')
          return { subcommands, command: undefined };
        throw reader.error(
          'incomplete',
          `The command is incomplete: expected ${subcommand ? 'run or another subcommand' : 'a command'}`,
        );
      }
      reader.cursor++;
      if (subcommand) continue;
      if (!reader.text.startsWith('execute ', reader.cursor))
        return { subcommands, command: this.readNested(reader) };
      const [from, name] = [reader.cursor, reader.untilSpace()];
      reader.tokens.push({ type: 'literal', name, value: name, start: from, end: reader.cursor++ });
    }
  }
}

const grammars = new Map<string, Grammar>();

/** Compiled once for each version and set of options. */
export function grammarFor(dataVersion: number, options: GrammarOptions = {}): Grammar {
  const key = [dataVersion, !options.console, !options.packTest].join();
  const grammar = grammars.get(key) ?? new Grammar(dataVersion, options);
  grammars.set(key, grammar);
  return grammar;
}
