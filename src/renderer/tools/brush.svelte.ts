import Circle from '@lucide/svelte/icons/circle';
import CylinderIcon from '@lucide/svelte/icons/cylinder';
import { strokeBoxes } from '#shared/editing/shapes.ts';
import type { Pos, Region } from '#shared/geometry.ts';
import { cellBefore, cellUnder } from './kit/aim.ts';
import { Painter } from './kit/painter.svelte.ts';
import type { Gizmo } from './kit/preview/gizmo.ts';
import { StrokeTool } from './kit/stroke-tool.svelte.ts';
import { strokeGizmo } from './kit/stroke.ts';
import type { Edit, Pointer } from './kit/tool.ts';
import { defineTool, type Workbench } from './kit/workbench.svelte.ts';
import BrushOptions from './options/BrushOptions.svelte';

class Brush extends StrokeTool {
  readonly hint = 'Click or drag to paint. [ and ] change the radius.';
  /** Only a cylinder has one. */
  height: number | undefined;
  readonly painter: Painter;
  private readonly dab: Region;
  private readonly stroke: Gizmo;

  constructor(bench: Workbench, height?: number) {
    super(bench, 3);
    this.height = $state(height);
    this.painter = new Painter(bench);
    this.dab = $derived(strokeBoxes(this, [[0, 0, 0]]));
    this.stroke = $derived(strokeGizmo(this, this.points, this.painter.tint));
  }

  get preview(): Gizmo[] {
    if (this.points.length > 0) return [this.stroke];
    return this.aimed.map((offset) => ({ kind: 'solid', boxes: this.dab, tint: this.painter.tint, offset }));
  }

  protected editOf(points: readonly Pos[]): Omit<Edit, 'pos'> {
    const { radius, height } = this;
    return {
      operation: { kind: 'brush', points, radius, height, ...this.painter.fields },
      label: `Paint ${this.bench.pattern} with a brush`,
    };
  }

  /** A cylinder that only builds stands on the surface. Anything else is sunk in it. */
  protected override centreAt(pointer: Pointer | undefined): Pos | undefined {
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
