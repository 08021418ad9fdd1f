import Move3d from '@lucide/svelte/icons/move-3d';
import type { Turn } from '#shared/api/editing-operations.ts';
import { EXISTING } from '#shared/editing/block-groups.ts';
import { boundsOf, cellsIn, mapPos, translateRegion } from '#shared/editing/region.ts';
import { fewestTurns, turnRegion, turnVector } from '#shared/editing/symmetries.ts';
import { add, samePos, sizeOf, type Box, type Pos, type Region } from '#shared/geometry.ts';
import { wordPos } from '#shared/wording.ts';
import type { Live } from '../client/live.svelte.ts';
import { formatCount } from '../ui/format.ts';
import { NOTHING_SELECTED } from './actions.ts';
import { Carrier } from './kit/carrier.svelte.ts';
import { Marquee } from './kit/marquee.svelte.ts';
import type { Gizmo } from './kit/preview/gizmo.ts';
import { selectedBlocks } from './kit/selected-blocks.ts';
import { translateLayers } from './kit/selection.svelte.ts';
import type { Pointer, Proposal, Tool } from './kit/tool.ts';
import { turnActions } from './kit/turn-controls.ts';
import { defineTool, type Workbench } from './kit/workbench.svelte.ts';
import MoveOptions from './options/MoveOptions.svelte';

const UNMOVED: Pos = [0, 0, 0];

class Move implements Tool {
  /** Counted from where the selection is. */
  position = $state.raw(UNMOVED);
  /** About its middle. */
  turns = $state.raw<readonly Turn[]>([]);
  skipsAir = $state(false);
  withBiomes = $state(false);
  readonly actions = turnActions((turn) => this.turn(turn));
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
    return this.bench.selection.bounds && boundsOf(this.destination);
  }

  get hint(): string {
    return this.box
      ? 'Drag the blocks or an arrow, or nudge with the arrow keys.'
      : 'Drag a box to move or turn.';
  }

  get cursor(): string | undefined {
    return this.carrier.cursor;
  }

  get preview(): Gizmo[] {
    const { box, blocks } = this;
    if (!box) return this.marquee.gizmos;
    const gizmos: Gizmo[] = [{ kind: 'outline', box, tint: 'selected' }, ...this.carrier.gizmos];
    if (this.isUnchanged) return gizmos;
    gizmos.push({ kind: 'solid', boxes: this.bench.selection.region, tint: 'removed', faint: true });
    return blocks.value ? [...gizmos, { kind: 'ghost', blocks: blocks.value, origin: box.min }] : gizmos;
  }

  get proposal(): Proposal | undefined {
    const { box, offset, position, destination } = this;
    const { selection, updates } = this.bench;
    if (!box || this.isUnchanged) return undefined;
    const { region, layers } = selection;
    const turns = this.turns.length > 0 ? this.turns : undefined;
    const blocks = formatCount(cellsIn(region), 'block');
    const start = samePos(position, UNMOVED)
      ? `Turn ${blocks} in place`
      : `Move ${blocks} by ${wordPos(position)}`;
    const label = turns ? `${start}: ${turns.join(', ')}` : start;
    const mask = this.skipsAir ? EXISTING : undefined;
    const biomes = this.withBiomes || undefined;
    return {
      summary: biomes ? `${label}, with biomes` : label,
      edit: () => ({
        operation: { kind: 'move', region, turns, offset, mask, biomes, updates },
        label,
        pos: box.min,
      }),
      made: () => (turns ? selection.set(destination) : (selection.layers = translateLayers(layers, offset))),
    };
  }

  enter(): void {
    [this.position, this.turns] = [UNMOVED, []];
  }

  turn(turn: Turn): void {
    if (this.box) this.turns = fewestTurns([...this.turns, turn]);
    else this.bench.editor.tell(NOTHING_SELECTED);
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

  private get isUnchanged(): boolean {
    return samePos(this.position, UNMOVED) && this.turns.length === 0;
  }

  /** Of the minimum corner. Half a block is dropped toward zero, so that turning back returns to the same place. */
  private get offset(): Pos {
    const { bounds } = this.bench.selection;
    const size = bounds ? sizeOf(bounds) : UNMOVED;
    const turned = turnVector(size, this.turns);
    return mapPos(
      this.position,
      (moved, axis) => moved + Math.trunc((size[axis] - Math.abs(turned[axis])) / 2),
    );
  }

  private get destination(): Region {
    return translateRegion(this.turns.reduce(turnRegion, this.bench.selection.region), this.offset);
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
