import { SvelteMap } from 'svelte/reactivity';
import type { Editor } from '../../client/editor.svelte.ts';

const byEditor = new WeakMap<Editor, Drafts>();

/** The function that is open, and what has been typed but not saved. The project keeps that, so closing loses nothing. */
export class Drafts {
  open = $state<string>();
  /** By the function's id. */
  readonly texts: ReadonlyMap<string, string>;
  private readonly typed = new SvelteMap<string, string>();
  private readonly editor: Editor;

  static of(editor: Editor): Drafts {
    const drafts = byEditor.get(editor) ?? new Drafts(editor);
    byEditor.set(editor, drafts);
    return drafts;
  }

  private constructor(editor: Editor) {
    this.editor = editor;
    this.texts = this.typed;
    void this.load();
  }

  keep(id: string, text: string): void {
    this.typed.set(id, text);
    void this.editor.ask('functions.setDraft', { id, text });
  }

  drop(id: string): void {
    if (this.typed.delete(id)) void this.editor.ask('functions.setDraft', { id, text: null });
  }

  private async load(): Promise<void> {
    const kept = await this.editor.ask('functions.drafts', {});
    for (const [id, text] of Object.entries(kept ?? {})) if (!this.typed.has(id)) this.typed.set(id, text);
  }
}
