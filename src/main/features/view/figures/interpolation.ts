// The game's client glides a display to each new place and transformation. That is no part of the world's state, so
// it is worked out from the recent past, and shows at any tick that the playhead is put at.
import { asCompound, EMPTY_COMPOUND, getNumber, tag, type Compound } from '#shared/nbt/tag.ts';
import { blendPoses, POSE, samePose, type Pose } from '#shared/poses.ts';
import { changedDocument, patchOf } from '../../../engine/history/kinds/documents.ts';
import { applyPatch, Drafts, patchFits, type TagPatch } from '../../../engine/tag-patches/patch.ts';
import type { Entity } from '../../../game/entities/entity.ts';
import { MOTION, moveIn } from '../../../game/entities/table/motion-record.ts';
import type { Motion } from '../../../game/entities/table/rows.ts';
import { motionOf } from '../../../game/entities/table/stored-entities.ts';
import { INTERPOLATION_DELAY } from '../../../game/entities/types/technical.ts';
import type { Past } from '../../debugger/past/past.ts';
import { PerBatch, segmentsOf, type Segment } from '../../debugger/past/segments.ts';
import { forEachRecord, startOfTick } from '../../debugger/past/time-points.ts';
import { placeIn, transformationIn } from './entity-poses.ts';

/** In ticks. A glide that began longer ago is shown as over. */
const LONGEST_GLIDE = 1200;

/** A change of data, or else a move from `before`. */
interface Change {
  readonly tick: number;
  readonly patch?: TagPatch;
  readonly before?: Motion;
}

/** A display as a tick left it. */
interface Keyframe {
  readonly tick: number;
  readonly motion: Motion;
  readonly data: Compound;
}

const durationIn = (data: Compound, key: string): number => Math.max(getNumber(data, key) ?? 0, 0);

/** The longer of its two, with any wait before it. 0 for anything but a display. */
export function glideTicksOf({ type, data }: Entity): number {
  if (!type.fields.has('transformation')) return 0;
  const shaping = durationIn(data, INTERPOLATION_DELAY) + durationIn(data, 'interpolation_duration');
  return Math.max(durationIn(data, 'teleport_duration'), shaping);
}

export class Interpolation {
  private readonly past: Past;
  private readonly changes = new PerBatch((segment) => this.changesIn(segment));

  constructor(past: Past) {
    this.past = past;
  }

  /** Of those that have changed lately. */
  posesAt(tick: number, displays: readonly Entity[]): Map<Entity, Pose> {
    const poses = new Map<Entity, Pose>();
    if (displays.length === 0) return poses;
    const { recording } = this.past;
    const reach = ticksBack(displays.reduce((most, display) => Math.max(most, glideTicksOf(display)), 0));
    const from = startOfTick(recording, tick - reach);
    const batches = segmentsOf(recording, 0, this.past.upTo())
      .filter(({ to }) => to > from)
      .map((segment) => this.changes.of(segment));
    for (const display of displays) {
      const since = tick - ticksBack(glideTicksOf(display));
      const changes = batches
        .flatMap((batch) => batch.get(display.id) ?? [])
        .filter((each) => each.tick >= since);
      if (changes.length > 0)
        poses.set(display, poseAt(tick, keyframesOf(display, changes), display.type.version));
    }
    return poses;
  }

  private changesIn(segment: Segment): Map<string, Change[]> {
    const changes = new Map<string, Change[]>();
    const add = (id: string, change: Change): unknown =>
      changes.get(id)?.push(change) ?? changes.set(id, [change]);
    forEachRecord(segment, (record, tick) => {
      const patched = changedDocument(record, this.past.entities.table.rows.data);
      if (patched) add(patched, { tick, patch: patchOf(record) });
      const move = record.kind === MOTION ? moveIn(record) : undefined;
      if (move?.type.endsWith('_display')) add(move.id, { tick, before: move.before });
    });
    return changes;
  }
}

/** A glide may begin in the middle of those before it. */
function ticksBack(glideTicks: number): number {
  return Math.min(3 * glideTicks, LONGEST_GLIDE);
}

/** Takes the changes back from the present. The oldest comes first, and is at rest. */
function keyframesOf(display: Entity, changes: readonly Change[]): Keyframe[] {
  // One from a file or from the editor was there before its first record.
  const stored = display.identity.adopted ? display.level.entities.stored.get(display.id) : undefined;
  const keyframes: Keyframe[] = [];
  let motion: Motion | undefined = display.motion;
  let data: Compound | undefined = display.data;
  for (const { tick, patch, before } of changes.toReversed()) {
    if (!motion || !data) return keyframes.reverse();
    if (keyframes.at(-1)?.tick !== tick) keyframes.push({ tick, motion, data });
    if (patch) data = undone(data, patch, stored);
    else motion = before ?? (stored && motionOf(stored, display.level.index, false));
  }
  if (motion && data) keyframes.push({ tick: -Infinity, motion, data });
  return keyframes.reverse();
}

/** In the middle of a step the data may be ahead of its records. A display summoned bare had none at first. */
function undone(data: Compound, patch: TagPatch, stored: Compound | undefined): Compound | undefined {
  const root = tag.compound(data);
  return patchFits(root, patch, 'backwards')
    ? (asCompound(applyPatch(root, patch, 'backwards', new Drafts())) ?? stored ?? EMPTY_COMPOUND)
    : stored;
}

function poseAt(now: number, keyframes: readonly Keyframe[], version: number): Pose {
  const [first] = keyframes;
  const follow = (key: string, read: (keyframe: Keyframe) => Pose, delayKey?: string): Pose => {
    let glide = { from: read(first), to: read(first), start: first.tick, ticks: 0 };
    const at = (tick: number): Pose =>
      glide.ticks > 0
        ? blendPoses(glide.from, glide.to, Math.max(tick - glide.start, 0) / glide.ticks)
        : glide.to;
    for (const keyframe of keyframes) {
      const to = read(keyframe);
      if (samePose(to, glide.to)) continue;
      const { tick, data } = keyframe;
      const delay = (delayKey && getNumber(data, delayKey)) || 0;
      glide = { from: at(tick), to, start: tick + delay, ticks: durationIn(data, key) };
    }
    return at(now);
  };
  const place = follow('teleport_duration', ({ motion }) => placeIn(motion));
  const shaped = follow(
    'interpolation_duration',
    ({ data }) => [...place, ...transformationIn(data, version)],
    INTERPOLATION_DELAY,
  );
  return [...place, ...shaped.slice(POSE.translation)];
}
