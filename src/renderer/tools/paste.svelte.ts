import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
import type { Turn } from '#shared/api/editing-operations.ts';
import type { ClipView } from '#shared/api/editing.ts';
import type { OperationOf } from '#shared/api/operations.ts';
import { stepOf } from '#shared/direction.ts';
import { EXISTING } from '#shared/editing/block-groups.ts';
import { mapPos } from '#shared/editing/region.ts';
import { add, subtract, type Box, type Pos } from '#shared/geometry.ts';
import { SAME_BLOCKS } from '../client/no-effect.ts';
import { formatCount } from '../ui/format.ts';
import { cellBefore } from './kit/aim.ts';
import { Carrier } from './kit/carrier.svelte.ts';
import type { Gizmo } from './kit/preview/gizmo.ts';
import type { Edit, Pointer, Proposal, Tool } from './kit/tool.ts';
import { turnActions } from './kit/turn-controls.ts';
import { defineTool, type Workbench } from './kit/workbench.svelte.ts';
import PasteOptions from './options/PasteOptions.svelte';

/** How far ahead of the camera the ghost starts, where there is nothing to put it on. */
const ARMS_LENGTH = 16;

class Paste implements Tool {
  /** Null for an empty clipboard, and undefined until that is known. */
  clip = $state.raw<ClipView | null>();
  skipsAir = $state(false);
  withBiomes = $state(false);
  readonly drawsSelection = true;
  readonly actions = turnActions((turn) => this.turn(turn));
  private readonly bench: Workbench;
  private readonly carrier: Carrier;
  /** Its middle cell, which stays put as it turns. */
  private pivot = $state.raw<Pos>([0, 0, 0]);
  /** Resolves once `clip` shows every turn that has been asked for. */
  private current: Promise<void> = Promise.resolve();
  /** The ghost goes wherever the pointer does, until it is put down. */
  private following = $state(true);
  /** Where the latest paste went. The ghost may have moved on by the time that is answered. */
  private pasted: Box | undefined;

  constructor(bench: Workbench) {
    this.bench = bench;
    this.carrier = new Carrier(bench, this);
    // The console can change the clipboard too.
    $effect(() => bench.editor.client.follow(['clipboard'], () => bench.holds(this) && void this.refresh()));
  }

  /** Of its minimum corner. Setting it puts the ghost down. */
  get position(): Pos {
    return subtract(this.pivot, this.halfSize);
  }

  set position(corner: Pos) {
    this.pivot = add(corner, this.halfSize);
    this.following = false;
  }

  get box(): Box | undefined {
    const { clip, position: corner } = this;
    return clip
      ? { min: corner, max: mapPos(corner, (start, axis) => start + clip.size[axis] - 1) }
      : undefined;
  }

  get hint(): string {
    if (this.clip === null)
      return 'The clipboard is empty. Copy a selection, or drop a schematic on the window.';
    return this.following
      ? 'Click to put it down.'
      : 'Drag the ghost or an arrow, or nudge with the arrow keys.';
  }

  get cursor(): string | undefined {
    return this.following ? undefined : this.carrier.cursor;
  }

  get preview(): Gizmo[] {
    const { clip, box } = this;
    if (!clip || !box) return [];
    return [
      { kind: 'ghost', blocks: clip, origin: box.min },
      { kind: 'outline', box, tint: 'added' },
      ...(this.following ? [] : this.carrier.gizmos),
    ];
  }

  get proposal(): Proposal | undefined {
    const { clip } = this;
    if (!clip) return undefined;
    const entities = clip.entities > 0 ? ` and ${formatCount(clip.entities, 'entity', 'entities')}` : '';
    const summary = `Paste ${clip.size.join(' × ')} blocks${entities}${this.biomes ? ', with biomes' : ''}`;
    return {
      summary,
      edit: () => this.edit(summary),
      make: () => this.make(),
      made: () => this.bench.selection.set(this.pasted ? [this.pasted] : []),
    };
  }

  enter(): void {
    void this.takeUpClipboard();
  }

  private async takeUpClipboard(): Promise<void> {
    const { editor } = this.bench;
    this.clip = undefined;
    this.following = true;
    await this.refresh();
    if (!editor.viewport) return;
    const { position, forward } = editor.viewport.camera;
    this.pivot = mapPos(position, (start, axis) => Math.floor(start + forward[axis] * ARMS_LENGTH));
    const pointer = this.bench.pointer ?? this.bench.pointerAhead();
    if (pointer) this.follow(pointer);
  }

  turn(turn: Turn): void {
    if (this.clip === null) return this.bench.editor.tell(this.hint);
    // Actions are answered in order, so the view is of the turned clip.
    void this.bench.editor.ask('clipboard.turn', { turn });
    void this.refresh();
  }

  async load(): Promise<void> {
    const { editor } = this.bench;
    const path = await editor.session.choosePath('file');
    if (path !== undefined && (await editor.ask('clipboard.load', { path })) !== undefined)
      await this.takeUpClipboard();
  }

  press(pointer: Pointer): void {
    if (!this.following && this.carrier.press(pointer)) return;
    this.follow(pointer);
    this.following = false;
  }

  move(pointer: Pointer): void {
    if (this.following) this.follow(pointer);
    else this.carrier.move(pointer);
  }

  release(): void {
    this.carrier.release();
  }

  nudge(step: Pos): void {
    this.position = add(this.position, step);
  }

  cancel(): boolean {
    return this.carrier.cancel();
  }

  private get biomes(): true | undefined {
    return (this.withBiomes && this.clip?.hasBiomes) || undefined;
  }

  private get halfSize(): Pos {
    return mapPos(this.clip?.size ?? [0, 0, 0], (length) => length >> 1);
  }

  private refresh(): Promise<void> {
    const viewed = this.bench.editor.ask('clipboard.view', {});
    return (this.current = viewed.then((clip) => void (this.clip = clip ?? null)));
  }

  /** Puts the ghost down, and gives the paste once its corner is known. */
  private async settle(): Promise<Omit<OperationOf<'paste'>, 'clip'>> {
    const { updates } = this.bench;
    this.following = false;
    await this.current;
    const { position: pos, skipsAir, biomes } = this;
    return { kind: 'paste', pos, mask: skipsAir ? EXISTING : undefined, biomes, updates };
  }

  private async edit(label: string): Promise<Edit | undefined> {
    const paste = await this.settle();
    const clip = await this.bench.editor.ask('clipboard.attach', {});
    return clip === undefined ? undefined : { operation: { ...paste, clip }, label, pos: paste.pos };
  }

  private async make(): Promise<boolean> {
    const { editor } = this.bench;
    const { dimension } = editor;
    const paste = await this.settle();
    this.pasted = this.box;
    const changed = await editor.ask('clipboard.paste', { dimension, paste });
    if (changed === 0 && !paste.biomes) editor.tell(SAME_BLOCKS);
    return changed !== undefined;
  }

  /** Rests it against the face under the pointer: centred across, and standing beside a wall. */
  private follow(pointer: Pointer): void {
    const cell = cellBefore(pointer);
    if (!this.clip || !cell || !pointer.hit) return;
    const { size } = this.clip;
    const away = stepOf(pointer.hit.face);
    const corner = mapPos(cell, (at, axis) => {
      if (away[axis] < 0) return at - size[axis] + 1;
      return away[axis] > 0 || axis === 1 ? at : at - (size[axis] >> 1);
    });
    this.pivot = add(corner, this.halfSize);
  }
}

export const paste = defineTool({
  id: 'paste',
  label: 'Paste',
  icon: ClipboardPaste,
  shortcut: 'Mod+V',
  edits: 'copy',
  Machine: Paste,
  options: PasteOptions,
});
