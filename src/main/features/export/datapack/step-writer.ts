import type { Operation } from '#shared/api/operations.ts';
import { loggedEvent } from '../../../engine/history/kinds/events.ts';
import { rowChange } from '../../../engine/history/kinds/rows.ts';
import { stepRecord } from '../../../engine/history/kinds/steps.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { SCHEDULES, type Schedule } from '../../../engine/scheduler/schedule.ts';
import type { DataPack } from '../../../formats/datapack/pack.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { taskOf } from '../../scheduling/tasks.ts';
import { Inexpressible } from './block-lines.ts';
import { effectsOf, type Step } from './effects.ts';
import { switchLines } from './switches.ts';
import type { Translation, Translator } from './translator.ts';

interface Deed {
  readonly label: string;
  /** Undefined for an extension's action. */
  readonly operation: Operation | undefined;
}

/** Writes recorded firings and inputs as the game's commands. */
export class StepWriter {
  /** Whether anything written since this was last cleared rests on how the world happened to be. */
  dependsOnWorld = false;
  private readonly workspace: Workspace;
  private readonly pack: DataPack;
  private readonly translator: Translator;

  constructor(workspace: Workspace, pack: DataPack, translator: Translator) {
    this.workspace = workspace;
    this.pack = pack;
    this.translator = translator;
  }

  /** In the order in which they ran. */
  linesBetween(from: RecordNumber, to: RecordNumber): string[] {
    return this.stepsBetween(from, to).flatMap((step) => {
      if (step.head.step !== 'listener') return this.write(step);
      this.pack.warnings.add("What extensions' listeners do is left out");
      return [];
    });
  }

  translate(schedule: Schedule): Translation | undefined {
    const { operation } = this.deedOf(schedule);
    return operation && this.translator.translate(this.workspace.world.levels[schedule.dimension], operation);
  }

  labelOf(schedule: Schedule): string {
    return schedule.name || this.workspace.world.scheduler.describe(schedule);
  }

  private stepsBetween(from: RecordNumber, to: RecordNumber): Step[] {
    const steps: Step[] = [];
    let records: Step['records'][number][] | undefined;
    for (const record of this.workspace.history.recording.cursors(from, to)) {
      while (record.next()) {
        const head = stepRecord(record);
        if (!head) records?.push(record.snapshot());
        else if (['input', 'schedule', 'listener'].includes(head.step))
          steps.push({ head, records: (records = []) });
        else records = undefined;
      }
    }
    return steps;
  }

  private write(step: Step): string[] {
    const { world, history, operations } = this.workspace;
    const { head, records } = step;
    const [first] = records;
    const schedule = head.step === 'schedule' ? rowChange(first, SCHEDULES)?.before : undefined;
    const intent = schedule ? undefined : history.inputs.intent(head.subject);
    const { label, operation } = schedule
      ? this.deedOf(schedule)
      : { label: intent?.label ?? '', operation: operations.parse(intent?.operation) };

    const failure = records
      .map(loggedEvent)
      .find((event) => event && /^(error|input\.skipped)$/.test(event.type));
    if (failure && records.length <= 2) return this.leaveOut(label, `it fails (${failure.text})`);
    if (schedule && !world.scheduler.actions.has(schedule.action))
      return this.leaveOut(label, 'its extension is not loaded');

    const translation = operation && this.translator.translate(world.levels[head.dimension], operation);
    if (translation?.schedulesOnCondition) {
      this.dependsOnWorld = true;
      this.pack.warnings.add(
        `"${label}" schedules or cancels on a condition, which is decided as it fell out here`,
      );
    }
    return this.pack.bundle(label, translation?.lines ?? this.spellOut(label, step));
  }

  private spellOut(label: string, step: Step): string[] {
    this.dependsOnWorld = true;
    // A firing's first record only moves its schedule on.
    if (step.head.step === 'schedule' && step.records.length === 1) return [];
    try {
      const [{ levels }, { blocks }] = [this.workspace.world, this.translator];
      const { lines, incomplete } = effectsOf(step, levels, blocks);
      if (lines.length === 0) return this.leaveOut(label, 'the game has no command for it');
      const rest = incomplete ? ', without its entities and storage records' : '';
      this.pack.warnings.add(
        `The game has no command for "${label}", so the pack sets the blocks that it set here${rest}`,
      );
      return [...lines, ...switchLines(step, levels, blocks, this.pack)];
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      return this.leaveOut(label, 'the game has no command for it, and it changes too many blocks to list');
    }
  }

  private deedOf(schedule: Schedule): Deed {
    const task = taskOf(schedule);
    const label = this.labelOf(schedule);
    if ('command' in task)
      return { label, operation: { kind: 'command', text: task.command, origin: schedule.pos } };
    return {
      label,
      operation: 'operation' in task ? this.workspace.operations.parse(task.operation) : undefined,
    };
  }

  private leaveOut(label: string, reason: string): string[] {
    this.pack.warnings.add(`"${label}" is left out: ${reason}`);
    return [];
  }
}
