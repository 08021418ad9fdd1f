import { constants, deflateSync, inflateSync } from 'node:zlib';
import type { ClipView } from '#shared/api/editing.ts';
import type { Clip } from '#shared/clip.ts';
import { MAX_PREVIEW_SECTIONS } from '#shared/editing/limits.ts';
import { UserError } from '#shared/errors.ts';
import { decodeClip, encodeClip } from '../../engine/edits/clip-codec.ts';
import { sectionAt } from '../../engine/edits/clips.ts';
import type { World } from '../../engine/world/world.ts';
import { upgradeClip } from '../../formats/schematics/upgrade-clip.ts';
import type { Attachments } from '../../store/attachments.ts';

/** More than the largest clip needs, and a bound on what a hostile file can unpack to. */
const MAX_CLIP_BYTES = 2 ** 30;

export function packClip(clip: Clip): Uint8Array {
  return deflateSync(encodeClip(clip), { level: constants.Z_BEST_SPEED });
}

export function unpackClip(bytes: Uint8Array): Clip {
  return decodeClip(inflateSync(bytes, { maxOutputLength: MAX_CLIP_BYTES }));
}

/** In this world's game version. The user is warned of whatever could not be carried over. */
export function adaptClip(original: Clip, world: World): Clip {
  const { clip, warnings } = upgradeClip(original, world.catalog);
  for (const warning of warnings) world.warn(warning);
  return clip;
}

export function viewOf(clip: Clip): ClipView {
  const shown = clip.sections.size <= MAX_PREVIEW_SECTIONS ? [...clip.sections] : [];
  return {
    size: clip.size,
    entities: clip.entities.length,
    hasBiomes: clip.biomes.size > 0,
    states: clip.states,
    sections: shown.map(([index, section]) => ({ pos: sectionAt(clip, index), packed: section.pack() })),
  };
}

/** The clips that a project's inputs and schedules paste. */
export class StoredClips {
  private readonly attachments: Attachments;
  /** Nearly always the one wanted next. */
  private latest: { readonly digest: string; readonly clip: Clip } | undefined;

  constructor(attachments: Attachments) {
    this.attachments = attachments;
  }

  add(clip: Clip): string {
    const digest = this.attachments.add(packClip(clip));
    this.latest = { digest, clip };
    return digest;
  }

  read(digest: string): Clip {
    if (!this.attachments.has(digest)) throw new UserError(`This project holds no clip ${digest}`);
    if (this.latest?.digest !== digest)
      this.latest = { digest, clip: unpackClip(this.attachments.read(digest)) };
    return this.latest.clip;
  }
}
