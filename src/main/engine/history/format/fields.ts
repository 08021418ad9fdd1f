// The stored form of records' integers. It needs only each kind's layout, so any thread can write it.
import { ByteWriter, type ByteReader } from '#shared/bytes.ts';
import { UserError } from '#shared/errors.ts';
import type { EncodedBatch, KindLayout } from '../../ports.ts';
import {
  CAUSE,
  DIMENSION,
  HEAD,
  KIND_BITS,
  KIND_MASK,
  MAX_VALUES,
  STRIDE,
  VALUES,
  X,
  Y,
  Z,
} from './layout.ts';

// A record starts with its kind's place in the batch's list, above these flags.
/** Its cause is that of the record before, and is not written. */
const SAME_CAUSE = 1;
/** It lies within `NEAR` of the last placed record on each axis, so its place takes one byte. */
const IS_NEAR = 2;
/** Its source line differs from that of the record before. */
const NEW_LINE = 4;
const FLAG_BITS = 3;

const NEAR = 2;
const NEAR_WIDTH = 2 * NEAR + 1;

/** A batch's stored bytes, before compression. */
export function finishEncoding({ head, fields, kinds }: EncodedBatch): Uint8Array {
  const writer = new ByteWriter(head.length + fields.length);
  writer.raw(head);
  encodeFields(writer, fields, kinds);
  return writer.finish();
}

function encodeFields(writer: ByteWriter, fields: Int32Array, kinds: readonly KindLayout[]): void {
  const slots = new Uint8Array(KIND_MASK + 1);
  kinds.forEach(({ id }, slot) => (slots[id] = slot));
  const previous = new Int32Array(kinds.length * MAX_VALUES);
  let [dimension, x, y, z, cause, line] = [0, 0, 0, 0, 0, 0];
  for (let at = 0; at < fields.length; at += STRIDE) {
    const slot = slots[fields[at + HEAD] & KIND_MASK];
    const { placed, values } = kinds[slot];
    const dx = fields[at + X] - x;
    const dy = fields[at + Y] - y;
    const dz = fields[at + Z] - z;
    const near = Math.abs(dx) <= NEAR && Math.abs(dy) <= NEAR && Math.abs(dz) <= NEAR;

    let head = slot << FLAG_BITS;
    if (fields[at + CAUSE] === cause + 1) head |= SAME_CAUSE;
    if (placed && near && fields[at + DIMENSION] === dimension) head |= IS_NEAR;
    if (fields[at + HEAD] >>> KIND_BITS !== line) head |= NEW_LINE;
    cause = fields[at + CAUSE];
    line = fields[at + HEAD] >>> KIND_BITS;
    writer.uint(head);
    if (!(head & SAME_CAUSE)) writer.uint(cause);
    if (head & NEW_LINE) writer.uint(line);

    if (placed) {
      if (head & IS_NEAR) {
        writer.uint(((dx + NEAR) * NEAR_WIDTH + dy + NEAR) * NEAR_WIDTH + dz + NEAR);
      } else {
        // The lowest bit says whether a dimension follows.
        const moved = fields[at + DIMENSION] !== dimension;
        dimension = fields[at + DIMENSION];
        writer.int(dx);
        writer.int(2 * dy + Number(moved));
        writer.int(dz);
        if (moved) writer.uint(dimension);
      }
      x += dx;
      y += dy;
      z += dz;
    }

    for (let index = 0; index < values.length; index++) {
      const value = fields[at + VALUES + index];
      const coding = values[index];
      if (coding === 'unsigned') writer.uint(value >>> 0);
      else if (coding === 'signed') writer.int(value);
      else {
        writer.int(value - previous[slot * MAX_VALUES + index]);
        previous[slot * MAX_VALUES + index] = value;
      }
    }
  }
}

export function decodeFields(reader: ByteReader, fields: Int32Array, kinds: readonly KindLayout[]): void {
  const previous = new Int32Array(kinds.length * MAX_VALUES);
  let [dimension, x, y, z, cause, line] = [0, 0, 0, 0, 0, 0];
  for (let at = 0; at < fields.length; at += STRIDE) {
    const head = reader.uint();
    const slot = head >>> FLAG_BITS;
    if (slot >= kinds.length) throw new UserError('The history is damaged: a record has no kind');
    const { id, placed, values } = kinds[slot];
    cause = head & SAME_CAUSE ? cause + 1 : reader.uint();
    if (head & NEW_LINE) line = reader.uint();
    fields[at + HEAD] = id | (line << KIND_BITS);
    fields[at + CAUSE] = cause;

    if (placed) {
      if (head & IS_NEAR) {
        const packed = reader.uint();
        x += Math.floor(packed / NEAR_WIDTH ** 2) - NEAR;
        y += (Math.floor(packed / NEAR_WIDTH) % NEAR_WIDTH) - NEAR;
        z += (packed % NEAR_WIDTH) - NEAR;
      } else {
        x += reader.int();
        const dyAndMoved = reader.int();
        y += Math.floor(dyAndMoved / 2);
        z += reader.int();
        if (dyAndMoved & 1) dimension = reader.uint();
      }
      fields[at + DIMENSION] = dimension;
      fields[at + X] = x;
      fields[at + Y] = y;
      fields[at + Z] = z;
    }

    for (let index = 0; index < values.length; index++) {
      const coding = values[index];
      let value = coding === 'unsigned' ? reader.uint() : reader.int();
      if (coding === 'delta') value = previous[slot * MAX_VALUES + index] += value;
      fields[at + VALUES + index] = value;
    }
  }
}
