import ReplaceIcon from '@lucide/svelte/icons/replace';
import type { OperationOf } from '#shared/api/operations.ts';
import { EXISTING } from '#shared/editing/block-groups.ts';
import { keepingProperties } from '#shared/editing/block-syntax.ts';
import type { Region } from '#shared/geometry.ts';
import { Fill } from './fill.svelte.ts';
import { defineTool } from './kit/workbench.svelte.ts';
import ReplaceOptions from './options/ReplaceOptions.svelte';

class Replace extends Fill {
  /** Stairs stay facing the same way, logs keep their axis, and so on. */
  keepsProperties = $state(true);

  protected override operationOn(region: Region): OperationOf<'fill'> {
    const { pattern, mask = EXISTING, updates } = this.painter.fields;
    return {
      kind: 'fill',
      region,
      pattern: this.keepsProperties ? keepingProperties(pattern) : pattern,
      mask,
      updates,
    };
  }
}

export const replace = defineTool({
  id: 'replace',
  label: 'Replace',
  icon: ReplaceIcon,
  shortcut: 'R',
  edits: 'proposal',
  Machine: Replace,
  options: ReplaceOptions,
});
