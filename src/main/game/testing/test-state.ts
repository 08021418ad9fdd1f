import type { Box } from '#shared/geometry.ts';
import { wordsOfText } from '#shared/mcfunction/text/words.ts';
import type { Table, TableSpec } from '../../engine/world/table.ts';
import type { World } from '../../engine/world/world.ts';
import type { Chat } from '../server/chat.ts';

/** A message that players received, which `assert chat` can look for. */
interface Heard {
  readonly tick: number;
  readonly words: string;
  readonly to: readonly string[];
}

export interface TestRun {
  readonly id: string;
  /** How many tests began before it. Each has ground of its own. */
  readonly number: number;
  readonly box: Box;
  readonly dummy?: string;
  /** The tick in which its first line runs. */
  readonly start: number;
  /** The place of the line that runs next, and the tick in which its turn came. */
  readonly next: number;
  readonly since: number;
  readonly heard: readonly Heard[];
  readonly verdict?: Verdict;
}

interface Verdict {
  readonly tick: number;
  /** Absent if it passed. */
  readonly error?: string;
}

const TEST_RUN: TableSpec<TestRun> = {
  name: 'testRun',
  key: () => 0,
  write: (writer, run) => writer.text(JSON.stringify(run)),
  read: (reader) => JSON.parse(reader.text()),
};

/** Tests run one at a time. This is the latest, as recorded state, so that a test rewinds like anything else. */
export class TestState {
  private readonly world: World;
  private readonly table: Table<TestRun>;

  constructor(world: World, chat: Chat) {
    this.world = world;
    this.table = world.addTable(TEST_RUN);
    chat.sent.add(({ shown, to }) => {
      if (this.running)
        this.update({ heard: [...this.heardLately(), { tick: world.tick, words: wordsOfText(shown), to }] });
    });
  }

  get latest(): TestRun | undefined {
    return this.table.get(0);
  }

  get running(): TestRun | undefined {
    if (this.table.size === 0) return undefined;
    return this.latest?.verdict ? undefined : this.latest;
  }

  begin(run: TestRun): void {
    this.table.put(run);
  }

  update(changes: Partial<TestRun>): void {
    if (this.running) this.table.put({ ...this.running, ...changes });
  }

  /** The first verdict stands. */
  decide(error?: string): void {
    const { running, world } = this;
    if (!running) return;
    const { line } = world.journal;
    const place =
      line && (line.function === running.id ? `Line ${line.line}` : `${line.function}, line ${line.line}`);
    if (error !== undefined && place) error = `${place}: ${error}`;
    this.update({ verdict: { tick: world.tick, error } });
    const text = `${running.id} ${error === undefined ? 'passed' : `failed. ${error}`}`;
    world.log({
      type: error === undefined ? 'test.passed' : 'test.failed',
      text,
      data: { test: running.id },
    });
  }

  /** In this tick and the last. */
  heardLately(): readonly Heard[] {
    return this.running?.heard.filter(({ tick }) => tick >= this.world.tick - 1) ?? [];
  }
}
