import BrickWall from '@lucide/svelte/icons/brick-wall';
import type { OperationOf } from '#shared/api/operations.ts';
import type { Region } from '#shared/geometry.ts';
import { Fill } from './fill.svelte.ts';
import { defineTool } from './kit/workbench.svelte.ts';
import PaintOptions from './options/PaintOptions.svelte';

class Walls extends Fill {
  protected override operationOn(region: Region): OperationOf<'fill'> {
    return { ...super.operationOn(region), shell: 'walls' };
  }
}

export const walls = defineTool({
  id: 'walls',
  label: 'Walls',
  icon: BrickWall,
  shortcut: 'O',
  edits: 'proposal',
  Machine: Walls,
  options: PaintOptions,
});
