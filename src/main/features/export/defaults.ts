import type { ExportDefaults } from '#shared/api/files.ts';
import type { Operation } from '#shared/api/operations.ts';
import { MAIN_SEQUENCE } from '#shared/api/sequences.ts';
import { FUNCTION_ACTION } from '../../game/server/scheduled-functions.ts';
import type { Workspace } from '../../project/workspace.ts';
import { sequenceOf } from '../sequences/player.ts';
import { listSequences } from '../sequences/tables.ts';

/** The latest inputs say enough, and the export dialog waits for this. */
const MAX_INPUTS = 5000;

/** The choices that keep a project's animation, wherever its playhead is. */
export function exportDefaults({ world, history }: Workspace): ExportDefaults {
  const { lastRun, ahead } = history.playhead.timeline();
  const inputs = [
    ...Iterator.from(history.inputs.backFrom(lastRun)).take(MAX_INPUTS).toArray().reverse(),
    ...ahead,
  ];
  const hasTrigger = new Map(
    listSequences(world).map(({ name, trigger }) => [name, trigger.type !== 'none']),
  );
  let scheduled = world.scheduler
    .pending()
    .some((each) => each.action !== FUNCTION_ACTION && !sequenceOf(each));
  const buttons = new Set<string>();
  let lastEdit = 0;
  for (const { serial, tick } of inputs) {
    const operation = history.inputs.intent(serial)?.operation as Operation | undefined;
    if (operation?.kind === 'scheduleFunction') scheduled = true;
    if (operation?.kind === 'schedule' && !operation.muted) scheduled = true;
    if (operation?.kind === 'setSequence' && operation.trigger)
      hasTrigger.set(operation.sequence, operation.trigger.type !== 'none');
    if (operation?.kind === 'setSequence' && operation.trigger?.type === 'block')
      buttons.add(String(operation.trigger.pos));
    // Trying a sequence out is no part of the map.
    const isTrial =
      operation?.kind === 'sequence' || (operation?.kind === 'use' && buttons.has(String(operation.pos)));
    if (!isTrial) lastEdit = tick;
    const sequence = operation?.kind === 'animate' ? (operation.sequence ?? MAIN_SEQUENCE) : undefined;
    if (sequence && !hasTrigger.has(sequence)) hasTrigger.set(sequence, false);
  }
  const animated = scheduled || hasTrigger.size > 0;
  // Where triggers start everything, the world can hold all the edits, such as a button that was placed last.
  const waits = animated && !scheduled && [...hasTrigger.values()].every(Boolean);
  return { animated, from: waits ? lastEdit : 0 };
}
