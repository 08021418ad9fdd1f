import { SvelteMap } from 'svelte/reactivity';
import type { TestResult, TestView } from '#shared/api/testing.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { oncePer } from '../../client/once-per.ts';
import { keyOf } from '../functions/code-file.ts';
import { Code } from '../functions/code.svelte.ts';

/** Runs tests at the end of the recording, so that each can be stepped through afterwards. */
export class TestRun {
  static readonly of = oncePer((editor: Editor) => new TestRun(editor));

  readonly results = new SvelteMap<string, TestResult>();
  /** The id of the test under way. */
  running = $state<string>();
  private isCancelled = false;
  private readonly editor: Editor;

  private constructor(editor: Editor) {
    this.editor = editor;
  }

  async run(tests: readonly TestView[]): Promise<void> {
    const { editor, results } = this;
    [this.running, this.isCancelled] = [tests[0].id, false];
    for (const { id } of tests) results.delete(id);
    await editor.ask('clock.pause', {});
    await editor.ask('history.goTo', { tick: editor.status.lastTick });
    await editor.ask('tests.prepare', {});
    for (const [index, { id, batch }] of tests.entries()) {
      const { isCancelled } = this;
      const [first, last] = [-1, 1].map((side) => tests[index + side]?.batch !== batch);
      // A batch that has begun must have its last test, which puts its settings back.
      if (isCancelled && first) break;
      this.running = id;
      const result = await editor.ask('tests.run', { id, first, last: last || isCancelled });
      if (result) results.set(id, result);
      if (!result || isCancelled) break;
    }
    await editor.ask('tests.finish', {});
    const { coverage } = Code.of(editor);
    coverage.clear();
    for (const each of (await editor.ask('tests.coverage', {})) ?? []) coverage.set(keyOf(each), each.lines);
    this.running = undefined;
  }

  cancel(): void {
    this.isCancelled = true;
  }

  /** Opens a test, and for one that has failed, stops before the line that failed. */
  async open(id: string): Promise<void> {
    const code = Code.of(this.editor);
    const failure = this.results.get(id)?.failure;
    if (failure) await code.stopBefore(failure.record, failure);
    else await code.openLine({ function: id, line: 1, isTest: true });
  }
}
