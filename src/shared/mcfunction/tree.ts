// Paths merged into a tree, and the walk that reads a line with it.
import { ParseError, quoted } from './errors.ts';
import type { Reader } from './reader.ts';
import type { ArgumentStep, Path, SyntaxStep } from './syntax.ts';

export class Node<T> {
  readonly literals = new Map<string, Node<T>>();
  readonly arguments: (ArgumentStep & { readonly node: Node<T> })[] = [];
  /** Set if a path ends here. */
  build: Path<T>['build'] | undefined;

  add({ steps, build }: Path<T>): void {
    steps.reduce<Node<T>>((node, step) => node.child(step), this).build ??= build;
  }

  private child(step: SyntaxStep): Node<T> {
    if (typeof step === 'string') {
      const node = this.literals.get(step) ?? new Node<T>();
      this.literals.set(step, node);
      return node;
    }
    const known = this.arguments.find(({ type }) => type === step.type);
    if (known) return known.node;
    const node = new Node<T>();
    this.arguments.push({ ...step, node });
    return node;
  }
}

/**
 * Reads from the cursor to the end of the line, or with `chained` to the end of one path. As in the game,
 * a literal that matches hides the arguments beside it. Of several arguments that fail, the one that got furthest is blamed.
 */
export function walk<T>(root: Node<T>, reader: Reader, chained = false, values: unknown[] = []): T {
  for (let node = root; ;) {
    const literal = readLiteral(node, reader);
    if (literal) {
      values.push(undefined);
      node = literal;
    } else if (node.arguments.length === 1) {
      values.push(readArgument(node.arguments[0], reader));
      node = node.arguments[0].node;
    } else {
      return tryArguments(node, reader, chained, values);
    }
    if (node.build && (chained || reader.atEnd)) return node.build(values, 0);
    stepOverSpace(node, reader);
  }
}

function readLiteral<T>({ literals }: Node<T>, reader: Reader): Node<T> | undefined {
  if (literals.size === 0) return undefined;
  if (reader.offers) reader.offer([...literals.keys()]);
  const start = reader.cursor;
  const word = reader.untilSpace();
  const node = literals.get(word);
  if (node) reader.tokens.push({ type: 'literal', name: word, value: word, start, end: reader.cursor });
  else reader.cursor = start;
  return node;
}

function readArgument({ name, type }: ArgumentStep, reader: Reader): unknown {
  const { cursor: start, tokens } = reader;
  const count = tokens.length;
  const value = type.read(reader);
  if (start === reader.text.length) throw reader.error('incomplete', `Expected <${name}>`);
  if (!reader.atArgumentEnd)
    throw reader.error('trailing-text', `Expected a space after <${name}> but found "${reader.peek()}"`);
  // A nested command has left its own tokens.
  if (tokens.length === count) tokens.push({ type: type.name, name, value, start, end: reader.cursor });
  return value;
}

function tryArguments<T>(parent: Node<T>, reader: Reader, chained: boolean, values: readonly unknown[]): T {
  const { cursor: start, tokens } = reader;
  const count = tokens.length;
  let furthest: ParseError | undefined;
  let furthestTokens = tokens.slice(count);
  for (const edge of parent.arguments) {
    try {
      const { node } = edge;
      const read = [...values, readArgument(edge, reader)];
      if (node.build && (chained || reader.atEnd)) return node.build(read, 0);
      stepOverSpace(node, reader);
      return walk(node, reader, chained, read);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const left = tokens.splice(count);
      if (!furthest || error.cursor > furthest.cursor) [furthest, furthestTokens] = [error, left];
      reader.cursor = start;
    }
  }
  tokens.push(...furthestTokens);
  if (furthest) throw furthest;
  const found = reader.untilSpace();
  throw reader.error(
    'unknown-argument',
    `Expected ${describe(parent)} but found ${found ? quoted(found) : 'nothing'}`,
    start,
  );
}

function stepOverSpace<T>(node: Node<T>, reader: Reader): void {
  if (reader.atEnd) throw reader.error('incomplete', `The command is incomplete: expected ${describe(node)}`);
  if (node.literals.size === 0 && node.arguments.length === 0)
    throw reader.error(
      'trailing-text',
      'The command should end here',
      Math.min(reader.cursor + 1, reader.text.length - 1),
    );
  reader.cursor++;
}

const MOST_LISTED = 16;

function describe<T>(node: Node<T>): string {
  const options = [...node.literals.keys(), ...new Set(node.arguments.map(({ name }) => `<${name}>`))];
  if (options.length > MOST_LISTED) return `a word such as ${options.slice(0, 3).join(', ')}`;
  return options.length === 1 ? options[0] : `${options.slice(0, -1).join(', ')} or ${options.at(-1)}`;
}
