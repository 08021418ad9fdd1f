// A region file or a bare chunk, away from its world.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '#shared/errors.ts';
import type { ChunkPos } from '#shared/geometry.ts';
import { getCompound, getNumber, type Compound } from '#shared/nbt/tag.ts';
import {
  HEADER_SECTORS,
  parseRegionName,
  RegionFile,
  regionName,
  SECTOR_BYTES,
  slotOf,
  type Files,
} from '../anvil/region.ts';
import { RegionPatch } from '../anvil/write-region.ts';
import { unknownKind } from '../faults.ts';
import { readWholeFile } from '../nbt/nbt-file.ts';
import type { Layer } from './layout.ts';
import { fileInMemory, fileOnDisk, type WorldFile } from './world-file.ts';

/** Where a chunk says that it is. */
export function placeOfChunk(root: Compound): ChunkPos | undefined {
  const body = getCompound(root, 'Level') ?? root;
  const position = root.get('Position');
  const [cx, cz] =
    position?.type === 'intArray' ? position.value : [getNumber(body, 'xPos'), getNumber(body, 'zPos')];
  return cx === undefined || cz === undefined ? undefined : [cx | 0, cz | 0];
}

function layerOf(root: Compound): Layer {
  if (root.has('Position') && root.has('Entities')) return 'entities';
  return getCompound(getCompound(root, 'Data') ?? root, 'Sections') ? 'poi' : 'region';
}

function openRegion(location: string, bytes: Buffer): RegionFile {
  const beside = (name: string): string => join(dirname(location), name);
  const files: Files = {
    has: (name) => existsSync(beside(name)),
    read: (name, offset = 0, length = Infinity) =>
      (name === '' ? bytes : readWholeFile(beside(name))).subarray(offset, offset + length),
  };
  return new RegionFile(files, '', parseRegionName(basename(location)) ?? [0, 0]);
}

/** Undefined if it has no sound chunk to go by. */
export function layerOfRegion(location: string): Layer | undefined {
  const first = firstSoundChunk(openRegion(location, readWholeFile(location)));
  return first && layerOf(first.root);
}

/** What the region is and where it lies come from its chunks, since the file may have been renamed. */
export function filesOfRegion(location: string): WorldFile[] {
  const folder = dirname(location);
  const bytes = readWholeFile(location);
  const region = openRegion(location, bytes);
  const first = firstSoundChunk(region);
  if (!first && !/\.mca$/i.test(location)) throw unknownKind();
  if (bytes.length > 0 && bytes.length < HEADER_SECTORS * SECTOR_BYTES) {
    throw new UserError('it is cut off: it is shorter than the header of a region');
  }

  const stated = first && placeOfChunk(first.root);
  const isInItsSlot = first && stated && slotOf(...stated) === slotOf(...first.at);
  const trusted = stated && (isInItsSlot || !parseRegionName(basename(location)));
  const [rx, rz] = trusted ? stated.map((value) => value >> 5) : [region.rx, region.rz];
  const layer = first ? layerOf(first.root) : 'region';
  const externals = readdirSync(folder).filter((name) => {
    const [, cx, cz] = /^c\.(-?\d+)\.(-?\d+)\.mcc$/.exec(name) ?? [];
    return cx && Number(cx) >> 5 === rx && Number(cz) >> 5 === rz;
  });
  return [
    fileInMemory(`${layer}/${regionName(rx, rz)}`, bytes.length, () => bytes),
    ...externals.sort().map((name) => fileOnDisk(`${layer}/${name}`, join(folder, name))),
  ];
}

function firstSoundChunk(region: RegionFile): { at: ChunkPos; root: Compound } | undefined {
  for (const at of region.chunks()) {
    try {
      const root = region.read(...at);
      if (root) return { at, root };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }
  return undefined;
}

export function filesOfChunk(root: Compound, [cx, cz]: ChunkPos): WorldFile[] {
  const patch = new RegionPatch();
  patch.set(cx, cz, root);
  const files = patch.files(`${layerOf(root)}/${regionName(cx >> 5, cz >> 5)}`);
  return [...files].flatMap(([path, bytes]) =>
    bytes ? [fileInMemory(path, bytes.length, () => bytes)] : [],
  );
}
