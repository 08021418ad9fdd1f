import Pickaxe from '@lucide/svelte/icons/pickaxe';
import { splitState } from '#shared/blocks/states.ts';
import { otherHalfOf } from '#shared/editing/halves.ts';
import { add, boxBetween } from '#shared/geometry.ts';
import { blockName } from '../fields/block-names.ts';
import { blockUnder } from './kit/aim.ts';
import { ClickTool } from './kit/click-tool.ts';
import type { Gizmo } from './kit/preview/gizmo.ts';
import type { Pointer } from './kit/tool.ts';
import { defineTool } from './kit/workbench.svelte.ts';

class Break extends ClickTool {
  readonly hint = 'Click a block to break it, or an entity to remove it.';

  get preview(): Gizmo[] {
    const hit = blockUnder(this.bench.pointer);
    if (!hit || hit.entity) return [];
    const box = boxBetween(hit.pos, add(hit.pos, otherHalfOf(splitState(hit.state))?.offset ?? [0, 0, 0]));
    return [
      { kind: 'solid', boxes: [box], tint: 'removed' },
      { kind: 'outline', box, tint: 'removed' },
    ];
  }

  protected click(pointer: Pointer): void {
    if (pointer.hit?.entity) {
      const { entity: id, pos } = pointer.hit;
      return this.bench.commit({ operation: { kind: 'removeEntity', id }, pos, label: 'Remove an entity' });
    }
    const hit = blockUnder(pointer);
    if (!hit) return this.bench.editor.tell('There is no block there to break.');
    const operation = { kind: 'break', pos: hit.pos, updates: this.bench.updates } as const;
    this.bench.commit({ operation, pos: hit.pos, label: `Break ${blockName(hit.state).toLowerCase()}` });
  }
}

export const breakBlock = defineTool({
  id: 'break',
  label: 'Break',
  icon: Pickaxe,
  shortcut: 'X',
  edits: 'gesture',
  Machine: Break,
});
