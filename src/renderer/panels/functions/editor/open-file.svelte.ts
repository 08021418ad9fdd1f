import type { Editor } from '../../../client/editor.svelte.ts';
import { Live } from '../../../client/live.svelte.ts';
import { keyOf, type CodeFile } from '../code-file.ts';
import { Code } from '../code.svelte.ts';
import type { Draft } from '../drafts.svelte.ts';

/** A file as it is at the playhead, and its draft. Make it while a component starts. */
export class OpenFile {
  /** Set when a save has found a newer file in the linked folder. `text` is what was to be written. */
  conflict = $state.raw<{ readonly text: string | null }>();
  private readonly editor: Editor;
  private readonly code: Code;
  private readonly file: CodeFile;
  private readonly key: string;
  private readonly inPack: Live<'code.read'>;
  private readonly own: Live<'functions.source'>;

  constructor(editor: Editor, file: CodeFile) {
    const { pack, path } = file;
    this.editor = editor;
    this.code = Code.of(editor);
    this.file = file;
    this.key = keyOf(file);
    this.inPack = new Live(editor.client, 'code.read', () => (pack ? { pack, path } : undefined), [
      'packs',
      'packFiles',
    ]);
    this.own = new Live(editor.client, 'functions.source', () => (pack ? undefined : { id: path }), [
      'functions',
    ]);
  }

  /** Null if there is no such file at this tick, and undefined until that is known. */
  get saved(): string | null | undefined {
    const found = this.file.pack ? this.inPack.value : this.own.value;
    const text = typeof found === 'object' && found ? found.text : found;
    return text && text.replace(/\r\n?/g, '\n');
  }

  get draft(): Draft | undefined {
    return this.code.drafts.all.get(this.key);
  }

  get text(): string {
    return this.draft?.text ?? this.saved ?? '';
  }

  /** Of the function or test that it defines. */
  get id(): string | undefined {
    return this.file.pack ? this.inPack.value?.id : this.file.path;
  }

  private get base(): string | undefined {
    return this.draft ? this.draft.base : this.inPack.value?.digest;
  }

  type(text: string): void {
    if (text === this.saved) this.discard();
    else this.code.drafts.keep(this.key, { text, base: this.base });
  }

  discard(): void {
    this.code.drafts.drop(this.key);
  }

  /** Null removes the file. Returns whether it was written. */
  async write(text: string | null, overwrite = false): Promise<boolean> {
    if (!(await this.send(text, overwrite))) return false;
    const { pack, path } = this.file;
    // Asked directly, since a refresh that is under way may be from before the save.
    if (pack) this.inPack.value = await this.editor.ask('code.read', { pack, path });
    else this.own.value = text;
    const { draft, code, key } = this;
    code.coverage.delete(key);
    if (draft && text !== null && draft.text !== text)
      code.drafts.keep(key, { text: draft.text, base: this.inPack.value?.digest });
    else this.discard();
    if (text === null && code.file && keyOf(code.file) === key) code.file = undefined;
    return true;
  }

  private async send(text: string | null, overwrite: boolean): Promise<boolean> {
    const { editor, file } = this;
    if (!file.pack)
      return (
        (await editor.perform({ kind: 'setFunctions', functions: [{ id: file.path, source: text }] })) !==
        undefined
      );
    const isSaved = await editor.ask('code.save', {
      pack: file.pack,
      path: file.path,
      text,
      base: this.base ?? null,
      overwrite,
    });
    this.conflict = isSaved === false ? { text } : undefined;
    return isSaved === true;
  }
}
