import { z } from 'zod';
import { action, idSchema, posSchema, query, tickSchema } from '../define.ts';
import { fileFields, gameNameSchema, nameSchema, serialSchema } from './fields.ts';

/** A probe's default: 0 to 15 from a block's power, a comparator's output, or being lit, powered or extended. */
export const SIGNAL = 'signal';
/** A probe of which block is there. */
export const BLOCK_NAME = 'block';

/** What a probe can read from an entity. The first six are in the order of its motion's columns. */
export const ENTITY_PROPERTIES = ['x', 'y', 'z', 'vx', 'vy', 'vz', 'speed'] as const;

const probeFields = { dimension: idSchema, pos: posSchema, property: idSchema, name: nameSchema };

const scoreFields = { holder: gameNameSchema, objective: gameNameSchema };

export const probeSchema = z.union([
  // One with an `entity` follows that, and its position is where that was when it was added.
  z.object({ id: serialSchema, ...probeFields, entity: idSchema.optional() }),
  z.object({ id: serialSchema, ...scoreFields, name: nameSchema }),
]);

export type Probe = z.infer<typeof probeSchema>;

export interface Edge {
  readonly tick: number;
  readonly value: string;
  readonly record: number;
  /** How many changes it stands for. Several within a tick, or within the resolution asked for, are merged. */
  readonly count: number;
}

export type Waveform = Probe & {
  /** Before the first edge. The empty text is no value: the block has no such property, or the score is unset. */
  readonly initial: string;
  readonly edges: readonly Edge[];
  /** At the playhead. */
  readonly value: string;
};

export const signalRequests = {
  /** Follows the topic `probes`. */
  'signals.probes': query({}).returns<Probe[]>(),
  /** `resolution` is in ticks. Follows the topics `probes` and `history`. */
  'signals.read': query({ from: tickSchema, to: tickSchema, resolution: z.int().min(1) }).returns<
    Waveform[]
  >(),
  'signals.add': action({
    ...probeFields,
    property: idSchema.optional(),
    name: nameSchema.optional(),
  }).returns<number>(),
  'signals.addScore': action(scoreFields).returns<number>(),
  'signals.rename': action({ id: serialSchema, name: nameSchema }).returns(),
  'signals.remove': action({ id: serialSchema }).returns(),
  /** Returns how many changes were written. The path's extension chooses VCD or CSV. */
  'signals.export': action(fileFields).returns<number>(),
};
