import type { BlockState, Nbt, World, WorldView } from 'tickstone';
import { UserError } from '#shared/errors.ts';
import { MAX_COORDINATE, type Pos } from '#shared/geometry.ts';
import { toPlain } from '#shared/nbt/plain.ts';
import type { Level } from '../../engine/world/level.ts';
import { receivedPower } from '../../game/blocks/power.ts';
import type { Workspace } from '../../project/workspace.ts';

/** The right to write, which lasts as long as a handler runs. */
interface Lease {
  open: boolean;
  writes: number;
}

/** A handler that is writing has not hung. Past this many writes it may be an endless loop, and is timed again. */
const MAX_UNTIMED_WRITES = 1_000_000;

const NEVER: Lease = { open: false, writes: 0 };

/** A dimension, as an extension is handed it. */
export class ScriptWorld implements World {
  readonly #workspace: Workspace;
  readonly #level: Level;
  readonly #lease: Lease;

  constructor(workspace: Workspace, level: Level, lease = NEVER) {
    this.#workspace = workspace;
    this.#level = level;
    this.#lease = lease;
  }

  static toRead(world: WorldView): Level {
    if (world instanceof ScriptWorld) return world.#level;
    throw new UserError('Pass the world that your handler was given as the first argument');
  }

  static toWrite(world: WorldView): Level {
    const level = ScriptWorld.toRead(world);
    const lease = (world as ScriptWorld).#lease;
    if (lease.open) {
      if (++lease.writes <= MAX_UNTIMED_WRITES) level.world.reportProgress(0, 0);
      return level;
    }
    throw new UserError(
      'A world can be written to only by the handler that was given it, before that returns. From asynchronous code, perform an action.',
    );
  }

  get dimension(): string {
    return this.#level.id;
  }

  get tick(): number {
    return this.#level.world.tick;
  }

  block(pos: Pos): BlockState {
    const { name, properties, text } = this.#level.world.states.get(this.#level.get(...checkedPos(pos)));
    return { name, properties: { ...properties }, text };
  }

  nbt(pos: Pos): Nbt | undefined {
    const data = this.#level.data(...checkedPos(pos));
    return data && toPlain(data);
  }

  power(pos: Pos): number {
    return receivedPower(this.#level.at(...checkedPos(pos)));
  }

  in(dimension: string): this {
    return new ScriptWorld(this.#workspace, this.#level.world.level(dimension), this.#lease) as this;
  }

  setBlock(pos: Pos, block: string, { strict = false } = {}): boolean {
    const operation = { kind: 'setblock', pos: checkedPos(pos), block, updates: !strict } as const;
    return this.#write((level) => this.#workspace.operations.run(level, operation)) !== 0;
  }

  run(command: string, origin?: Pos): unknown {
    return this.#write((level) =>
      this.#workspace.commands.runStored(command, level, origin && checkedPos(origin)),
    );
  }

  cancel(tokenOrName: string): number {
    return ScriptWorld.toWrite(this).world.scheduler.cancel(tokenOrName);
  }

  random(bound: number): number {
    if (!Number.isInteger(bound) || bound < 1)
      throw new UserError(`The bound must be a whole number above 0, but is ${bound}`);
    return ScriptWorld.toWrite(this).world.random.below(bound);
  }

  say(text: string): void {
    ScriptWorld.toWrite(this).world.log({ type: 'message', text: String(text) });
  }

  /** All or nothing, since the extension may catch the failure and go on. */
  #write<Result>(work: (level: Level) => Result): Result {
    const level = ScriptWorld.toWrite(this);
    return level.world.journal.atomically(() => work(level));
  }
}

/** A copy, since rows keep it. */
export function checkedPos(pos: Pos): Pos {
  const isCoordinate = (value: number): boolean =>
    Number.isInteger(value) && Math.abs(value) <= MAX_COORDINATE;
  if (Array.isArray(pos) && pos.length === 3 && pos.every(isCoordinate))
    return [pos[0] | 0, pos[1] | 0, pos[2] | 0];
  throw new UserError(
    `A position is [x, y, z] in whole numbers within ±${MAX_COORDINATE}, but this is ${JSON.stringify(pos)}`,
  );
}
