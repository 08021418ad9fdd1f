import { UserError } from './errors.ts';

const scratch = new DataView(new ArrayBuffer(8));
const scratchBytes = new Uint8Array(scratch.buffer);

/** Builds the compact binary form in which sections and history are stored. */
export class ByteWriter {
  private buffer: Uint8Array;
  private length = 0;
  private readonly symbols = new Map<string, number>();
  private readonly objects = new Map<object, number>();

  constructor(capacity = 1024) {
    this.buffer = new Uint8Array(capacity);
  }

  /** A whole number from 0 to 2^53, seven bits to a byte. */
  uint(value: number): void {
    if (this.length + 8 > this.buffer.length) this.reserve(8);
    while (value > 127) {
      this.buffer[this.length++] = (value & 127) | 128;
      value = value <= 0x7fffffff ? value >> 7 : Math.floor(value / 128);
    }
    this.buffer[this.length++] = value;
  }

  int(value: number): void {
    this.uint(value < 0 ? -2 * value - 1 : 2 * value);
  }

  float(value: number): void {
    scratch.setFloat64(0, value);
    this.uint(8);
    this.reserve(8);
    // For so few bytes, a loop is quicker than `set`.
    for (let at = 0; at < 8; at++) this.buffer[this.length++] = scratchBytes[at];
  }

  /** Written by UTF-16 unit, so that lone surrogates survive. */
  text(value: string): void {
    this.uint(value.length);
    for (let i = 0; i < value.length; i++) this.uint(value.charCodeAt(i));
  }

  /** Text that is likely to recur: it is spelled out once, then referred to. */
  symbol(value: string): void {
    const known = this.symbols.get(value);
    this.uint(known ?? this.symbols.size);
    if (known !== undefined) return;
    this.symbols.set(value, this.symbols.size);
    this.text(value);
  }

  /** The same for an object that never changes. The reader gets one object too. */
  shared<Value extends object>(value: Value, write: (writer: this, value: Value) => void): void {
    const known = this.objects.get(value);
    this.uint(known ?? this.objects.size);
    if (known !== undefined) return;
    this.objects.set(value, this.objects.size);
    write(this, value);
  }

  bytes(value: Uint8Array): void {
    this.uint(value.length);
    this.raw(value);
  }

  /** Without its length. */
  raw(value: Uint8Array): void {
    this.reserve(value.length);
    this.buffer.set(value, this.length);
    this.length += value.length;
  }

  finish(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }

  private reserve(extra: number): void {
    if (this.length + extra <= this.buffer.length) return;
    const grown = new Uint8Array(2 * (this.length + extra));
    grown.set(this.buffer);
    this.buffer = grown;
  }
}

export class ByteReader {
  private readonly buffer: Uint8Array;
  private offset = 0;
  private readonly symbols: string[] = [];
  private readonly objects: unknown[] = [];

  constructor(buffer: Uint8Array) {
    this.buffer = buffer;
  }

  get done(): boolean {
    return this.offset >= this.buffer.length;
  }

  uint(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      if (this.offset >= this.buffer.length) throw cutShort();
      const byte = this.buffer[this.offset++];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  int(): number {
    const folded = this.uint();
    if (folded <= 0x7fffffff) return (folded >> 1) ^ -(folded & 1);
    return folded % 2 ? -(folded + 1) / 2 : folded / 2;
  }

  float(): number {
    scratchBytes.set(this.bytes());
    return scratch.getFloat64(0);
  }

  text(): string {
    let value = '';
    for (let left = this.uint(); left > 0; left--) value += String.fromCharCode(this.uint());
    return value;
  }

  symbol(): string {
    const index = this.uint();
    if (index === this.symbols.length) this.symbols.push(this.text());
    if (index >= this.symbols.length) throw cutShort();
    return this.symbols[index];
  }

  shared<Value>(read: (reader: this) => Value): Value {
    const index = this.uint();
    if (index === this.objects.length) this.objects.push(read(this));
    if (index >= this.objects.length) throw cutShort();
    return this.objects[index] as Value;
  }

  /** A view of the underlying buffer, not a copy. */
  bytes(): Uint8Array {
    const length = this.uint();
    if (this.offset + length > this.buffer.length) throw cutShort();
    return this.buffer.subarray(this.offset, (this.offset += length));
  }
}

function cutShort(): UserError {
  return new UserError('Stored data is damaged: it ends too soon');
}
