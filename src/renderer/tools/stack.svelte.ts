import Layers from '@lucide/svelte/icons/layers';
import { clamp } from '#shared/clamp.ts';
import { nearestDirection, stepOf } from '#shared/direction.ts';
import { EXISTING } from '#shared/editing/block-groups.ts';
import { MAX_STACK_COUNT } from '#shared/editing/limits.ts';
import { cellsIn, mapPos } from '#shared/editing/region.ts';
import { enclose, sizeOf, translate, type Box, type Pos } from '#shared/geometry.ts';
import type { Live } from '../client/live.svelte.ts';
import { formatCount } from '../ui/format.ts';
import { axisDrag, handleAt, handleGizmos, handlesOn, outwardOf, type Drag } from './kit/handles.ts';
import { Marquee, selectionGizmos } from './kit/marquee.svelte.ts';
import type { Gizmo, Handle } from './kit/preview/gizmo.ts';
import { selectedBlocks } from './kit/selected-blocks.ts';
import type { Pointer, Proposal, Tool } from './kit/tool.ts';
import { defineTool, type Workbench } from './kit/workbench.svelte.ts';
import StackOptions from './options/StackOptions.svelte';

/** Copies past these show only within the outline of the whole. */
const MAX_GHOSTS = 24;
const MAX_GHOST_SECTIONS = 512;

interface Pull {
  readonly handle: Handle;
  readonly drag: Drag;
  readonly before: { readonly count: number; readonly offset: Pos };
}

class Stack implements Tool {
  count = $state(1);
  /** From each copy to the next. */
  offset = $state.raw<Pos>([0, 1, 0]);
  skipsAir = $state(false);
  withBiomes = $state(false);
  readonly drawsSelection = true;
  private readonly bench: Workbench;
  private readonly marquee: Marquee;
  private readonly blocks: Live<'world.preview'>;
  private pull = $state.raw<Pull>();

  constructor(bench: Workbench) {
    this.bench = bench;
    this.marquee = new Marquee(bench);
    this.blocks = selectedBlocks(bench, this);
  }

  get hint(): string {
    return this.bench.selection.bounds
      ? 'Pull an arrow to repeat the selection that way.'
      : 'Drag a box to repeat.';
  }

  get cursor(): string | undefined {
    return this.pull ? 'grabbing' : this.handleUnder(this.bench.pointer) && 'grab';
  }

  get preview(): Gizmo[] {
    const { bounds, region } = this.bench.selection;
    if (!bounds) return this.marquee.gizmos;
    const blocks = this.blocks.value;
    const room = blocks ? Math.min(MAX_GHOSTS, Math.ceil(MAX_GHOST_SECTIONS / blocks.sections.length)) : 0;
    const origins = Array.from(
      { length: Math.min(this.count, room) },
      (_, index) => this.copyOf(bounds, index + 1).min,
    );
    return [
      ...selectionGizmos(region),
      ...(blocks ? origins.map((origin): Gizmo => ({ kind: 'ghost', blocks, origin })) : []),
      {
        kind: 'outline',
        box: enclose(this.copyOf(bounds, 1), this.copyOf(bounds, this.count)),
        tint: 'added',
      },
      ...handleGizmos(handlesOn(bounds, 'arrow'), this.pull?.handle ?? this.handleUnder(this.bench.pointer)),
    ];
  }

  get proposal(): Proposal | undefined {
    const { count, offset } = this;
    const { selection, updates } = this.bench;
    const { region, bounds } = selection;
    if (!bounds) return undefined;
    const label = `Stack ${formatCount(count, 'copy', 'copies')} of ${formatCount(cellsIn(region), 'block')}`;
    const mask = this.skipsAir ? EXISTING : undefined;
    const biomes = this.withBiomes || undefined;
    return {
      summary: biomes ? `${label}, with biomes` : label,
      edit: () => ({
        operation: { kind: 'stack', region, offset, count, mask, biomes, updates },
        label,
        pos: bounds.min,
      }),
    };
  }

  /** Starts with one copy, the way that the camera is looking. */
  enter(): void {
    const [x, , z] = this.bench.editor.viewport?.camera.forward ?? [0, 0, 1];
    this.count = 1;
    this.point(stepOf(nearestDirection([x, 0, z])));
  }

  press(pointer: Pointer): void {
    const { editor, selection } = this.bench;
    const handle = this.handleUnder(pointer);
    if (!selection.bounds) this.marquee.press(pointer);
    if (!handle || !editor.viewport) return;
    const { count, offset } = this;
    this.pull = { handle, drag: axisDrag(editor.viewport, handle, pointer), before: { count, offset } };
    this.point(outwardOf(handle));
    this.count = 1;
  }

  move(pointer: Pointer): void {
    this.marquee.move(pointer);
    const moved = this.pull?.drag(pointer);
    if (!this.pull || !moved) return;
    const { axis } = this.pull.handle;
    this.count = clamp(Math.round(moved[axis] / this.offset[axis]), 1, MAX_STACK_COUNT);
  }

  release(): void {
    this.pull = undefined;
    if (!this.marquee.active) return;
    this.marquee.release();
    this.enter();
  }

  /** The way that it already goes adds a copy, and the opposite takes one off. */
  nudge(step: Pos): void {
    const along = Math.sign(step.reduce((sum, unit, axis) => sum + unit * this.offset[axis], 0));
    if (along === 0 || this.count + along < 1) this.point(step);
    else this.count = Math.min(this.count + along, MAX_STACK_COUNT);
  }

  cancel(): boolean {
    const { pull } = this;
    this.pull = undefined;
    if (pull) Object.assign(this, pull.before);
    return pull !== undefined || this.marquee.cancel();
  }

  /** Lays the copies end to end. */
  private point(step: Pos): void {
    const { bounds } = this.bench.selection;
    if (bounds) this.offset = mapPos(sizeOf(bounds), (length, axis) => length * step[axis]);
  }

  private copyOf(bounds: Box, copy: number): Box {
    return translate(
      bounds,
      mapPos(this.offset, (distance) => distance * copy),
    );
  }

  private handleUnder(pointer: Pointer | undefined): Handle | undefined {
    const { viewport } = this.bench.editor;
    const { bounds } = this.bench.selection;
    return viewport && pointer && bounds && handleAt(viewport, handlesOn(bounds, 'arrow'), pointer);
  }
}

export const stack = defineTool({
  id: 'stack',
  label: 'Stack',
  icon: Layers,
  shortcut: 'K',
  edits: 'copy',
  Machine: Stack,
  options: StackOptions,
});
