import type { ByteReader, ByteWriter } from '#shared/bytes.ts';
import { packTag, unpackTag } from '#shared/nbt/packed.ts';
import { patchMisfit, type ListEdit, type TagPatch } from './patch.ts';

// A patch starts with one of these. A replacement has either or both of the first two.
const HAS_BEFORE = 1;
const HAS_AFTER = 2;
const COMPOUND = 4;
const LIST = 5;
/** Within a list: items to pass over. */
const PASS = 0;

export function writePatch(writer: ByteWriter, patch: ListEdit): void {
  if (typeof patch === 'number') {
    writer.uint(PASS);
    writer.uint(patch);
  } else if (patch.type === 'replace') {
    writer.uint((patch.before ? HAS_BEFORE : 0) | (patch.after ? HAS_AFTER : 0));
    if (patch.before) packTag(writer, patch.before);
    if (patch.after) packTag(writer, patch.after);
  } else if (patch.type === 'compound') {
    writer.uint(COMPOUND);
    writer.uint(patch.entries.size);
    for (const [key, entry] of patch.entries) {
      writer.symbol(key);
      writePatch(writer, entry);
    }
  } else {
    writer.uint(LIST);
    writer.uint(patch.edits.length);
    for (const edit of patch.edits) writePatch(writer, edit);
  }
}

export function readPatch(reader: ByteReader, form = reader.uint()): TagPatch {
  if (form === COMPOUND) {
    const entries = new Map<string, TagPatch>();
    for (let left = reader.uint(); left > 0; left--) entries.set(reader.symbol(), readPatch(reader));
    return { type: 'compound', entries };
  }
  if (form === LIST) {
    const edits: ListEdit[] = [];
    for (let left = reader.uint(); left > 0; left--) {
      const next = reader.uint();
      edits.push(next === PASS ? reader.uint() : readPatch(reader, next));
    }
    return { type: 'list', edits };
  }
  if (form === PASS || form > LIST) throw patchMisfit();
  const before = form & HAS_BEFORE ? unpackTag(reader) : undefined;
  return { type: 'replace', before, after: form & HAS_AFTER ? unpackTag(reader) : undefined };
}
