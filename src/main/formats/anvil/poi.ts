// Points of interest: the game's index of beds, workstations, hives and portals.
import {
  compoundList,
  getCompound,
  getCompounds,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { cellIndex } from '#shared/section.ts';
import { getVector } from '../tags.ts';
import type { ChunkEdit } from './chunk-edit.ts';

/** Drops the records of edited blocks, and has the game look at their sections again. Undefined if none is listed. */
export function invalidatePoi(root: Compound, { before, after, sections }: ChunkEdit): Compound | undefined {
  const wrapper = getCompound(root, 'Data');
  const stored = getCompound(wrapper ?? root, 'Sections');
  const changes: Record<string, Tag> = {};
  for (const sy of sections) {
    const section = getCompound(stored, String(sy));
    if (!section) continue;
    const records = getCompounds(section, 'Records').filter((record) => {
      const pos = getVector(record, 'pos');
      const [old, now] = [before, after].map(
        (chunk) => pos && chunk.sections.get(sy)?.get(cellIndex(...pos)),
      );
      return old === now;
    });
    changes[sy] = tag.compound(withTags(section, { Valid: tag.byte(0), Records: compoundList(records) }));
  }
  if (!stored || Object.keys(changes).length === 0) return undefined;
  const body = withTags(wrapper ?? root, { Sections: tag.compound(withTags(stored, changes)) });
  return wrapper ? withTags(root, { Data: tag.compound(body) }) : body;
}
