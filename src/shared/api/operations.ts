import { z } from 'zod';
import { chunkOperations } from './chunks.ts';
import { containerOperations } from './containers.ts';
import { cueOperations } from './cues.ts';
import { datapackOperations } from './datapacks.ts';
import { editingOperations } from './editing-operations.ts';
import { extensionOperations } from './extensions.ts';
import { fieldOperations } from './fields.ts';
import { functionOperations } from './functions.ts';
import { gameOperations } from './game.ts';
import { schedulingOperations } from './scheduling.ts';
import { sequenceOperations } from './sequences.ts';
import { simulationOperations } from './simulation.ts';
import { storageOperations } from './storages.ts';
import { testingOperations } from './testing.ts';

/**
 * Everything that can be done to a world, by a tool, a command or a schedule alike. Projects store
 * operations as their inputs, so a kind or a field is never renamed or removed.
 */
export const operationSchema = z.discriminatedUnion('kind', [
  ...editingOperations,
  ...chunkOperations,
  ...containerOperations,
  ...schedulingOperations,
  ...sequenceOperations,
  ...simulationOperations,
  ...functionOperations,
  ...datapackOperations,
  ...gameOperations,
  ...testingOperations,
  ...storageOperations,
  ...fieldOperations,
  ...cueOperations,
  ...extensionOperations,
]);

export type Operation = z.infer<typeof operationSchema>;
export type OperationOf<Kind extends Operation['kind']> = Extract<Operation, { kind: Kind }>;
