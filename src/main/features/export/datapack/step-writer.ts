import type { Operation } from '#shared/api/operations.ts';
import { ANIMATION_ACTION, LOOP_ACTION } from '#shared/api/sequences.ts';
import { loggedEvent } from '../../../engine/history/kinds/events.ts';
import { rowChange } from '../../../engine/history/kinds/rows.ts';
import { givenPlace, stepRecord } from '../../../engine/history/kinds/steps.ts';
import type { RecordView } from '../../../engine/history/record-kind.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { SCHEDULES, type Schedule } from '../../../engine/scheduler/schedule.ts';
import type { DataPack } from '../../../formats/datapack/pack.ts';
import { FUNCTION_ACTION, functionIn } from '../../../game/server/scheduled-functions.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { commandIn, taskOf } from '../../scheduling/tasks.ts';
import { dueFrame, isStarted, sequenceOf } from '../../sequences/player.ts';
import { changeLines, frameLines } from '../../sequences/script.ts';
import { STEPS } from '../../sequences/tables.ts';
import { Inexpressible, orInexpressible } from './block-lines.ts';
import { effectsOf, type RecordedStep } from './effects.ts';
import { NO_CAMERA } from './sequences.ts';
import { switchLines } from './switches.ts';
import type { Translation, Translator } from './translator.ts';

interface LabelledOperation {
  readonly label: string;
  /** Undefined for an extension's action. */
  readonly operation: Operation | undefined;
}

/** Undefined unless it is a cue, from a form or typed. */
function whyCueIsLost(operation: Operation): string | undefined {
  const typed = operation.kind === 'command' ? /^\/?cue (\w+)/.exec(operation.text)?.[1] : undefined;
  const type = operation.kind === 'cue' ? operation.cue.type : typed;
  if (type === 'camera') return NO_CAMERA;
  return type && "it is for Tickstone's window";
}

/** Writes recorded firings and inputs as the game's commands. */
export class StepWriter {
  /** Whether anything written since this was last cleared rests on how the world happened to be. */
  dependsOnWorld = false;
  private readonly workspace: Workspace;
  private readonly pack: DataPack;
  private readonly translator: Translator;
  private readonly inWorld: boolean;
  private readonly start: RecordNumber;
  /** The tokens of functions that were scheduled by lines which the game runs for itself. */
  private readonly passedOn = new Set<string>();

  /** Make it with the playhead where the pack starts. `inWorld` is for a pack that goes out inside the world. */
  constructor(workspace: Workspace, pack: DataPack, translator: Translator, inWorld: boolean) {
    this.workspace = workspace;
    this.pack = pack;
    this.translator = translator;
    this.inWorld = inWorld;
    this.start = workspace.history.playhead.position;
  }

  /** Whether the game will make this schedule itself, or finds it saved in the world. Writing it would run it twice. */
  isLeftToGame(schedule: Schedule): boolean {
    const isNew = schedule.order >= this.start;
    if (schedule.action === FUNCTION_ACTION) return isNew || this.inWorld;
    return isNew && (isStarted(schedule) || this.passedOn.has(schedule.token));
  }

  /** In the order in which they ran. A tick's inputs come after all its firings. */
  linesBetween(from: RecordNumber, to: RecordNumber): { firings: string[]; inputs: string[] } {
    const [firings, inputs]: string[][][] = [[], []];
    for (const step of this.stepsBetween(from, to)) {
      if (step.head.step === 'listener') this.pack.warnings.add("What extensions' listeners do is left out");
      else (step.head.step === 'input' ? inputs : firings).push(this.write(step));
    }
    return { firings: firings.flat(), inputs: inputs.flat() };
  }

  translate(schedule: Schedule): Translation | undefined {
    const { operation } = this.operationOf(schedule);
    return operation && this.translator.translate(this.workspace.world.levels[schedule.dimension], operation);
  }

  labelOf(schedule: Schedule): string {
    return schedule.name || this.workspace.world.scheduler.describe(schedule);
  }

  private stepsBetween(from: RecordNumber, to: RecordNumber): RecordedStep[] {
    const steps: RecordedStep[] = [];
    let records: RecordView[] | undefined;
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

  private write(step: RecordedStep): string[] {
    const { world, history, operations } = this.workspace;
    const { head, records } = step;
    const [first] = records;
    const schedule = head.step === 'schedule' ? rowChange(first, SCHEDULES)?.before : undefined;
    if (schedule && this.isLeftToGame(schedule)) return this.passOn(step, []);
    const animated = orInexpressible(() => this.animationLines(step, schedule));
    if (animated) return this.passOn(step, animated);
    const intent = schedule ? undefined : history.inputs.intent(head.subject);
    const { label, operation } = schedule
      ? this.operationOf(schedule)
      : { label: intent?.label ?? '', operation: operations.parse(intent?.operation) };

    const lost = operation && whyCueIsLost(operation);
    if (lost) return this.leaveOut(label, lost);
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
    if (translation?.schedules === false) this.passOn(step, []);
    const isRepeat = schedule !== undefined && schedule.interval > 0;
    return this.pack.pieces(label, translation?.lines ?? this.spellOut(label, step, isRepeat || !operation));
  }

  /** A frame, or the setting of the scene for a new step. Undefined for anything else. */
  private animationLines(
    { head, records }: RecordedStep,
    schedule: Schedule | undefined,
  ): string[] | undefined {
    const { translator, pack, workspace } = this;
    if (schedule?.action === ANIMATION_ACTION) {
      const { step, frame } = dueFrame(workspace.world, schedule);
      return translator.stepLines(frameLines(step, frame, pack.dataVersion));
    }
    const added =
      head.step === 'input' ? records.flatMap((record) => rowChange(record, STEPS)?.after ?? []) : [];
    if (added.length === 0) return undefined;
    return added.flatMap((step) => translator.stepLines(changeLines(step, step.atOnce, pack.dataVersion)));
  }

  private passOn({ records }: RecordedStep, lines: string[]): string[] {
    for (const record of records) {
      const { before, after } = rowChange(record, SCHEDULES) ?? {};
      if (!before && after && commandIn(after.data) === `function ${after.name}`)
        this.passedOn.add(after.token);
    }
    return lines;
  }

  /** `varies` is for what would have answered to the world anew each time. A single edit loses nothing by this. */
  private spellOut(label: string, step: RecordedStep, varies: boolean): string[] {
    this.dependsOnWorld = true;
    // A firing's first record only moves its schedule on.
    if (step.head.step === 'schedule' && step.records.length === 1) return [];
    try {
      const [{ levels }, { blocks }] = [this.workspace.world, this.translator];
      const { lines, incomplete } = effectsOf(step, levels, blocks);
      if (lines.length === 0) return this.leaveOut(label, 'the game has no command for it');
      const rest = incomplete ? ', without its entities and storage records' : '';
      const clicks = switchLines(step, levels, blocks, this.pack);
      if ((varies && clicks.length === 0) || incomplete)
        this.pack.warnings.add(
          `The game has no command for "${label}", so the pack sets the blocks that it set here${rest}`,
        );
      return [...lines, ...clicks];
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      return this.leaveOut(label, 'the game has no command for it, and it changes too many blocks to list');
    }
  }

  private operationOf(schedule: Schedule): LabelledOperation {
    const task = taskOf(schedule);
    const label = this.labelOf(schedule);
    if (schedule.action === FUNCTION_ACTION)
      return {
        label,
        operation: {
          kind: 'game',
          text: `function ${functionIn(schedule.data)}`,
          mustSucceed: false,
        },
      };
    if (schedule.action === LOOP_ACTION)
      return { label, operation: { kind: 'sequence', sequence: sequenceOf(schedule) ?? '', verb: 'start' } };
    if ('command' in task)
      return { label, operation: { kind: 'command', text: task.command, origin: givenPlace(schedule.pos) } };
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
