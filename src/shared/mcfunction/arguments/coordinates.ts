import type { Axis } from '../../geometry.ts';
import type { Reader } from '../reader.ts';
import { argument, type GameArgument } from '../syntax.ts';

export interface Coordinate {
  /** Written with `~`. */
  readonly relative: boolean;
  /** Already moved to the block's centre, where the game does that. */
  readonly value: number;
}

export type Coordinates =
  | { readonly kind: 'world'; readonly x: Coordinate; readonly y: Coordinate; readonly z: Coordinate }
  | { readonly kind: 'local'; readonly left: number; readonly up: number; readonly forward: number };

export interface ColumnCoordinates {
  readonly x: Coordinate;
  readonly z: Coordinate;
}

export interface Rotation {
  readonly yaw: Coordinate;
  readonly pitch: Coordinate;
}

const UNMOVED: Coordinate = { relative: true, value: 0 };
const ZERO: Coordinate = { relative: false, value: 0 };

/** `~ ~ ~` */
export const HERE: Coordinates = { kind: 'world', x: UNMOVED, y: UNMOVED, z: UNMOVED };
export const FACING_SOUTH: Rotation = { yaw: ZERO, pitch: ZERO };

/** What an absolute coordinate is: a block's, exact, or a block's centre if it has no decimal point. */
type Precision = 'block' | 'exact' | 'centred';

const MIXED = 'Local coordinates (^) cannot be mixed with others';

function readCoordinate(reader: Reader, precision: Precision): Coordinate {
  if (reader.peek() === '^') throw reader.error('invalid-coordinates', MIXED);
  if (reader.atEnd) throw reader.expected('a coordinate');
  if (reader.accept('~')) return reader.atArgumentEnd ? UNMOVED : { relative: true, value: reader.double() };
  const start = reader.cursor;
  // The game reads the nothing between two spaces as 0.
  const value = reader.atArgumentEnd ? 0 : precision === 'block' ? reader.integer() : reader.double();
  const centred = precision === 'centred' && !reader.text.slice(start, reader.cursor).includes('.');
  return { relative: false, value: centred ? value + 0.5 : value };
}

function readLocal(reader: Reader): number {
  if (reader.atEnd) throw reader.expected('a coordinate');
  if (!reader.accept('^')) throw reader.error('invalid-coordinates', MIXED);
  return reader.atArgumentEnd ? 0 : reader.double();
}

/** Steps to the next of `count` coordinates. */
function next(reader: Reader, count: number): Reader {
  if (!reader.accept(' '))
    throw reader.error('invalid-coordinates', `Expected ${count} coordinates with spaces between them`);
  return reader;
}

const [TRIPLES, PAIRS] = [['~ ~ ~', '^ ^ ^'], ['~ ~']];

function position(across: Precision, up: Precision): GameArgument<Coordinates> {
  return argument('position', (reader): Coordinates => {
    reader.offer(TRIPLES);
    if (reader.peek() === '^')
      return {
        kind: 'local',
        left: readLocal(reader),
        up: readLocal(next(reader, 3)),
        forward: readLocal(next(reader, 3)),
      };
    const x = readCoordinate(reader, across);
    return {
      kind: 'world',
      x,
      y: readCoordinate(next(reader, 3), up),
      z: readCoordinate(next(reader, 3), across),
    };
  });
}

function column(precision: Precision): GameArgument<ColumnCoordinates> {
  return argument('column', (reader) => {
    reader.offer(PAIRS);
    return { x: readCoordinate(reader, precision), z: readCoordinate(next(reader, 2), precision) };
  });
}

/** To be rounded down once it is resolved. */
export const blockPos = position('block', 'block');
export const vec3 = position('centred', 'exact');
export const exactVec3 = position('exact', 'exact');
export const columnPos = column('block');
export const vec2 = column('centred');

export const rotation = argument<Rotation>('rotation', (reader) => {
  reader.offer(PAIRS);
  return { yaw: readCoordinate(reader, 'exact'), pitch: readCoordinate(next(reader, 2), 'exact') };
});

/** A yaw alone. */
export const angle = argument<Rotation>('rotation', (reader) => ({
  yaw: readCoordinate(reader, 'exact'),
  pitch: ZERO,
}));

export const axes = argument<readonly Axis[]>('axes', (reader) => {
  reader.offer(['x', 'y', 'z', 'xy', 'xz', 'yz', 'xyz']);
  const start = reader.cursor;
  const letters = reader.untilSpace();
  if (!/^[xyz]{0,3}$/.test(letters) || new Set(letters).size < letters.length)
    throw reader.error('invalid-choice', 'Expected some of x, y and z, each at most once', start);
  return [...letters] as Axis[];
});
