import { SvelteMap } from 'svelte/reactivity';
import type { FrameView, FunctionLine, StopView } from '#shared/api/debugging/lines.ts';
import type { FunctionCoverage } from '#shared/api/testing.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { oncePer } from '../../client/once-per.ts';
import type { CodeFile } from './code-file.ts';
import { Drafts } from './drafts.svelte.ts';

/** One window's code editor. Other panels call `openLine` and `stopBefore`. */
export class Code {
  static readonly of = oncePer((editor: Editor) => new Code(editor));

  readonly drafts: Drafts;
  /** From the latest run of the tests, by the file's key. */
  readonly coverage = new SvelteMap<string, FunctionCoverage['lines']>();
  file = $state.raw<CodeFile>();
  /** Where the cursor is to go, once the file is shown. */
  wantedLine = $state<number>();
  stop = $state.raw<StopView>();
  /** The call that is looked at, of those under way. */
  frame = $state.raw<FrameView>();
  isInTab = false;
  /** It came out by itself to show a line, which the next project is not to inherit. */
  private isCalledOut = $state(false);
  private readonly editor: Editor;

  private constructor(editor: Editor) {
    this.editor = editor;
    this.drafts = new Drafts(editor);
  }

  /** Whether the editor has its large place beside the world, and not its tab. */
  get isBeside(): boolean {
    return this.isCalledOut || this.editor.preferences.get('code.beside', false);
  }

  set isBeside(beside: boolean) {
    this.isCalledOut = false;
    this.editor.preferences.set('code.beside', beside);
  }

  openFile(file: CodeFile, line?: number): void {
    this.file = { pack: file.pack, path: file.path };
    this.wantedLine = line;
    if (!this.isInTab) this.isCalledOut = true;
  }

  /** Opens a function or a test at a line. It moves nothing in time. */
  async openLine({
    function: id,
    line,
    isTest,
  }: FunctionLine & { readonly isTest?: boolean }): Promise<void> {
    const found = await this.editor.ask('code.locate', {
      kinds: isTest ? ['test'] : ['function', 'test'],
      id,
    });
    this.openFile(found ?? { path: id }, line);
  }

  /** Stops just before the line that made a record, and shows it. Where that is refused, it only shows the line. */
  async stopBefore(record: number, where: FunctionLine): Promise<boolean> {
    const stack = await this.editor.ask('lines.goTo', { record, function: where.function, line: where.line });
    if (!stack) await this.openLine(where);
    return stack !== undefined;
  }

  showFrame(frame: FrameView | undefined): void {
    this.frame = frame;
    if (frame) void this.openLine(frame);
  }
}
