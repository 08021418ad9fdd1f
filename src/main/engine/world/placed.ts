import type { ByteReader, ByteWriter } from '#shared/bytes.ts';
import type { Pos } from '#shared/geometry.ts';
import type { WordingContext } from '../history/record-kind.ts';
import type { RowKey } from '../ports.ts';

/** A row that belongs somewhere in the world. */
export interface Placed {
  readonly dimension: number;
  readonly pos: Pos;
}

export function placeKey(dimension: number, x: number, y: number, z: number): string {
  return `${dimension} ${x} ${y} ${z}`;
}

export function placeOfKey(key: RowKey): Placed {
  const [dimension, x, y, z] = String(key).split(' ').map(Number);
  return { dimension, pos: [x, y, z] };
}

export function writePlace(writer: ByteWriter, { dimension, pos }: Placed): void {
  writer.uint(dimension);
  writer.int(pos[0]);
  writer.int(pos[1]);
  writer.int(pos[2]);
}

export function readPlace(reader: ByteReader): Placed {
  return { dimension: reader.uint(), pos: [reader.int(), reader.int(), reader.int()] };
}

/** As an event gives it. */
export function describePlace(
  { dimension, pos }: Placed,
  context: WordingContext,
): { dimension: string; pos: Pos } {
  return { dimension: context.dimensionId(dimension), pos };
}
