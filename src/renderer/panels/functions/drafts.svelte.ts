import { SvelteMap } from 'svelte/reactivity';
import type { Editor } from '../../client/editor.svelte.ts';

export interface Draft {
  readonly text: string;
  /** For a pack's file, the digest of the text that it began from. */
  readonly base?: string;
}

/** What has been typed but not saved. The project keeps it, so closing loses nothing. */
export class Drafts {
  /** By the file's key. */
  readonly all: ReadonlyMap<string, Draft>;
  private readonly typed = new SvelteMap<string, Draft>();
  private readonly editor: Editor;

  constructor(editor: Editor) {
    this.editor = editor;
    this.all = this.typed;
    void this.load();
  }

  keep(key: string, draft: Draft): void {
    this.typed.set(key, draft);
    void this.editor.ask('functions.setDraft', { id: key, ...draft });
  }

  drop(key: string): void {
    if (this.typed.delete(key)) void this.editor.ask('functions.setDraft', { id: key, text: null });
  }

  private async load(): Promise<void> {
    const { editor, typed } = this;
    const [texts = {}, bases = {}] = await Promise.all([
      editor.ask('functions.drafts', {}),
      editor.ask('functions.draftBases', {}),
    ]);
    for (const [key, text] of Object.entries(texts))
      if (!typed.has(key)) typed.set(key, { text, base: bases[key] });
  }
}
