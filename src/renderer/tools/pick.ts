import Pipette from '@lucide/svelte/icons/pipette';
import { ClickTool } from './kit/click-tool.ts';
import type { Pointer } from './kit/tool.ts';
import { defineTool } from './kit/workbench.svelte.ts';

class Pick extends ClickTool {
  readonly hint = 'Click a block to take it in hand. With Place or a brush, Alt+click does the same.';

  protected click(pointer: Pointer): void {
    this.bench.pick(pointer);
  }
}

export const pick = defineTool({
  id: 'pick',
  label: 'Pick',
  icon: Pipette,
  shortcut: 'I',
  Machine: Pick,
});
