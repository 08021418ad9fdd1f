import {
  argument,
  CommandDispatcher,
  CommandSyntaxException,
  literal,
  StringReader,
} from '@jsprismarine/brigadier';
import type { ArgumentCommandNode, LiteralCommandNode } from '@jsprismarine/brigadier';
import { messageOf, UserError } from '../errors.ts';
import { expected, readWord } from './arguments.ts';
import type { ArgumentType, ConsoleCommand, Part } from './syntax.ts';

type Node = LiteralCommandNode<null> | ArgumentCommandNode<null, unknown>;

export interface Token<Source> {
  readonly part: Part<Source>;
  readonly value: unknown;
  readonly start: number;
  readonly end: number;
}

/** How far a line fits one form of a command. */
export interface Attempt<Source> {
  readonly command: ConsoleCommand<Source>;
  readonly tokens: readonly Token<Source>[];
  readonly complete: boolean;
  /** Where reading stopped. */
  readonly stoppedAt: number;
  /** Why an argument there could not be read. */
  readonly errors: readonly UserError[];
}

/**
 * One form of a command as a Brigadier tree. Forms are kept apart, not merged, so that two may share an
 * argument's name, and so that the form which got furthest is the one that explains an error.
 */
export class Form<Source> {
  readonly command: ConsoleCommand<Source>;
  private readonly parts = new Map<unknown, Part<Source>>();
  private dispatcher: CommandDispatcher<null> | undefined;

  constructor(command: ConsoleCommand<Source>) {
    this.command = command;
  }

  get usage(): string {
    return this.command.parts.map((part) => (part.optional ? `[${usageOf(part)}]` : usageOf(part))).join(' ');
  }

  attempt(line: string, start: number): Attempt<Source> {
    const reader = new StringReader(line);
    reader.setCursor(start);
    const parsed = (this.dispatcher ??= this.build()).parse(reader, null);
    const context = parsed.getContext();
    const tokens = context.getNodes().map((found): Token<Source> => {
      const part = this.parts.get(found.getNode()) as Part<Source>;
      const [start, end] = [found.getRange().getStart(), found.getRange().getEnd()];
      const value =
        'type' in part ? context.getArguments().get(part.name)?.getResult() : line.slice(start, end);
      return { part, value, start, end };
    });
    const stoppedAt = parsed.getReader().getCursor();
    return {
      command: this.command,
      tokens,
      complete: stoppedAt === line.length && this.after(tokens.at(-1)?.part).every((part) => part.optional),
      stoppedAt,
      errors: [...parsed.getExceptions().values()].map((error) => positioned(error, stoppedAt)),
    };
  }

  /** The parts that may come straight after this one. */
  following(part: Part<Source> | undefined): Part<Source>[] {
    const rest = this.after(part);
    return rest.slice(0, rest.findIndex(({ optional }) => !optional) + 1 || rest.length);
  }

  private after(part: Part<Source> | undefined): readonly Part<Source>[] {
    const { parts } = this.command;
    return part ? parts.slice(parts.indexOf(part) + 1) : parts;
  }

  private build(): CommandDispatcher<null> {
    const dispatcher = new CommandDispatcher<null>();
    const nodes = new Map(this.command.parts.map((part) => [part, nodesFor(part)]));
    const nodesAfter = (part?: Part<Source>): Node[] =>
      this.following(part).flatMap((next) => nodes.get(next) ?? []);
    for (const [part, own] of nodes) {
      for (const node of own) {
        this.parts.set(node, part);
        for (const child of nodesAfter(part)) node.addChild(child);
      }
    }
    for (const node of nodesAfter()) dispatcher.getRoot().addChild(node);
    return dispatcher;
  }
}

export function usageOf<Source>(part: Part<Source>): string {
  if ('type' in part)
    return part.type.placeholder ?? part.name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase();
  return part.name ? part.words.join('|') : part.words[0];
}

function nodesFor<Source>(part: Part<Source>): Node[] {
  if (!('type' in part)) return part.words.map((word) => literal(word).build() as Node);
  return [argument(part.name, { parse: (reader) => readWhole(part.type, reader) }).build() as Node];
}

function readWhole<Source>(type: ArgumentType<unknown, Source>, reader: StringReader): unknown {
  const value = type.parse(reader);
  const end = reader.getCursor();
  if (reader.canRead() && reader.peek() !== ' ') throw expected('a space', readWord(reader), end);
  return value;
}

/** Any error as one that points somewhere in the line. */
export function positioned(error: unknown, fallback: number): UserError {
  if (error instanceof UserError && error.cursor !== undefined) return error;
  if (!(error instanceof CommandSyntaxException))
    return new UserError(messageOf(error), { cursor: fallback });
  return new UserError(error.getRawMessage().getString(), { cursor: Math.max(error.getCursor(), fallback) });
}
