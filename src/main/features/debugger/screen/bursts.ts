import type { Burst } from '#shared/api/players.ts';
import type { Pos } from '#shared/geometry.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { getList, getNumber, numberOf } from '#shared/nbt/tag.ts';
import type { World } from '../../../engine/world/world.ts';
import type { SentEvent } from './sent-events.ts';

export interface ParticleData {
  readonly at: Pos;
  readonly delta?: Pos;
  readonly speed?: number;
  readonly count?: number;
  /** As SNBT. */
  readonly options?: string;
}

export function burstOf(
  { record, tick, event, data }: SentEvent<ParticleData>,
  now: number,
  world: World,
): Burst {
  const { at, delta = [0, 0, 0], speed = 0, count = 0, options } = data;
  const { id: dimension } = world.levels[event.dimension ?? 0];
  const color = options === undefined ? undefined : colorIn(options);
  return { record, age: now - tick, id: event.text, dimension, at, delta, speed, count, color };
}

/** A colour is packed in an integer, or is a list of shares that begins with red, green and blue. */
function colorIn(snbt: string): string | undefined {
  const options = parseSnbtCompound(snbt);
  const key = options.has('color') ? 'color' : 'from_color';
  const shares = getList(options, key).map((share) => Math.min(1, Math.max(0, numberOf(share) ?? 0)));
  const packed =
    shares.length < 3
      ? getNumber(options, key)
      : shares.slice(0, 3).reduce((rgb, share) => (rgb << 8) | Math.round(share * 255), 0);
  return packed === undefined ? undefined : `#${(packed & 0xffffff).toString(16).padStart(6, '0')}`;
}
