import Mountain from '@lucide/svelte/icons/mountain';
import type { TerrainOperation } from '#shared/api/editing-operations.ts';
import { add, type Pos } from '#shared/geometry.ts';
import { Live } from '../client/live.svelte.ts';
import { Painter } from './kit/painter.svelte.ts';
import type { Gizmo } from './kit/preview/gizmo.ts';
import { StrokeTool } from './kit/stroke-tool.svelte.ts';
import { TERRAIN_MODES, type TerrainMode } from './kit/terrain-modes.ts';
import type { Edit } from './kit/tool.ts';
import { defineTool, type Workbench } from './kit/workbench.svelte.ts';
import TerrainOptions from './options/TerrainOptions.svelte';

class Terrain extends StrokeTool {
  mode = $state<TerrainMode>('raise');
  amounts = $state({ Height: 2, Passes: 3, Depth: 1 });
  readonly paints: Painter;
  private readonly trial: Live<'world.dryRun'>;

  constructor(bench: Workbench) {
    super(bench, 6);
    const { editor } = bench;
    this.paints = new Painter(bench);
    // As text, so that a pointer which moves within one block asks for nothing.
    const wanted = $derived(
      bench.holds(this) && this.aimed.length > 0 && !this.painter?.problem
        ? JSON.stringify({ dimension: editor.dimension, operation: this.operationOn(this.aimed) })
        : undefined,
    );
    this.trial = new Live(editor.client, 'world.dryRun', () => wanted && JSON.parse(wanted), ['blocks']);
    $effect(() =>
      editor.addActions(
        Object.entries(TERRAIN_MODES).map(([mode, { label }]) => ({
          id: `terrain.${mode}`,
          label: `${label} the ground`,
          group: 'Tools',
          keywords: 'terrain brush surface',
          run: () => {
            this.mode = mode as TerrainMode;
            bench.take('terrain');
          },
        })),
      ),
    );
  }

  get painter(): Painter | undefined {
    return this.mode === 'paint' ? this.paints : undefined;
  }

  get hint(): string {
    return TERRAIN_MODES[this.mode].hint;
  }

  get preview(): Gizmo[] {
    const last = this.aimed.at(-1);
    if (!last) return [];
    const ring: Gizmo = { kind: 'ring', centre: add(last, [0.5, 1.05, 0.5]), radius: this.radius + 0.5 };
    const { value, error } = this.trial;
    if (!value || error) return [ring];
    const tint = this.modeNow === 'lower' ? 'removed' : 'added';
    return [
      ring,
      { kind: 'ghost', blocks: value.blocks, origin: value.origin },
      { kind: 'solid', boxes: value.cells ?? [], tint, faint: tint === 'added' },
    ];
  }

  protected editOf(points: readonly Pos[]): Omit<Edit, 'pos'> {
    return { operation: this.operationOn(points), label: `${TERRAIN_MODES[this.modeNow].label} the ground` };
  }

  private get modeNow(): TerrainMode {
    return (this.bench.pointer?.shift && TERRAIN_MODES[this.mode].withShift) || this.mode;
  }

  private operationOn(points: readonly Pos[]): TerrainOperation {
    const { modeNow: mode, radius, amounts } = this;
    if (mode === 'paint')
      return { kind: 'paintGround', points, radius, depth: amounts.Depth, ...this.paints.fields };
    const measure = TERRAIN_MODES[mode].amount;
    return {
      kind: 'sculpt',
      mode,
      points,
      radius,
      amount: measure ? amounts[measure] : 1,
      updates: this.bench.updates,
    };
  }
}

export const terrain = defineTool({
  id: 'terrain',
  label: 'Terrain brush',
  icon: Mountain,
  shortcut: 'Shift+B',
  keywords: 'sculpt landscape ground',
  edits: 'gesture',
  quiet: true,
  Machine: Terrain,
  options: TerrainOptions,
});
