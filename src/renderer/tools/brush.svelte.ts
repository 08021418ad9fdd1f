import Circle from '@lucide/svelte/icons/circle';
import CylinderIcon from '@lucide/svelte/icons/cylinder';
import { MAX_STROKE_POINTS } from '#shared/editing/limits.ts';
import { lineCells, strokeBoxes } from '#shared/editing/shapes.ts';
import { subtract, type Pos, type Region } from '#shared/geometry.ts';
import type { EditorAction } from '../client/editor.svelte.ts';
import { cellBefore, cellUnder } from './kit/aim.ts';
import { Painter } from './kit/painter.svelte.ts';
import type { Figure } from './kit/preview/figure.ts';
import { radiusActions, strokeFigure } from './kit/stroke.ts';
import type { Pointer, Tool } from './kit/tool.ts';
import { defineTool, type Workbench } from './kit/workbench.svelte.ts';
import BrushOptions from './options/BrushOptions.svelte';

/** A pointer that slips off a ledge lands far away, and the gap is not meant to be painted. */
const MAX_GAP = 48;

class Brush implements Tool {
  readonly hint = 'Click or drag to paint. [ and ] change the radius.';
  radius = $state(3);
  /** Only a cylinder has one. */
  height: number | undefined;
  readonly painter: Painter;
  readonly actions: readonly EditorAction[] = radiusActions(this);
  private readonly bench: Workbench;
  private readonly dab: Region;
  /** Empty while the button is up. */
  private points = $state.raw<readonly Pos[]>([]);
  private readonly stroke: Figure;

  constructor(bench: Workbench, height?: number) {
    this.bench = bench;
    this.height = $state(height);
    this.painter = new Painter(bench);
    this.dab = $derived(strokeBoxes(this, [[0, 0, 0]]));
    this.stroke = $derived(strokeFigure(this, this.points, this.painter.tint));
  }

  get preview(): Figure[] {
    if (this.points.length > 0) return [this.stroke];
    const offset = this.centreAt(this.bench.pointer);
    return offset ? [{ kind: 'solid', boxes: this.dab, tint: this.painter.tint, offset }] : [];
  }

  press(pointer: Pointer): void {
    const centre = this.centreAt(pointer);
    if (centre) this.points = [centre];
  }

  move(pointer: Pointer): void {
    const [last, centre] = [this.points.at(-1), this.centreAt(pointer)];
    if (!last || !centre) return;
    const spacing = Math.max(1, Math.floor(this.radius / 3));
    const leaps = Math.hypot(...subtract(centre, last)) > MAX_GAP;
    const added = leaps
      ? [centre]
      : lineCells(last, centre).filter((_, step) => step > 0 && step % spacing === 0);
    if (added.length > 0) this.points = [...this.points, ...added].slice(0, MAX_STROKE_POINTS);
  }

  release(): void {
    const { points, radius, height } = this;
    if (!this.cancel()) return;
    this.bench.commit({
      operation: { kind: 'brush', points, radius, height, ...this.painter.fields },
      label: `Paint ${this.bench.pattern} with a brush`,
      pos: points[0],
    });
  }

  cancel(): boolean {
    if (this.points.length === 0) return false;
    this.points = [];
    return true;
  }

  /** A cylinder that only builds stands on the surface. Anything else is sunk in it. */
  private centreAt(pointer: Pointer | undefined): Pos | undefined {
    const stands = this.height !== undefined && this.painter.tint === 'added' && !this.painter.fields.mask;
    return stands ? cellBefore(pointer) : cellUnder(pointer);
  }
}

class Cylinder extends Brush {
  constructor(bench: Workbench) {
    super(bench, 1);
  }
}

export const sphere = defineTool({
  id: 'sphere',
  label: 'Sphere brush',
  icon: Circle,
  shortcut: 'B',
  edits: 'gesture',
  Machine: Brush,
  options: BrushOptions,
});

export const cylinder = defineTool({
  id: 'cylinder',
  label: 'Cylinder brush',
  icon: CylinderIcon,
  shortcut: 'C',
  edits: 'gesture',
  Machine: Cylinder,
  options: BrushOptions,
});
