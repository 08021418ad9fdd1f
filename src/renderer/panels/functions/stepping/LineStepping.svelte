<!-- @component Follows the line debugger: opens the line that it stops at, and draws its executor in the world. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { LineMove } from '#shared/api/debugging/lines.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import { drawOverlay } from '../../../viewport/draw-overlay.svelte.ts';
  import { Code } from '../code.svelte.ts';
  import { sourceShapes } from './source-shapes.ts';

  const MOVES: readonly { move: LineMove; label: string; shortcut: string }[] = [
    { move: 'into', label: 'Step into the next line', shortcut: 'F7' },
    { move: 'back', label: 'Step back a line', shortcut: 'Shift+F7' },
    { move: 'over', label: 'Step over this line', shortcut: 'F8' },
    { move: 'out', label: 'Step out of this function', shortcut: 'Shift+F8' },
    { move: 'nextBranch', label: 'Step to the next branch of the fork', shortcut: 'F4' },
    { move: 'previousBranch', label: 'Step back to the last branch of the fork', shortcut: 'Shift+F4' },
  ];

  const editor = getEditor();
  const code = Code.of(editor);
  const isStopped = $derived(editor.status.inFunction);
  const live = new Live(editor.client, 'lines.stop', () => (isStopped ? {} : undefined), ['stop']);

  $effect(() => {
    const stop = live.value ?? undefined;
    untrack(() => {
      code.stop = stop;
      code.showFrame(stop?.frames.at(0) ?? stop?.ended);
    });
  });

  drawOverlay('line', () =>
    code.frame?.source.dimension === editor.dimension ? sourceShapes(code.frame.source) : [],
  );

  $effect(() =>
    editor.addActions(
      MOVES.map(({ move, ...action }) => ({
        ...action,
        id: `line.${move}`,
        group: 'Debugger',
        run: () => editor.ask('lines.step', { move }),
      })),
    ),
  );
</script>
