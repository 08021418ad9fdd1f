import type { RegionOperation } from '#shared/api/editing-operations.ts';
import { boundsOf, cellsIn } from '#shared/editing/region.ts';
import type { Pos, Region } from '#shared/geometry.ts';
import { Live } from '../../client/live.svelte.ts';
import { formatCount } from '../../ui/format.ts';
import { Marquee } from './marquee.svelte.ts';
import type { Gizmo, Tint } from './preview/gizmo.ts';
import type { Pointer, Proposal, Tool } from './tool.ts';
import type { Workbench } from './workbench.svelte.ts';

/** A tool that repaints the selection, and shows just what would change until that is confirmed. */
export abstract class RegionTool implements Tool {
  readonly drawsSelection = true;
  protected readonly bench: Workbench;
  private readonly marquee: Marquee;
  private readonly trial: Live<'world.dryRun'>;

  constructor(bench: Workbench) {
    const { editor, selection } = bench;
    this.bench = bench;
    this.marquee = new Marquee(bench);
    this.trial = new Live(
      editor.client,
      'world.dryRun',
      () =>
        bench.holds(this) && selection.region.length > 0 && !this.problem
          ? { dimension: editor.dimension, operation: this.operationOn(selection.region) }
          : undefined,
      ['blocks'],
    );
  }

  /** What is wrong with its options. */
  protected abstract readonly problem: string | undefined;
  protected abstract readonly tint: Tint;
  protected abstract operationOn(region: Region): RegionOperation;

  get hint(): string {
    return this.marquee.region.length > 0 ? '' : 'Drag a box to work on.';
  }

  get cursor(): string {
    return this.marquee.cursor;
  }

  get preview(): Gizmo[] {
    const { gizmos, active } = this.marquee;
    const { value, error } = this.trial;
    if (!value || error || active) return gizmos;
    return [
      ...gizmos.filter(({ kind }) => kind !== 'solid'),
      { kind: 'ghost', blocks: value.blocks, origin: value.origin },
      { kind: 'solid', boxes: value.cells ?? [], tint: this.tint, faint: this.tint === 'added' },
    ];
  }

  get proposal(): Proposal | undefined {
    const { region } = this.bench.selection;
    if (region.length === 0) return undefined;
    const { value, error } = this.trial;
    const size = formatCount(cellsIn(region), 'block');
    return {
      problem: this.problem,
      summary:
        error ??
        (value
          ? [`${formatCount(value.changed, 'block')} will change`, ...value.warnings].join('. ')
          : `Up to ${size} will change`),
      edit: () => ({
        operation: this.operationOn(region),
        label: `${this.bench.spec.label}: ${size}`,
        pos: boundsOf(region).min,
      }),
    };
  }

  press(pointer: Pointer): void {
    this.marquee.press(pointer);
  }

  move(pointer: Pointer): void {
    this.marquee.move(pointer);
  }

  release(): void {
    this.marquee.release();
  }

  nudge(step: Pos): void {
    this.marquee.nudge(step);
  }

  cancel(): boolean {
    return this.marquee.cancel();
  }
}
