import { LruCache } from '#shared/lru-cache.ts';
import type { Command } from '#shared/mcfunction/command.ts';
import type { FunctionFile, ParsedFunctionLine } from '#shared/mcfunction/function-file.ts';
import type { Grammar } from '#shared/mcfunction/grammar.ts';
import { fillMacro, macroText } from '#shared/mcfunction/macro.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { SourceLine } from '../../engine/history/records.ts';
import type { GameFunction, LinkedCommand, LinkedLine } from './linked.ts';
import { Failure } from './outcome.ts';

/** How many sets of arguments each macro function keeps its lines for. */
const CACHED_INSTANCES = 64;
/** The game's limit on a line, which macros could otherwise double without end. */
const LONGEST_LINE = 2_000_000;
const TOO_LONG = new Failure(`A line can have at most ${LONGEST_LINE} characters`);

export interface Compiler {
  readonly grammar: Grammar;
  link(command: Command): LinkedCommand;
  /** Parses and links a line that a macro has filled in. */
  compile(text: string): LinkedCommand | Failure;
}

interface Template {
  readonly line: ParsedFunctionLine;
  readonly where: SourceLine;
  /** Of a line that is no macro. */
  readonly linked: LinkedLine | undefined;
}

/** A function of a pack. It is linked when it is first called. */
export class PackFunction implements GameFunction {
  readonly id: string;
  readonly isMacro: boolean;
  private readonly file: FunctionFile;
  private readonly compiler: Compiler;
  private templates: readonly Template[] | undefined;
  private plainLines: readonly LinkedLine[] | undefined;
  private instances: LruCache<string, readonly LinkedLine[] | Failure> | undefined;

  constructor(id: string, file: FunctionFile, compiler: Compiler) {
    this.id = id;
    this.isMacro = file.parameters.length > 0;
    this.file = file;
    this.compiler = compiler;
  }

  instantiate(args: Compound | undefined): readonly LinkedLine[] | Failure {
    if (!this.isMacro) return (this.plainLines ??= this.link().flatMap(({ linked }) => linked ?? []));

    const { parameters } = this.file;
    const texts: string[] = [];
    let key = '';
    for (const name of parameters) {
      const value = args?.get(name);
      if (!value) return new Failure(`The function ${this.id} needs the argument ${name}`);
      const text = macroText(value, this.compiler.grammar.dataVersion);
      texts.push(text);
      key += `${text.length} ${text}`;
    }
    this.instances ??= new LruCache(CACHED_INSTANCES);
    return this.instances.getOrCreate(key, () => this.fill((name) => texts[parameters.indexOf(name)]));
  }

  private link(): readonly Template[] {
    return (this.templates ??= this.file.lines.map((line) => {
      const where = { function: this.id, line: line.source.line };
      const linked =
        line.kind === 'command' ? { command: this.compiler.link(line.command), where } : undefined;
      return { line, where, linked };
    }));
  }

  private fill(textOf: (name: string) => string): readonly LinkedLine[] | Failure {
    const lines: LinkedLine[] = [];
    for (const { line, where, linked } of this.link()) {
      if (linked) lines.push(linked);
      if (line.kind !== 'macro') continue;
      const text = fillMacro(line.macro, textOf);
      const command = text.length > LONGEST_LINE ? TOO_LONG : this.compiler.compile(text);
      if (command instanceof Failure)
        return new Failure(
          `${this.id}, line ${where.line}, does not parse once it is filled in: ${command.message}`,
        );
      lines.push({ command, where });
    }
    return lines;
  }
}
