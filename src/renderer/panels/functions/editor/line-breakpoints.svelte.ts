import type { Editor } from '../../../client/editor.svelte.ts';
import { Live } from '../../../client/live.svelte.ts';
import type { LineBreakpoint } from './debug-marks.ts';

/** The breakpoints on one function's lines. Make it while a component starts. */
export class LineBreakpoints {
  private readonly editor: Editor;
  private readonly id: () => string | undefined;
  private readonly list: Live<'breakpoints.list'>;

  constructor(editor: Editor, id: () => string | undefined) {
    this.editor = editor;
    this.id = id;
    this.list = new Live(editor.client, 'breakpoints.list', () => ({}), ['breakpoints']);
  }

  get all(): LineBreakpoint[] {
    return (this.list.value ?? []).flatMap(({ condition, ...rest }) =>
      condition.kind === 'line' && condition.function === this.id() ? { ...rest, condition } : [],
    );
  }

  at(line: number): LineBreakpoint | undefined {
    return this.all.find(({ condition }) => condition.line === line);
  }

  async toggle(line: number): Promise<void> {
    const old = this.at(line);
    if (old) await this.editor.ask('breakpoints.remove', { id: old.id });
    else await this.put(line, undefined).catch((error) => this.editor.session.report(error));
  }

  /** Rejects with the reason, if the line or the test is refused. */
  async put(line: number, test: string | undefined): Promise<void> {
    const [{ client }, id, old] = [this.editor, this.id(), this.at(line)];
    if (id === undefined) throw new Error('Only a saved function of an enabled pack can have a breakpoint');
    const condition = { kind: 'line', function: id, line, test } as const;
    if (old) await client.request('breakpoints.change', { id: old.id, condition });
    else await client.request('breakpoints.add', { condition });
  }

  /** Keeps them on their commands once the text has changed. One whose command is gone is removed. */
  async follow(newLine: (line: number) => number): Promise<void> {
    for (const { id, condition } of this.all) {
      const moved = { ...condition, line: newLine(condition.line) };
      await this.editor.client
        .request('breakpoints.change', { id, condition: moved })
        .catch(() => this.editor.ask('breakpoints.remove', { id }));
    }
  }
}
