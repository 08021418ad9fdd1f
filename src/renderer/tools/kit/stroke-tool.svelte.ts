import type { Pos } from '#shared/geometry.ts';
import type { EditorAction } from '../../client/actions.ts';
import { cellUnder } from './aim.ts';
import { extendStroke, radiusActions } from './stroke.ts';
import type { Edit, Pointer, Tool } from './tool.ts';
import type { Workbench } from './workbench.svelte.ts';

/** A brush: it gathers points while the button is down, and makes one edit of them. */
export abstract class StrokeTool implements Tool {
  abstract readonly hint: string;
  radius: number;
  actions: readonly EditorAction[] = radiusActions(this);
  protected readonly bench: Workbench;
  /** Empty while the button is up. */
  protected points = $state.raw<readonly Pos[]>([]);

  constructor(bench: Workbench, radius: number) {
    this.bench = bench;
    this.radius = $state(radius);
  }

  /** The stroke so far, or else the one dab that a click would make. */
  protected get aimed(): readonly Pos[] {
    const centre = this.points.length === 0 && this.centreAt(this.bench.pointer);
    return centre ? [centre] : this.points;
  }

  press(pointer: Pointer): void {
    const centre = this.centreAt(pointer);
    if (centre) this.points = [centre];
  }

  move(pointer: Pointer): void {
    this.points = extendStroke(this.points, this.centreAt(pointer), this.radius);
  }

  release(): void {
    const { points } = this;
    if (this.cancel()) this.bench.commit({ ...this.editOf(points), pos: points[0] });
  }

  cancel(): boolean {
    if (this.points.length === 0) return false;
    this.points = [];
    return true;
  }

  protected centreAt(pointer: Pointer | undefined): Pos | undefined {
    return cellUnder(pointer);
  }

  protected abstract editOf(points: readonly Pos[]): Omit<Edit, 'pos'>;
}
