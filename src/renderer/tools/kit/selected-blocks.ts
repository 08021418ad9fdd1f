import type { Turn } from '#shared/api/editing-operations.ts';
import { Live } from '../../client/live.svelte.ts';
import type { Tool } from './tool.ts';
import type { Workbench } from './workbench.svelte.ts';

/** The blocks of the selection, to show as a ghost. They are fetched only while this tool is in hand. */
export function selectedBlocks(
  bench: Workbench,
  tool: Tool & { readonly turns?: readonly Turn[] },
): Live<'world.preview'> {
  const { editor, selection } = bench;
  return new Live(
    editor.client,
    'world.preview',
    () =>
      bench.holds(tool) && selection.bounds
        ? { dimension: editor.dimension, region: selection.region, turns: tool.turns }
        : undefined,
    ['blocks'],
  );
}
