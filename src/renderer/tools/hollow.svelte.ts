import SquareSquare from '@lucide/svelte/icons/square-square';
import type { OperationOf } from '#shared/api/operations.ts';
import type { Region } from '#shared/geometry.ts';
import { RegionTool } from './kit/region-tool.ts';
import { defineTool } from './kit/workbench.svelte.ts';
import HollowOptions from './options/HollowOptions.svelte';

class Hollow extends RegionTool {
  thickness = $state(1);
  protected readonly problem = undefined;
  protected readonly tint = 'removed';

  protected operationOn(region: Region): OperationOf<'hollow'> {
    return { kind: 'hollow', region, thickness: this.thickness, updates: this.bench.updates };
  }
}

export const hollow = defineTool({
  id: 'hollow',
  label: 'Hollow',
  icon: SquareSquare,
  shortcut: 'H',
  edits: 'proposal',
  Machine: Hollow,
  options: HollowOptions,
});
