// The notation of the tables in forms/. A syntax stands for the paths that it allows, and for the value that each gives.
import { dataVersionOf } from '../blocks/versions.ts';
import { attempt, type Parsed, quoted } from './errors.ts';
import { Reader } from './reader.ts';

export interface ArgumentStep {
  readonly name: string;
  readonly type: GameArgument<unknown>;
}

/** A literal or an argument. */
export type SyntaxStep = string | ArgumentStep;

export interface Path<T> {
  readonly steps: readonly SyntaxStep[];
  /** `values` holds what each step read, and this path's first step is number `at`. */
  readonly build: (values: readonly unknown[], at: number) => T;
}

export interface GameSyntax<T> {
  /** `name` is that of the field which the syntax fills. */
  readonly paths: (dataVersion: number, name: string) => Path<T>[];
  /** Set if the command may end before this field. */
  readonly omitted?: { readonly value: T };
}

export interface GameArgument<T> extends GameSyntax<T> {
  readonly name: string;
  readonly read: (reader: Reader) => T;
}

export type ValueOf<S> = S extends GameSyntax<infer T> ? T : never;

/** Literals with spaces between them, or fields in the order that they are typed. */
type Part = string | Readonly<Record<string, GameSyntax<unknown>>>;
type FieldsOf<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? (First extends string ? unknown : { [Name in keyof First]: ValueOf<First[Name]> }) & FieldsOf<Rest>
  : unknown;
type Flat<T> = { readonly [Name in keyof T]: T[Name] } & {};

export function argument<T>(name: string, read: (reader: Reader) => T): GameArgument<T> {
  const type: GameArgument<T> = {
    name,
    read,
    paths: (_, field) => [{ steps: [{ name: field, type }], build: (values, at) => values[at] as T }],
  };
  return type;
}

/** Reads a whole text as one argument: `parseArgument(nbtPath, 'Items[0].id', dataVersion)`. */
export function parseArgument<T>(type: GameArgument<T>, text: string, dataVersion: number): Parsed<T> {
  return attempt(() => {
    const reader = new Reader(text, dataVersion);
    const value = type.read(reader);
    if (!reader.atEnd)
      throw reader.error('trailing-text', `Expected the end but found ${quoted(text.slice(reader.cursor))}`);
    return value;
  });
}

/** A value for which nothing is typed. */
export function fixed<const T>(value: T): GameSyntax<T> {
  return { paths: () => [{ steps: [], build: () => value }] };
}

/** For a field that this spelling of the form lacks. */
export const none = fixed(undefined);

export function map<T, U>(syntax: GameSyntax<T>, convert: (value: T) => U): GameSyntax<U> {
  return {
    paths: (version, name) =>
      syntax
        .paths(version, name)
        .map(({ steps, build }) => ({ steps, build: (values, at) => convert(build(values, at)) })),
  };
}

/** Literals, then a value. */
export function after<T>(literals: string, syntax: GameSyntax<T>): GameSyntax<T> {
  const words = literals.split(' ');
  return {
    paths: (version, name) =>
      syntax.paths(version, name).map(({ steps, build }) => ({
        steps: [...words, ...steps],
        build: (values, at) => build(values, at + words.length),
      })),
  };
}

/** Where two could read the same text, the first wins. */
export function oneOf<Options extends GameSyntax<unknown>[]>(
  ...options: Options
): GameSyntax<ValueOf<Options[number]>> {
  return {
    paths: (version, name) =>
      options.flatMap((option) => option.paths(version, name)) as Path<ValueOf<Options[number]>>[],
  };
}

/** Literals that each stand for a value. */
export function meaning<const T>(values: Readonly<Record<string, T>>): GameSyntax<T> {
  return oneOf(...Object.entries(values).map(([literals, value]) => after(literals, fixed(value))));
}

/** Literals that each stand for themselves. */
export function choice<const Word extends string>(...words: Word[]): GameSyntax<Word> {
  return oneOf(...words.map((word) => after(word, fixed(word))));
}

/** The command may end before this field. The fields after it then take their defaults too. */
export function optional<T>(syntax: GameSyntax<T>): GameSyntax<T | undefined>;
export function optional<T, const Default extends T | string>(
  syntax: GameSyntax<T>,
  byDefault: Default,
): GameSyntax<Default extends T ? T : T | Default>;
export function optional(syntax: GameSyntax<unknown>, byDefault?: unknown): GameSyntax<unknown> {
  return { paths: syntax.paths, omitted: { value: byDefault } };
}

/** Whether a literal is there. */
export function flag(literal: string): GameSyntax<boolean> {
  return oneOf(after(literal, fixed(true)), fixed(false));
}

export function since<T>(release: string, syntax: GameSyntax<T>): GameSyntax<T> {
  const first = dataVersionOf(release);
  return { ...syntax, paths: (version, name) => (version >= first ? syntax.paths(version, name) : []) };
}

/** `release` is the first without it. */
export function until<T>(release: string, syntax: GameSyntax<T>): GameSyntax<T> {
  const end = dataVersionOf(release);
  return { ...syntax, paths: (version, name) => (version < end ? syntax.paths(version, name) : []) };
}

export function changed<Old, New>(
  release: string,
  before: GameSyntax<Old>,
  from: GameSyntax<New>,
): GameSyntax<Old | New> {
  return oneOf(until(release, before), since(release, from));
}

/** For a syntax that is made from a version's tables. */
export function byVersion<T>(make: (dataVersion: number) => GameSyntax<T>): GameSyntax<T> {
  return { paths: (version, name) => make(version).paths(version, name) };
}

/** Parts one after another. The value is an object of their fields. */
export function seq<const Parts extends readonly Part[]>(...parts: Parts): GameSyntax<Flat<FieldsOf<Parts>>> {
  const items = parts.flatMap((part): Item[] =>
    typeof part === 'string' ? [['', after(part, none)]] : Object.entries(part),
  );
  return { paths: (version) => expand(items, version) as Path<Flat<FieldsOf<Parts>>>[] };
}

/** A member of a union, whose `kind` is the literal that starts it. */
export function keyword<const Kind extends string, const Parts extends readonly Part[]>(
  kind: Kind,
  ...parts: Parts
): GameSyntax<Flat<{ kind: Kind } & FieldsOf<Parts>>> {
  return seq({ kind: choice(kind) }, ...parts) as GameSyntax<never>;
}

/** Literals have no name. */
type Item = readonly [name: string, syntax: GameSyntax<unknown>];

interface Field {
  readonly name: string;
  readonly offset: number;
  readonly build: Path<unknown>['build'];
}

interface Prefix {
  readonly steps: readonly SyntaxStep[];
  readonly fields: readonly Field[];
}

function expand(items: readonly Item[], version: number): Path<unknown>[] {
  const ended: Prefix[] = [];
  let open: Prefix[] = [{ steps: [], fields: [] }];
  items.forEach(([name, syntax], index) => {
    if (syntax.omitted) {
      const defaults = items
        .slice(index)
        .map(([name, { omitted }]) => ({ name, offset: 0, build: () => omitted?.value }));
      ended.push(...open.map(({ steps, fields }) => ({ steps, fields: [...fields, ...defaults] })));
    }
    const paths = syntax.paths(version, name);
    open = open.flatMap(({ steps, fields }) =>
      paths.map((path) => ({
        steps: [...steps, ...path.steps],
        fields: [...fields, { name, offset: steps.length, build: path.build }],
      })),
    );
  });
  return [...ended, ...open].map(({ steps, fields }) => ({
    steps,
    build: builderOf(fields.filter(({ name }) => name)),
  }));
}

function builderOf(fields: readonly Field[]): Path<unknown>['build'] {
  return (values, at) => {
    const object: Record<string, unknown> = {};
    for (const { name, offset, build } of fields) object[name] = build(values, at + offset);
    return object;
  };
}
