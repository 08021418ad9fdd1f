import PointerIcon from '@lucide/svelte/icons/pointer';
import { blockName } from '../fields/block-names.ts';
import { blockUnder } from './kit/aim.ts';
import { ClickTool } from './kit/click-tool.ts';
import type { Pointer } from './kit/tool.ts';
import { defineTool } from './kit/workbench.svelte.ts';

class Use extends ClickTool {
  readonly hint = 'Click a lever, button, door, repeater or the like, as a player would.';
  readonly cursor = 'pointer';

  protected click(pointer: Pointer): void {
    const hit = blockUnder(pointer);
    if (!hit) return this.bench.editor.tell('There is no block there to use.');
    const { pos, state } = hit;
    const name = blockName(state).toLowerCase();
    this.bench.commit({ operation: { kind: 'use', pos }, pos, label: `Use ${name}` }, (responded) => {
      if (responded === 0) this.bench.editor.tell(`Using ${name} changes nothing.`);
    });
  }
}

export const use = defineTool({
  id: 'use',
  label: 'Use',
  icon: PointerIcon,
  shortcut: 'U',
  edits: 'gesture',
  noUpdatesSwitch: true,
  Machine: Use,
});
