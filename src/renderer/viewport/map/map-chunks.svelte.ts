/* eslint-disable svelte/prefer-svelte-reactivity -- the chosen set is replaced whole, and the facts are only drawn */
import { MAX_FACTS_PER_REQUEST, type ChunkFacts, type ChunkTest } from '#shared/api/chunks.ts';
import { chunkKey, chunkOfKey, type ChunkPos } from '#shared/geometry.ts';
import { Listeners } from '#shared/listeners.ts';
import type { Editor } from '../../client/editor.svelte.ts';
import { formatCount } from '../../ui/format.ts';
import { shadeOf, type Overlay } from './chunk-overlays.ts';
import { squaresIn, type MapArea } from './map-tiles.ts';

/** The accent colour would be too like those of the overlays. */
const CHOSEN = '#22d3ee';

/** The chunks that are chosen on the large map, and the overlay that helps to choose them. */
export class MapChunks {
  readonly changed = new Listeners();
  overlay = $state<Overlay>('none');
  /** By `chunkKey`. */
  chosen = $state.raw<ReadonlySet<number>>(new Set());
  /** What the last choice or deletion came to. */
  outcome = $state('');
  /** How many deletions were made since the map opened, which its Undo may take back. */
  undoable = $state(0);
  private readonly editor: Editor;
  private facts = new Map<number, ChunkFacts | null>();
  private shown: readonly ChunkPos[] = [];
  private fetching = false;

  constructor(editor: Editor) {
    this.editor = editor;
  }

  /** For a map that has just opened, or shows another dimension. */
  reset(): void {
    this.forget();
    [this.outcome, this.undoable] = ['', 0];
  }

  forget(): void {
    this.facts = new Map();
    this.shown = [];
    this.chosen = new Set();
  }

  /** Starts a drag, and returns what follows it. One that starts on a chosen chunk takes chunks away. */
  sweepFrom([x, z]: readonly [number, number]): (to: readonly [number, number]) => void {
    const before = this.chosen;
    this.outcome = '';
    const removes = before.has(chunkKey(x >> 4, z >> 4));
    return ([toX, toZ]) => {
      const [left, top] = [Math.min(x, toX), Math.min(z, toZ)];
      const area = { left, top, width: Math.abs(x - toX) + 1, height: Math.abs(z - toZ) + 1 };
      const swept = new Set(squaresIn(area, 16).map((at) => chunkKey(...at)));
      this.chosen = removes ? before.difference(swept) : before.union(swept);
    };
  }

  async choose(test: ChunkTest): Promise<void> {
    const { dimension } = this.editor;
    const found = await this.editor.ask('chunks.find', { dimension, test });
    // Chosen in another dimension, they would be the wrong chunks to delete.
    if (!found || dimension !== this.editor.dimension) return;
    this.chosen = new Set(found.map((at) => chunkKey(...at)));
    this.outcome = found.length > 0 ? '' : 'No chunk matches. Those that you have edited never do.';
  }

  async deleteChosen(): Promise<void> {
    const chunks = [...this.chosen].map(chunkOfKey).sort((a, b) => a[1] - b[1] || a[0] - b[0]);
    const rows: [ChunkPos, ChunkPos][] = [];
    for (const at of chunks) {
      const row = rows.at(-1);
      if (row?.[1][1] === at[1] && row[1][0] === at[0] - 1) row[1] = at;
      else rows.push([at, at]);
    }
    this.chosen = new Set();
    const count = await this.editor.perform({ kind: 'deleteChunks', areas: rows });
    if (typeof count !== 'number') return;
    if (count > 0) this.undoable++;
    this.outcome = count > 0 ? `Deleted ${formatCount(count, 'chunk')}.` : 'There are no chunks there.';
  }

  async undo(): Promise<void> {
    if (this.undoable === 0) return;
    this.undoable--;
    if (await this.editor.ask('history.undoLast', {})) this.outcome = 'The chunks are back.';
  }

  /** In the context's units of blocks. */
  draw(context: CanvasRenderingContext2D, area: MapArea): void {
    const now = Date.now() / 1000;
    this.shown = squaresIn(area, 16);
    context.save();
    context.globalAlpha = 0.6;
    context.strokeStyle = '#ffffff';
    context.lineWidth = Math.min(1, 1.5 / context.getTransform().a);
    for (const [cx, cz] of this.shown) {
      const [isChosen, facts] = [this.chosen.has(chunkKey(cx, cz)), this.facts.get(chunkKey(cx, cz))];
      const colour = isChosen ? CHOSEN : facts && shadeOf(this.overlay, facts, now);
      if (!colour) continue;
      const [x, z] = [16 * cx - area.left, 16 * cz - area.top];
      context.fillStyle = colour;
      context.fillRect(x, z, 16, 16);
      if (isChosen) context.strokeRect(x, z, 16, 16);
    }
    context.restore();
    void this.fetch();
  }

  private async fetch(): Promise<void> {
    if (this.fetching) return;
    this.fetching = true;
    while (this.overlay !== 'none') {
      const { facts, editor } = this;
      const chunks = this.shown.filter((at) => !facts.has(chunkKey(...at))).slice(0, MAX_FACTS_PER_REQUEST);
      const found =
        chunks.length > 0 && (await editor.ask('chunks.facts', { dimension: editor.dimension, chunks }));
      if (!found) break;
      found.forEach((each, place) => facts.set(chunkKey(...chunks[place]), each));
      this.changed.emit();
    }
    this.fetching = false;
  }
}
