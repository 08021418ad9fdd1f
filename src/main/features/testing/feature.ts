import type { TestResult, testingRequests } from '#shared/api/testing.ts';
import { catchingRefusal, messageOf } from '#shared/errors.ts';
import { directivesOf } from '../../game/testing/test-file.ts';
import { TestRunner } from '../../game/testing/test-runner.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { batchName, batchOf, type TestBatch } from './batches.ts';
import { Coverage } from './coverage.ts';

/** Packs often finish loading in functions that they schedule. */
const TICKS_TO_LOAD = 20;

/** The tests of data packs, as the PackTest mod has them. */
export function testingFeature(workspace: Workspace): Feature<typeof testingRequests> {
  const { world, game, runtime } = workspace;
  const { packs, rules, tests } = game;
  const runner = new TestRunner(game, runtime);
  const directives = (id: string): Map<string, string> => directivesOf(packs.text('test', id) ?? '');
  const step = (ticks: number): void => workspace.history.goTo(world.tick + ticks);
  let coverage = new Coverage();
  let batch: TestBatch | undefined;

  function runLines(lines: readonly string[] = []): void {
    for (const text of lines) workspace.input(world.levels[0], { kind: 'game', text, mustSucceed: false });
  }

  function ruleValue(name: string): unknown {
    const rule = rules.all.find((each) => each.name === name.replace('minecraft:', ''));
    return rule && (rule.type === 'boolean' ? rules.isOn(rule.id) !== rule.inverted : rules.number(rule.id));
  }

  function run(id: string, first: boolean): TestResult {
    const refusal = catchingRefusal(() => {
      if (first) {
        const name = batchName(directives(id));
        batch = batchOf(
          packs
            .ids('test')
            .map(directives)
            .filter((each) => batchName(each) === name),
          packs,
          ruleValue,
        );
        runLines(batch.before);
      }
      workspace.input(world.levels[0], { kind: 'startTest', id });
    }, messageOf);
    const began = world.tick;
    while (tests.running) step(1);
    const error = refusal ?? tests.latest?.verdict?.error ?? null;
    const failure = refusal === undefined && error !== null ? failureNow() : undefined;
    return { id, ok: error === null, ticks: world.tick - began, error, tick: world.tick, failure };
  }

  function failureNow(): TestResult['failure'] {
    const { recording, position } = workspace.history.playhead;
    for (const record of recording.cursors(recording.endOfTick(world.tick - 1), position, 'backwards')) {
      while (record.next())
        if (record.kind.eventType(record) === 'test.failed')
          return record.line && { ...record.line, record: record.number };
    }
    return undefined;
  }

  return {
    operations: {
      startTest: { run: (_level, { id }) => runner.start(id), describe: ({ id }) => `Start the test ${id}` },
    },

    requests: {
      'tests.list'() {
        const all = packs.ids('test').map((id) => {
          const given = directives(id);
          return { id, batch: batchName(given), optional: given.get('optional') === 'true' };
        });
        return [...Map.groupBy(all, (test) => test.batch).values()].flat();
      },
      'tests.prepare'() {
        coverage = new Coverage();
        runtime.onLine = coverage.count;
        step(TICKS_TO_LOAD);
      },
      'tests.run'({ id, first, last }) {
        const result = run(id, first);
        // The tick in which a test ended shows it as it was then, and nothing of the next.
        step(1);
        if (last) runLines(batch?.after);
        return result;
      },
      'tests.finish': () => void (runtime.onLine = undefined),
      'tests.coverage': () => coverage.report(game),
    },
  };
}
