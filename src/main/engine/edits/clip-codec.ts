// The form in which a project stores what was pasted.
import { ByteReader, ByteWriter } from '#shared/bytes.ts';
import { Clip } from '#shared/clip.ts';
import { UserError } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import { packCompound, unpackCompound } from '#shared/nbt/packed.ts';
import { Section } from '#shared/section.ts';
import { readBiomes, writeBiomes } from '../world/biomes.ts';

/** A clip without biomes keeps the first form, which every release reads. */
const PLAIN = 1;
const WITH_BIOMES = 2;

export function encodeClip(clip: Clip): Uint8Array {
  const writer = new ByteWriter();
  const writePos = (pos: Pos): void => pos.forEach((value) => writer.int(value));
  const writeEach = <Item>(items: readonly Item[], write: (item: Item) => void): void => {
    writer.uint(items.length);
    for (const item of items) write(item);
  };

  const format = clip.biomes.size > 0 ? WITH_BIOMES : PLAIN;
  writer.uint(format);
  writePos(clip.size);
  writer.uint(clip.dataVersion);
  writeEach(clip.states.slice(1), (text) => writer.text(text));
  writeEach([...clip.sections], ([index, section]) => {
    writer.uint(index);
    writer.bytes(section.pack());
  });
  writeEach(clip.blockEntities, ({ pos, nbt }) => {
    writePos(pos);
    packCompound(writer, nbt);
  });
  writeEach(clip.entities, (entity) => packCompound(writer, entity));
  writeEach(clip.ticks, ({ pos, queue, target, delay, priority }) => {
    writePos(pos);
    writer.symbol(queue);
    writer.symbol(target);
    writer.int(delay);
    writer.int(priority);
  });
  if (format === WITH_BIOMES) {
    writeEach([...clip.biomes], ([index, biomes]) => {
      writer.uint(index);
      writeBiomes(writer, biomes);
    });
  }
  if (clip.origin && clip.blockEntities.length > 0) writePos(clip.origin);
  return writer.finish();
}

export function decodeClip(bytes: Uint8Array): Clip {
  const reader = new ByteReader(bytes);
  const readPos = (): Pos => [reader.int(), reader.int(), reader.int()];
  const readEach = (read: () => unknown): void => {
    for (let left = reader.uint(); left > 0; left--) read();
  };

  const format = reader.uint();
  if (format !== PLAIN && format !== WITH_BIOMES)
    throw new UserError('These blocks were copied by a newer release of Tickstone');
  const clip = new Clip(readPos(), reader.uint());
  readEach(() => clip.intern(reader.text()));
  readEach(() => clip.sections.set(reader.uint(), Section.unpack(reader.bytes())));
  readEach(() => clip.blockEntities.push({ pos: readPos(), nbt: unpackCompound(reader) }));
  readEach(() => clip.entities.push(unpackCompound(reader)));
  readEach(() =>
    clip.ticks.push({
      pos: readPos(),
      queue: reader.symbol() === 'fluid' ? 'fluid' : 'block',
      target: reader.symbol(),
      delay: reader.int(),
      priority: reader.int(),
    }),
  );
  if (format === WITH_BIOMES) readEach(() => clip.biomes.set(reader.uint(), readBiomes(reader)));
  if (!reader.done) clip.origin = readPos();
  return clip;
}
