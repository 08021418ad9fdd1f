import type { Match, SearchState, Wanted } from '#shared/api/finding.ts';
import { mapPos } from '#shared/editing/region.ts';
import { messageOf } from '#shared/errors.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { oncePer } from '../../client/once-per.ts';

const LIMIT = 1000;

/** One window's search of the world, which outlasts a change of tab. */
export class WorldSearch {
  static readonly of = oncePer((editor: Editor) => new WorldSearch(editor));

  kind = $state<Wanted['kind']>('block');
  /** What was last typed for each kind. */
  readonly typed = $state({ block: '', entity: '', item: '', text: '' });
  found = $state.raw<SearchState>();
  running = $state(false);
  problem = $state<string>();
  /** The match that was last gone to. */
  current = $state(-1);
  /** Where the camera was as the search began. */
  from = $state.raw<Pick<Match, 'dimension' | 'pos'>>({ dimension: '', pos: [0, 0, 0] });
  private readonly editor: Editor;
  /** Counts searches, so that one which was stopped or replaced asks for no more. */
  private turn = 0;
  private searched: string | undefined;

  private constructor(editor: Editor) {
    this.editor = editor;
  }

  get matches(): readonly Match[] {
    return this.found?.matches ?? [];
  }

  /** Shows the panel, and searches at once if `text` is given. */
  open(kind = this.kind, text?: string): void {
    if (kind !== this.kind) this.clear();
    this.kind = kind;
    this.editor.showPanel('find', { focus: text === undefined });
    if (text !== undefined) void this.search(text);
  }

  async search(text = this.typed[this.kind]): Promise<void> {
    const { editor, kind } = this;
    this.clear();
    this.typed[kind] = this.searched = text;
    if (text.trim() === '' && (kind === 'block' || kind === 'item')) {
      this.problem = `Type the ${kind} to look for.`;
      return;
    }
    const { turn } = this;
    const { dimension } = editor;
    const near = mapPos(editor.viewport?.camera.position ?? editor.project.spawn, Math.floor);
    this.from = { dimension, pos: near };
    this.running = true;
    try {
      const begin = {
        wanted: { kind, text: text.trim() },
        dimension,
        near,
        limit: LIMIT,
      };
      let found = await editor.client.request('find.begin', begin);
      while (turn === this.turn) {
        this.show(found);
        if (found.progress === 1) break;
        found = await editor.client.request('find.continue', {});
      }
    } catch (error) {
      if (turn === this.turn) this.problem = messageOf(error);
    }
    if (turn === this.turn) this.running = false;
  }

  /** For a field that is being left, whose text may be just what the matches are for. */
  searchIfNew(text: string): void {
    if (text !== this.searched) void this.search(text);
  }

  /** What has been found so far stays. */
  stop(): void {
    this.turn++;
    this.running = false;
  }

  clear(): void {
    this.stop();
    this.found = this.problem = this.searched = undefined;
    this.current = -1;
  }

  goTo(index: number): void {
    const match = this.matches[index];
    this.current = index;
    this.editor.lookAt(match);
    if (match.entity !== undefined) this.editor.inspected = { entity: match.entity };
  }

  step(by: 1 | -1): void {
    const { length } = this.matches;
    if (length > 0) this.goTo((Math.max(this.current, by > 0 ? -1 : 0) + by + length) % length);
  }

  /** Nearer matches may come in ahead of the current one. */
  private show(found: SearchState): void {
    const current = JSON.stringify(this.matches[this.current]);
    this.found = found;
    if (current) this.current = found.matches.findIndex((match) => JSON.stringify(match) === current);
  }
}
