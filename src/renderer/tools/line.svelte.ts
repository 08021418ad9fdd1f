import Slash from '@lucide/svelte/icons/slash';
import { withAxis, type AxisIndex } from '#shared/editing/region.ts';
import { lineCells } from '#shared/editing/shapes.ts';
import { samePos, subtract, type Pos } from '#shared/geometry.ts';
import type { EditorAction } from '../client/actions.ts';
import { formatCount } from '../ui/format.ts';
import { cellBefore, cellUnder } from './kit/aim.ts';
import { Painter } from './kit/painter.svelte.ts';
import type { Gizmo } from './kit/preview/gizmo.ts';
import { radiusActions, strokeGizmo } from './kit/stroke.ts';
import type { Pointer, Tool } from './kit/tool.ts';
import { defineTool, type Workbench } from './kit/workbench.svelte.ts';
import BrushOptions from './options/BrushOptions.svelte';

class Line implements Tool {
  radius = $state(0);
  readonly painter: Painter;
  readonly actions: readonly EditorAction[] = radiusActions(this);
  private readonly bench: Workbench;
  private from = $state.raw<Pos>();
  /** The button is still down from the press that set `from`. */
  private starting = false;

  constructor(bench: Workbench) {
    this.bench = bench;
    this.painter = new Painter(bench);
  }

  get hint(): string {
    return this.from
      ? 'Click the other end. Shift keeps it straight.'
      : 'Drag a line, or click each of its ends.';
  }

  get preview(): Gizmo[] {
    const to = this.endAt(this.bench.pointer) ?? this.from;
    if (!to) return [];
    const cells = lineCells(this.from ?? to, to);
    const gizmo = strokeGizmo(this, cells, this.painter.tint);
    if (!this.from) return [gizmo];
    const at: Pos = [to[0] + 0.5, to[1] + this.radius + 1.5, to[2] + 0.5];
    return [gizmo, { kind: 'label', at, text: formatCount(cells.length, 'block') }];
  }

  press(pointer: Pointer): void {
    this.starting = !this.from;
    this.from ??= this.endAt(pointer);
  }

  release(pointer: Pointer): void {
    const { from, radius } = this;
    const to = this.endAt(pointer);
    if (!from || !to || (this.starting && samePos(from, to))) return;
    this.cancel();
    this.bench.commit({
      operation: { kind: 'line', from, to, radius, ...this.painter.fields },
      label: `Draw a line of ${this.bench.pattern}`,
      pos: from,
    });
  }

  cancel(): boolean {
    const started = this.from !== undefined;
    this.from = undefined;
    return started;
  }

  /** A line that only builds lies on the surface. One that digs or repaints runs through it. */
  private endAt(pointer: Pointer | undefined): Pos | undefined {
    const builds = this.painter.tint === 'added' && !this.painter.fields.mask;
    const cell = builds ? cellBefore(pointer) : cellUnder(pointer);
    return cell && this.from && pointer?.shift ? straightened(this.from, cell) : cell;
  }
}

function straightened(from: Pos, to: Pos): Pos {
  const lengths = subtract(to, from).map(Math.abs);
  const axis = lengths.indexOf(Math.max(...lengths)) as AxisIndex;
  return withAxis(from, axis, to[axis]);
}

export const line = defineTool({
  id: 'line',
  label: 'Line',
  icon: Slash,
  shortcut: 'L',
  edits: 'gesture',
  Machine: Line,
  options: BrushOptions,
});
