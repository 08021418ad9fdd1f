import PaintBucket from '@lucide/svelte/icons/paint-bucket';
import type { OperationOf } from '#shared/api/operations.ts';
import type { Region } from '#shared/geometry.ts';
import { Painter } from './kit/painter.svelte.ts';
import type { Tint } from './kit/preview/gizmo.ts';
import { RegionTool } from './kit/region-tool.ts';
import { defineTool } from './kit/workbench.svelte.ts';
import FillOptions from './options/FillOptions.svelte';

export class Fill extends RegionTool {
  readonly painter = new Painter(this.bench);
  shell = $state<OperationOf<'fill'>['shell']>();

  protected get problem(): string | undefined {
    return this.painter.problem;
  }

  protected get tint(): Tint {
    return this.painter.tint;
  }

  protected operationOn(region: Region): OperationOf<'fill'> {
    return { kind: 'fill', region, shell: this.shell, ...this.painter.fields };
  }
}

export const fill = defineTool({
  id: 'fill',
  label: 'Fill',
  icon: PaintBucket,
  shortcut: 'G',
  edits: 'proposal',
  Machine: Fill,
  options: FillOptions,
});
