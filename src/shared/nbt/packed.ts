// The form that tags take inside history batches. The game's own binary form is in `main/formats`.
import type { ByteReader, ByteWriter } from '../bytes.ts';
import type { Compound, Tag, TagType } from './tag.ts';

export function packCompound(writer: ByteWriter, compound: Compound): void {
  writer.uint(compound.size);
  for (const [key, value] of compound) {
    writer.symbol(key);
    packTag(writer, value);
  }
}

export function unpackCompound(reader: ByteReader): Compound {
  const compound = new Map<string, Tag>();
  for (let left = reader.uint(); left > 0; left--) compound.set(reader.symbol(), unpackTag(reader));
  return compound;
}

export function packTag(writer: ByteWriter, tag: Tag): void {
  writer.symbol(tag.type);
  switch (tag.type) {
    case 'byte':
    case 'short':
    case 'int':
      return writer.int(tag.value);
    case 'float':
    case 'double':
      return writer.float(tag.value);
    case 'long':
      return writer.text(tag.value.toString());
    case 'string':
      return writer.symbol(tag.value);
    case 'compound':
      return packCompound(writer, tag.value);
    case 'list':
      writer.symbol(tag.of ?? '');
      writer.uint(tag.value.length);
      return tag.value.forEach((item) => packTag(writer, item));
    default:
      return writer.bytes(new Uint8Array(tag.value.buffer, tag.value.byteOffset, tag.value.byteLength));
  }
}

export function unpackTag(reader: ByteReader): Tag {
  const type = reader.symbol() as TagType;
  switch (type) {
    case 'byte':
    case 'short':
    case 'int':
      return { type, value: reader.int() };
    case 'float':
    case 'double':
      return { type, value: reader.float() };
    case 'long':
      return { type, value: BigInt(reader.text()) };
    case 'string':
      return { type, value: reader.symbol() };
    case 'compound':
      return { type, value: unpackCompound(reader) };
    case 'list': {
      const of = reader.symbol() as TagType | '';
      const value: Tag[] = [];
      for (let left = reader.uint(); left > 0; left--) value.push(unpackTag(reader));
      return of ? { type, value, of } : { type, value };
    }
    case 'byteArray':
      return { type, value: new Int8Array(reader.bytes()) };
    case 'intArray':
      return { type, value: new Int32Array(new Uint8Array(reader.bytes()).buffer) };
    case 'longArray':
      return { type, value: new BigInt64Array(new Uint8Array(reader.bytes()).buffer) };
  }
}
