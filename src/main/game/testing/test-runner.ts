import { withNamespace } from '#shared/blocks/states.ts';
import { UserError } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import type { Command } from '#shared/mcfunction/command.ts';
import { ParseError } from '#shared/mcfunction/errors.ts';
import { NO_CAUSE } from '../../engine/history/records.ts';
import { isNear, linkExpectation } from '../commands/assertions.ts';
import type { Game } from '../game.ts';
import { Failure } from '../runtime/outcome.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { sourceAt, type Source } from '../runtime/source.ts';
import { readTest, type TestFile } from './test-file.ts';
import { prepareGround } from './test-ground.ts';
import type { TestRun } from './test-state.ts';

const ONE_BLOCK: Pos = [1, 1, 1];

/** Runs a test's lines at the end of each tick, until one of them waits. */
export class TestRunner {
  private readonly game: Game;
  private readonly runtime: Runtime;
  private readonly files = new Map<string, TestFile | Failure>();

  constructor(game: Game, runtime: Runtime) {
    const { world, packs, tests } = game;
    this.game = game;
    this.runtime = runtime;
    packs.changed.add(() => this.files.clear());
    world.phases.add('gameTests', {
      nextDue: () => (tests.running ? world.tick + 1 : Infinity),
      run: () => tests.running && this.advance(tests.running),
    });
  }

  file(id: string): TestFile | Failure {
    const text = this.files.has(id) ? undefined : this.game.packs.text('test', id);
    if (text !== undefined) this.files.set(id, readTest(id, text, this.game.version));
    return this.files.get(id) ?? new Failure(`There is no test ${id}`);
  }

  /** Sets the scene. The first line runs in the next tick. */
  start(id: string): void {
    const { world, tests, packs } = this.game;
    const file = this.file(id);
    if (file instanceof Failure) throw new UserError(file.message);
    const [template, dummyPlace] = ['template', 'dummy'].map((name) => file.directives.get(name));
    const size = template ? packs.structure(withNamespace(template))?.size : ONE_BLOCK;
    if (!size) throw new UserError(`There is no structure ${template}`);

    const number = (tests.latest?.number ?? -1) + 1;
    const box = prepareGround(this.game, number, size, file.directives.get('skyaccess') !== 'true');
    const source = sourceAt(world.levels[0], box.min);
    if (template) this.setUp(`place template ${template} ~ ~ ~`, source);
    const dummy = dummyPlace && dummyPlace !== 'false' ? `dummy${number}` : undefined;
    if (dummy) {
      const place = dummyPlace === 'true' ? '~ ~ ~' : dummyPlace;
      this.setUp(
        `execute positioned ${place} align xyz positioned ~0.5 ~ ~0.5 run dummy ${dummy} spawn`,
        source,
      );
    }
    const start = world.tick + 1;
    tests.begin({ id, number, box, dummy, start, next: 0, since: start, heard: [] });
  }

  private setUp(line: string, source: Source): void {
    const command = this.runtime.compile(line);
    const failure = command instanceof ParseError ? command : this.runtime.run(command, source, line).failure;
    if (failure) throw new UserError(`"${line}" failed: ${failure.message}`);
  }

  private advance({ id, box, dummy, start }: TestRun): void {
    const { world, tests, entities } = this.game;
    const { journal, tick } = world;
    journal.beginStep('test', NO_CAUSE, 0, ...box.min, id);
    const file = this.file(id);
    if (file instanceof Failure) return tests.decide(file.message);

    const source = {
      ...sourceAt(world.levels[0], box.min),
      executor: dummy ? entities.player(dummy) : undefined,
    };
    this.runtime.runLines({ label: `The test ${id}`, isTest: true }, (beginLine) => {
      for (let run = tests.running; run; run = tests.running) {
        const line = file.lines.at(run.next);
        if (!line) return;
        beginLine(line.where, () => source);
        const awaited = this.runLine(line.command, source, tick - run.since);
        if (awaited === undefined) tests.update({ next: run.next + 1, since: tick });
        else if (tick - start < file.timeout) return;
        else tests.decide(`Timed out after ${file.timeout} ticks. ${awaited}`);
      }
    });
    if (tests.running?.next === file.lines.length) tests.decide();
    // A failed test is left as it was, to be looked at.
    if (tests.running || tests.latest?.verdict?.error !== undefined) return;
    for (const entity of [...entities.index.all.list])
      if (!entity.isPlayer && entity.level === source.level && isNear(box, entity.pos))
        entities.remove(entity);
    for (const { holder, pos } of [...entities.players()])
      if (holder === dummy || isNear(box, pos)) this.setUp(`dummy ${holder} leave`, source);
  }

  /** Gives what the line is still waiting for, if anything. */
  private runLine(command: Command, source: Source, waited: number): string | undefined {
    if (command.id === 'await.delay') return waited < command.args.time ? 'It was still waiting' : undefined;
    const expectation = command.id === 'await' && linkExpectation(command.args, this.game);
    if (expectation) return expectation(source);
    const linked = this.runtime.link(command);
    if (linked.simulated) this.runtime.run(linked, source);
    else this.game.tests.decide('Tickstone does not simulate this line');
    return undefined;
  }
}
