import { Interruption, messageOf } from '#shared/errors.ts';
import type { InputRun } from '../ports.ts';
import type { Level } from '../world/level.ts';
import type { World } from '../world/world.ts';
import type { Inputs, Intent } from './inputs.ts';
import type { RecordNumber } from './records.ts';

/** Carries out an intent's operation. */
export type Perform = (level: Level, operation: unknown) => unknown;

/** Runs inputs at the end of a recording, and notes each run. `previous` is the id of the run before it. */
export class InputRunner {
  private readonly world: World;
  private readonly inputs: Inputs;
  private readonly performOperation: Perform;

  constructor(world: World, inputs: Inputs, perform: Perform) {
    this.world = world;
    this.inputs = inputs;
    this.performOperation = perform;
  }

  /** One that fails or changes nothing leaves no trace, and so has no run. */
  run(serial: number, intent: Intent, previous: number | null): { value: unknown; run?: InputRun } {
    const { journal } = this.world;
    const start = journal.sink.length;
    try {
      const value = this.perform(serial, intent);
      journal.flush();
      // The first record only opens the step.
      if (journal.sink.length > start + 1) return { value, run: this.note(previous, serial, start, null) };
      journal.rollBack(start);
      return { value };
    } catch (error) {
      if (!(error instanceof Interruption)) journal.rollBack(start);
      throw error;
    }
  }

  /** For one that was made on another future, and may no longer apply. */
  runCarried(serial: number, previous: number | null): InputRun {
    const intent = this.inputs.intent(serial);
    let problem = 'it changes nothing';
    try {
      const { run } = this.run(serial, intent, previous);
      if (run) return run;
    } catch (error) {
      if (error instanceof Interruption) throw error;
      problem = messageOf(error);
    }
    return this.skip(serial, intent, previous, problem);
  }

  /** Only carries it out: no run is noted, and nothing is taken back. */
  perform(serial: number, { dimension, operation, identity }: Intent): unknown {
    const { world } = this;
    world.beginInput(serial, dimension, identity);
    return world.events.input(() => this.performOperation(world.levels[dimension], operation));
  }

  /** It stays on the timeline, since it may apply again on a later future. */
  private skip(serial: number, intent: Intent, previous: number | null, problem: string): InputRun {
    const { world } = this;
    const start = world.journal.sink.length;
    const text = `The input "${intent.label}" at tick ${world.tick} no longer applies: ${problem}`;
    world.beginInput(serial, intent.dimension);
    world.log({ type: 'input.skipped', text, data: { serial } });
    world.warn(text);
    return this.note(previous, serial, start, problem);
  }

  private note(
    previous: number | null,
    serial: number,
    start: RecordNumber,
    problem: string | null,
  ): InputRun {
    const { tick, journal } = this.world;
    return this.inputs.addRun({ previous, serial, tick, start, end: journal.sink.length, problem });
  }
}
