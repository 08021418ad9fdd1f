import SquareDashedMousePointer from '@lucide/svelte/icons/square-dashed-mouse-pointer';
import { cellsIn } from '#shared/editing/region.ts';
import { volumeOf, type Pos } from '#shared/geometry.ts';
import { blockUnder } from './kit/aim.ts';
import { EntityMover } from './kit/entity-mover.svelte.ts';
import { combiningOf, Marquee, type Combining } from './kit/marquee.svelte.ts';
import type { Gizmo } from './kit/preview/gizmo.ts';
import { selectConnected } from './kit/select-connected.ts';
import type { Pointer, Tool } from './kit/tool.ts';
import { defineTool, type Workbench } from './kit/workbench.svelte.ts';
import SelectOptions from './options/SelectOptions.svelte';

/** Pixels that a click may wander. */
const CLICK_SLACK = 3;

class Select implements Tool {
  /** A box, or the blocks joined to one: those of its type, or any. */
  shape = $state<'box' | 'alike' | 'touching'>('box');
  combining = $state<Combining>('new');
  readonly drawsSelection = true;
  readonly marquee: Marquee;
  private readonly bench: Workbench;
  private readonly mover: EntityMover;
  private grabbedAt: Pointer | undefined;
  /** A press on an entity, until it proves to be a click on that, or the start of a box behind it. */
  private undecided: Pointer | undefined;

  constructor(bench: Workbench) {
    this.bench = bench;
    this.marquee = new Marquee(bench);
    this.mover = new EntityMover(bench);
  }

  get hint(): string {
    if (this.mover.box) return 'Drag the entity or an arrow to move it. Delete removes it.';
    if (this.shape !== 'box') return 'Click a block. Shift adds, and Alt subtracts.';
    return cellsIn(this.marquee.region) > 1
      ? 'Drag a knob to resize, or an arrow to move. Shift adds, and Alt subtracts.'
      : 'Drag a box, or click a block to inspect it.';
  }

  get cursor(): string {
    return this.mover.carrier.cursor ?? this.marquee.cursor;
  }

  get preview(): Gizmo[] {
    return [...this.marquee.gizmos, ...this.mover.gizmos];
  }

  press(pointer: Pointer): void {
    this.grabbedAt = this.marquee.grab(pointer) ? pointer : undefined;
    if (!this.grabbedAt && !this.mover.carrier.press(pointer)) this.start(pointer);
  }

  move(pointer: Pointer): void {
    const { undecided } = this;
    if (undecided && !isClick(undecided, pointer)) {
      this.undecided = undefined;
      this.marquee.startBox(undecided, this.combining);
    }
    this.marquee.move(pointer);
    this.mover.carrier.move(pointer);
  }

  release(pointer: Pointer): void {
    // A click on a handle means the block behind it.
    const { grabbedAt } = this;
    if (grabbedAt && isClick(grabbedAt, pointer) && this.marquee.cancel()) this.start(grabbedAt);
    if (this.undecided?.hit?.entity) this.selectEntity(this.undecided.hit.entity);
    this.undecided = undefined;

    const { active, lit, layers } = this.marquee;
    const box = active && !lit && layers.base.length === 0 ? layers.top?.box : undefined;
    this.marquee.release();
    this.mover.release();
    if (box && volumeOf(box) === 1) this.bench.editor.inspected = { pos: box.min };
  }

  nudge(step: Pos): void {
    this.marquee.nudge(step);
    this.mover.moveBy(step);
  }

  cancel(): boolean {
    this.undecided = undefined;
    return this.marquee.cancel() || this.mover.carrier.cancel();
  }

  private start(pointer: Pointer): void {
    const entity = combiningOf(pointer, this.combining) === 'new' ? pointer.hit?.entity : undefined;
    if (this.shape === 'box') {
      if (entity) this.undecided = pointer;
      else this.marquee.startBox(pointer, this.combining);
    } else if (entity) this.selectEntity(entity);
    else this.selectConnected(pointer);
  }

  private selectEntity(entity: string): void {
    this.bench.selection.set([]);
    this.bench.editor.inspected = { entity };
  }

  private selectConnected(pointer: Pointer): void {
    const { editor } = this.bench;
    const pos = blockUnder(pointer)?.pos;
    if (!pos) return editor.tell('Click a block to select those that are connected to it.');
    void selectConnected(editor, pos, this.shape === 'alike', combiningOf(pointer, this.combining));
  }
}

function isClick(pressed: Pointer, { x, y }: Pointer): boolean {
  return Math.hypot(x - pressed.x, y - pressed.y) < CLICK_SLACK;
}

export const select = defineTool({
  id: 'select',
  label: 'Select',
  icon: SquareDashedMousePointer,
  shortcut: 'V',
  Machine: Select,
  options: SelectOptions,
});
