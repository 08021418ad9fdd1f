import Move3d from '@lucide/svelte/icons/move-3d';
import { EXISTING } from '#shared/editing/block-groups.ts';
import { cellsIn } from '#shared/editing/region.ts';
import { add, samePos, translate, type Box, type Pos } from '#shared/geometry.ts';
import { wordPos } from '#shared/wording.ts';
import type { Live } from '../client/live.svelte.ts';
import { formatCount } from '../ui/format.ts';
import { Carrier } from './kit/carrier.svelte.ts';
import { Marquee } from './kit/marquee.svelte.ts';
import type { Gizmo } from './kit/preview/gizmo.ts';
import { selectedBlocks } from './kit/selected-blocks.ts';
import { translateLayers } from './kit/selection.svelte.ts';
import type { Pointer, Proposal, Tool } from './kit/tool.ts';
import { defineTool, type Workbench } from './kit/workbench.svelte.ts';
import MoveOptions from './options/MoveOptions.svelte';

const UNMOVED: Pos = [0, 0, 0];

class Move implements Tool {
  /** Counted from where the selection is. */
  position = $state.raw(UNMOVED);
  skipsAir = $state(false);
  readonly drawsSelection = true;
  private readonly bench: Workbench;
  private readonly carrier: Carrier;
  private readonly marquee: Marquee;
  private readonly blocks: Live<'world.preview'>;

  constructor(bench: Workbench) {
    this.bench = bench;
    this.carrier = new Carrier(bench, this);
    this.marquee = new Marquee(bench);
    this.blocks = selectedBlocks(bench, this);
  }

  get box(): Box | undefined {
    const { bounds } = this.bench.selection;
    return bounds && translate(bounds, this.position);
  }

  get hint(): string {
    return this.box ? 'Drag the blocks or an arrow, or nudge with the arrow keys.' : 'Drag a box to move.';
  }

  get cursor(): string | undefined {
    return this.carrier.cursor;
  }

  get preview(): Gizmo[] {
    const { box, position, blocks } = this;
    if (!box) return this.marquee.gizmos;
    const gizmos: Gizmo[] = [{ kind: 'outline', box, tint: 'selected' }, ...this.carrier.gizmos];
    if (samePos(position, UNMOVED)) return gizmos;
    gizmos.push({ kind: 'solid', boxes: this.bench.selection.region, tint: 'removed', faint: true });
    return blocks.value ? [...gizmos, { kind: 'ghost', blocks: blocks.value, origin: box.min }] : gizmos;
  }

  get proposal(): Proposal | undefined {
    const { box, position: offset } = this;
    const { selection, updates } = this.bench;
    if (!box || samePos(offset, UNMOVED)) return undefined;
    const { region, layers } = selection;
    const label = `Move ${formatCount(cellsIn(region), 'block')} by ${wordPos(offset)}`;
    const mask = this.skipsAir ? EXISTING : undefined;
    return {
      summary: label,
      edit: () => ({ operation: { kind: 'move', region, offset, mask, updates }, label, pos: box.min }),
      made: () => (selection.layers = translateLayers(layers, offset)),
    };
  }

  enter(): void {
    this.position = UNMOVED;
  }

  press(pointer: Pointer): void {
    if (this.box) this.carrier.press(pointer);
    else this.marquee.press(pointer);
  }

  move(pointer: Pointer): void {
    this.carrier.move(pointer);
    this.marquee.move(pointer);
  }

  release(): void {
    this.carrier.release();
    this.marquee.release();
  }

  nudge(step: Pos): void {
    if (this.box) this.position = add(this.position, step);
  }

  cancel(): boolean {
    return this.carrier.cancel() || this.marquee.cancel();
  }
}

export const move = defineTool({
  id: 'move',
  label: 'Move',
  icon: Move3d,
  shortcut: 'M',
  edits: 'copy',
  Machine: Move,
  options: MoveOptions,
});
