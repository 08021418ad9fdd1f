import { z } from 'zod';
import type { Box } from '../geometry.ts';
import { action, boxSchema, idSchema, query, tickSchema } from './define.ts';

/** `schem` is version 3 of the Sponge format, and `schem2` version 2, which WorldEdit before 7.3 needs. */
export const SCHEMATIC_FORMATS = ['schem', 'schem2', 'litematic', 'structure', 'snbt'] as const;
export const EXPORT_FORMATS = ['world', ...SCHEMATIC_FORMATS, 'datapack'] as const;

export type SchematicFormat = (typeof SCHEMATIC_FORMATS)[number];
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const EXTENSIONS: Readonly<Record<SchematicFormat, string>> = {
  schem: '.schem',
  schem2: '.schem',
  litematic: '.litematic',
  structure: '.nbt',
  snbt: '.snbt',
};

/** How one dimension differs from what was imported. */
export interface DimensionChanges {
  readonly dimension: string;
  readonly chunks: number;
  readonly blocks: number;
  readonly blockEntities: number;
  readonly entities: number;
}

export interface ExportReport {
  readonly format: ExportFormat;
  readonly tick: number;
  /** Where it was written, in full. A preview has none. */
  readonly path?: string;
  /** For a world. */
  readonly changes?: readonly DimensionChanges[];
  /** For a world: what has changed of its packs and saved state, such as `scores`. */
  readonly saved?: readonly string[];
  /** For a schematic. */
  readonly contents?: {
    readonly box: Box;
    readonly blocks: number;
    readonly blockEntities: number;
    readonly entities: number;
  };
  /** For a data pack, alone or in a world. */
  readonly pack?: {
    readonly namespace: string;
    readonly functions: number;
    /** The sequences that have triggers, if any do. */
    readonly triggered?: readonly string[];
  };
  /** Placed blocks that the game itself does not have. */
  readonly extensionBlocks: readonly string[];
  /** What is left out, or may not work in the game. */
  readonly warnings: readonly string[];
}

export interface ExportDefaults {
  /** Whether a world without its data pack would lose an animation. */
  readonly animated: boolean;
  /** The tick from which a world's pack should play. */
  readonly from: number;
}

/** All that a report has to warn of, as sentences. */
export function warningsOf({ extensionBlocks, warnings }: ExportReport): string[] {
  const unknown = `The game needs a mod for these blocks, and without one reads them as air: ${extensionBlocks.join(', ')}`;
  return extensionBlocks.length > 0 ? [unknown, ...warnings] : [...warnings];
}

const target = z.string().min(1).max(4096);

const choices = {
  format: z.enum(EXPORT_FORMATS).optional(),
  /** By default the playhead, but 0 for a data pack and for a world with one. */
  at: tickSchema.optional(),
  /** By default the imported schematic's, grown to hold any edits. */
  box: boxSchema.optional(),
  dimension: idSchema.optional(),
  /** Puts the data pack that plays on from that tick into the world. */
  withPack: z.boolean().optional(),
};

export const filesRequests = {
  /** The target's extension decides the format if none is given. A world or a pack named `.zip` is zipped. */
  'files.export': action({ target, ...choices, force: z.boolean().optional() }).returns<ExportReport>(),
  /** What `files.export` would report, with nothing written. */
  'files.preview': action(choices).returns<ExportReport>(),
  /** An action, so that it sees a step that was added just before. */
  'files.defaults': action({}).returns<ExportDefaults>(),
  /** Refuses a target that could not be written even by force. */
  'files.checkTarget': query({ target }).returns<{ readonly exists: boolean }>(),
};
