import { asTyped } from '#shared/commands/forgiving.ts';
import { execute, firstWord } from '#shared/commands/tree.ts';
import { fromErrorData, toErrorData, type ErrorData } from '#shared/errors.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { oncePer } from '../../client/once-per.ts';
import { windowLine } from '../../client/typed-lines.ts';
import { MAX_ROWS, readable, type Readable } from './readable.ts';

const MAX_ENTRIES = 200;
const MAX_HISTORY = 200;
const MAX_REMEMBERED_LENGTH = 4000;

/** A line that was run. It has neither a value nor an error while it is still running. */
export interface Entry {
  readonly id: number;
  readonly line: string;
  readonly value?: Readable;
  readonly error?: ErrorData;
}

/** What the console has run in one window. It outlives the panel, which is mounted only while it shows. */
export class Transcript {
  static readonly of = oncePer((editor: Editor) => new Transcript(editor));

  entries = $state.raw<readonly Entry[]>([]);
  typed = $state('');
  private readonly editor: Editor;
  private count = 0;

  private constructor(editor: Editor) {
    this.editor = editor;
  }

  /** The latest first. It is kept across projects. */
  get history(): string[] {
    return this.editor.preferences.get<unknown[]>('console.history', []).map(String);
  }

  /** Runs lines as a script does: without blank ones and comments, and up to the first that fails. */
  async run(lines: readonly string[]): Promise<void> {
    for (const line of lines.map((untrimmed) => untrimmed.trim())) {
      if (line === '' || line.startsWith('#')) continue;
      const id = this.count++;
      this.entries = [...this.entries, { id, line }].slice(-MAX_ENTRIES);
      this.remember(line);
      const outcome = await this.valueOf(line).then(
        (value) => ({ value: readable(line, value) }),
        (error) => ({ error: toErrorData(error) }),
      );
      this.entries = this.entries.map((entry) => (entry.id === id ? { ...entry, ...outcome } : entry));
      if ('error' in outcome) return;
    }
  }

  private remember(line: string): void {
    if (line.length > MAX_REMEMBERED_LENGTH) return;
    const others = this.history.filter((other) => other !== line);
    this.editor.preferences.set('console.history', [line, ...others].slice(0, MAX_HISTORY));
  }

  private async valueOf(line: string): Promise<unknown> {
    const { commands } = this.editor;
    const own = windowLine(commands, line);
    if (own) return asTyped(line, own, (meant) => execute(commands.parse(meant), this.editor));

    const [name, topic] = line.slice(firstWord(line).start).split(/\s+/);
    if (name.toLowerCase() !== 'help') return this.askProject(line);
    if (topic === undefined) {
      const listed = commands
        .names()
        .map((known) => `${known}: ${commands.forms(known)[0].command.description}`);
      return [...((await this.askProject(line)) as string[]), ...listed].sort();
    }
    const forms = commands.forms(topic).map(({ usage, command }) => `${usage}: ${command.description}`);
    return forms.length > 0 ? forms : this.askProject(line);
  }

  private async askProject(line: string): Promise<unknown> {
    const { client, dimension } = this.editor;
    const [outcome] = await client.request('console.run', {
      lines: [line],
      dimension,
      maxRows: MAX_ROWS + 1,
    });
    if (!outcome.ok) throw fromErrorData(outcome.error);
    return outcome.value;
  }
}
