import { dirname } from 'node:path';
import type { Push } from '#shared/api/contract.ts';
import type { Notice, Status } from '#shared/api/core.ts';
import type { Operation } from '#shared/api/operations.ts';
import { Cancelled, messageOf, UserError } from '#shared/errors.ts';
import { Listeners } from '#shared/listeners.ts';
import type { ProjectInfo } from '#shared/project.ts';
import { History } from '../engine/history/history.ts';
import type { Intent } from '../engine/history/inputs.ts';
import type { Level } from '../engine/world/level.ts';
import { World, type WorldChanges } from '../engine/world/world.ts';
import { openSource } from '../formats/open-source.ts';
import { suffixesIn } from '../formats/worlds/server-folders.ts';
import { linkCommand } from '../game/commands/link.ts';
import { displayedText } from '../game/commands/text.ts';
import { Game } from '../game/game.ts';
import { Runtime } from '../game/runtime/runtime.ts';
import { ThreadedPacker } from '../store/batch-packer.ts';
import type { ProjectFile } from '../store/project-file.ts';
import { Clock } from './clock.ts';
import { GameLines } from './console/game-lines.ts';
import { CommandRunner } from './console/runner.ts';
import { ExtensionWatch } from './extension-watch.ts';
import type { Client } from './feature.ts';
import { BATCH_WORKER } from './installation.ts';
import { Jobs } from './jobs.ts';
import { Operations } from './operations.ts';
import type { WorkspaceOptions } from './options.ts';
import { ProjectPackStore } from './pack-store.ts';
import { expandPath } from './project-paths.ts';
import { statusOf } from './status.ts';
import { Upkeep } from './upkeep.ts';

const packer = new ThreadedPacker(BATCH_WORKER);

/** One open project. Actions run one at a time, and each is one transaction. */
export class Workspace {
  readonly options: WorkspaceOptions;
  readonly file: ProjectFile;
  readonly world: World;
  readonly game: Game;
  readonly runtime: Runtime;
  readonly operations = new Operations();
  readonly commands: CommandRunner;
  readonly clock: Clock;
  readonly jobs = new Jobs((job) => this.broadcast({ type: 'job', payload: job }));
  readonly watch: ExtensionWatch;
  readonly upkeep: Upkeep;
  /** Made anew by every reload, so do not hold on to it. */
  history!: History;

  readonly clients = new Set<Client>();
  readonly joined = new Listeners<Client>();
  readonly left = new Listeners<Client>();
  /** Emitted once changes are on disk, just before clients are notified. */
  readonly committed = new Listeners<WorldChanges>();
  /** Emitted when memory has been read back from disk, so that anything may have changed. */
  readonly reloaded = new Listeners();
  /** Emitted when the playhead has been put somewhere, as opposed to stepping or playing there. */
  readonly jumped = new Listeners();

  private readonly topics = new Set<string>();
  private readonly warnings = new Set<string>();
  private savedInfo: ProjectInfo;
  private announced = '';
  private queue: Promise<unknown> = Promise.resolve();

  constructor(file: ProjectFile, options: WorkspaceOptions, watch = new ExtensionWatch()) {
    this.file = file;
    this.options = options;
    this.watch = watch;
    this.upkeep = new Upkeep(file.sql, () => this.clock.playing);
    this.world = new World({
      info: file.readInfo(),
      store: file.state,
      cachedChunks: options.cachedChunks,
      openSource: (states) => openSource(file, states, (text) => this.notify('warning', text)),
    });
    this.savedInfo = this.world.info;
    this.world.reportProgress = this.jobs.reportProgress;
    this.world.warn = (text) => this.warnings.add(text);
    this.game = new Game(this.world, new ProjectPackStore(file, this.world.info.dataVersion));
    this.game.entities.table.resolveText = (display, text) => displayedText(display, text, this.game);
    this.runtime = new Runtime(this.game, (command, functions) => linkCommand(command, this.game, functions));
    this.commands = new CommandRunner(
      {
        input: (level, operation) => this.input(level, operation),
        apply: (level, operation) => this.operations.run(level, operation),
      },
      new GameLines(this.game, this.runtime),
    );
    this.clock = new Clock({
      tick: () => this.history.tick,
      goTo: (tick) => this.history.goTo(tick),
      run: (slice) => this.act(slice, 'Playing').catch((error) => this.notify('error', messageOf(error))),
    });
  }

  get status(): Status {
    return statusOf(this);
  }

  /** What the project was made from or follows, which nothing may write over. */
  get sourcePaths(): string[] {
    const { source, packSource } = this.world.info;
    const links = this.game.packs.installed.list().map(({ link }) => link);
    const beside = suffixesIn(this.file.source.paths()).map((suffix) => source && source.path + suffix);
    return [source?.path, ...beside, packSource, ...links].filter((path) => path !== undefined);
  }

  /** Runs `work` once the actions before it are over, and resolves once its effects are on disk. */
  act<Result>(work: () => Result | Promise<Result>, label?: string): Promise<Result> {
    const result = this.queue.then(() => this.transact(work, label));
    this.queue = result.catch(() => {});
    return result;
  }

  /** Makes an input at the playhead. Call it within an action. */
  input(level: Level, operation: Operation): unknown {
    const { history, operations } = this;
    const manner = history.playhead.stop && operations.whenStopped(operation);
    if (manner === 'fix') return this.fix(level, operation);
    const intent = this.intentOf(level, operation);
    return manner === 'read' ? history.readOrInput(intent) : history.input(intent);
  }

  /** Makes an input that changes code. From within a tick, it goes in before what is under way. */
  fix(level: Level, operation: Operation): unknown {
    return this.history.inputBefore(this.intentOf(level, operation));
  }

  /** Has `move` put the playhead somewhere, as the job `label`. Returns the tick that it ends at. */
  jump(label: string, move: () => void): number {
    this.jobs.describe(label);
    move();
    this.jumped.emit();
    return this.history.tick;
  }

  /** Lets `look` do as it likes to the world and the playhead, and then forgets it all. Call it within an action. */
  async dryRun<Result>(look: () => Result | Promise<Result>): Promise<Result> {
    this.commit();
    try {
      return await look();
    } finally {
      this.reload();
    }
  }

  /** The full path for a typed one. A window's start at the project, since its working folder may be the app's own. */
  readonly locate = (typed: string): string =>
    expandPath(typed, this.options.forWindows ? dirname(this.file.path) : process.cwd());

  /** Has the next commit tell clients that this topic has changed. */
  touch(topic: string): void {
    this.topics.add(topic);
  }

  notify(level: Notice['level'], text: string): void {
    this.broadcast({ type: 'notice', payload: { level, text } });
  }

  broadcast(push: Push): void {
    for (const client of this.clients) client.push(push);
  }

  /** Abandons whatever is not on disk, so that memory and disk agree. */
  reload(): void {
    this.file.sql.rollBack();
    this.world.load();
    this.game.packs.forget();
    this.history = new History(this.world, this.file.history, packer, (level, stored) =>
      this.operations.run(level, this.operations.parse(stored)),
    );
    this.warnings.clear();
    this.touch('*');
    this.reloaded.emit();
  }

  commit(): void {
    const changes = this.world.save();
    this.history.save();
    if (this.file.sql.hasWrites) this.world.saveStates();
    const { info } = this.world;
    if (info !== this.savedInfo) this.file.history.writeValue('info', info);
    this.file.sql.commit();
    this.savedInfo = info;

    if (changes.sections.some((sections) => sections.length > 0)) this.touch('blocks');
    for (const table of changes.rows.keys()) this.touch(table);
    this.committed.emit(changes);
    this.announce();
  }

  private intentOf(level: Level, operation: Operation): Intent {
    const label = this.operations.describe(operation);
    this.jobs.describe(label);
    return { dimension: level.index, operation, label };
  }

  private async transact<Result>(
    work: () => Result | Promise<Result>,
    label: string | undefined,
  ): Promise<Result> {
    this.jobs.begin(label);
    try {
      const result = await work();
      this.commit();
      return result;
    } catch (error) {
      // A refusal leaves nothing behind. Anything else may have stopped halfway.
      if (error instanceof UserError) this.commitOrAbandon();
      else this.abandon(error);
      throw error;
    } finally {
      this.jobs.end();
      this.upkeep.schedule();
    }
  }

  private commitOrAbandon(): void {
    try {
      this.commit();
    } catch (error) {
      this.abandon(error);
      throw error;
    }
  }

  private abandon(reason: unknown): void {
    this.clock.pause();
    this.reload();
    this.announce();
    if (reason instanceof Cancelled) this.notify('info', 'Cancelled. The project is as it was.');
  }

  private announce(): void {
    for (const warning of this.warnings) this.notify('warning', warning);
    this.warnings.clear();
    if (this.clients.size === 0) return this.topics.clear();

    const { status, history } = this;
    const now = JSON.stringify([status, history.revision, history.recording.length]);
    if (now !== this.announced) this.touch('history');
    if (this.topics.size > 0)
      this.broadcast({ type: 'changed', payload: { status, topics: [...this.topics] } });
    this.announced = now;
    this.topics.clear();
  }
}
