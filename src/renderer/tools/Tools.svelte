<!-- @component The rail of tools. It also ties the workbench to the 3D view, the keyboard and dropped files. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { rove } from '../ui/roving.ts';
  import { selectionActions, toolActions } from './actions.ts';
  import { getWorkbench } from './kit/current.ts';
  import { pasteDropped } from './kit/dropped.ts';
  import { selectionGizmos } from './kit/marquee.svelte.ts';
  import { listenToPointer } from './kit/pointer-input.ts';
  import { PreviewScene } from './kit/preview/scene.ts';
  import { TOOL_GROUPS } from './tools.ts';

  const bench = getWorkbench();
  const { editor } = bench;

  $effect(() => editor.addActions([...toolActions(bench, TOOL_GROUPS.flat()), ...selectionActions(bench)]));
  $effect(() => editor.addActions(bench.ownActions));

  $effect(() => editor.dropped.add(([file]) => void pasteDropped(bench, file)));

  $effect(() => {
    const { viewport } = editor;
    if (!viewport) return;
    const scene = new PreviewScene(viewport);
    $effect(() => {
      const { preview = [], drawsSelection } = bench.tool;
      const gizmos = drawsSelection ? preview : [...selectionGizmos(editor.selection), ...preview];
      untrack(() => scene.show(gizmos));
    });
    $effect(() => {
      viewport.element.style.cursor = bench.tool.cursor ?? 'crosshair';
    });
    // The camera or the blocks have moved under a pointer that has not.
    $effect(() => {
      void editor.hover;
      untrack(
        () =>
          bench.pointer &&
          bench.track({ ...bench.pointer, hit: viewport.pick(bench.pointer.x, bench.pointer.y) }),
      );
    });
    const stop = listenToPointer(viewport, bench);
    return () => {
      stop();
      scene.show([]);
    };
  });

  /** After a click, keys should go to the view. Someone who is moving along the rail by keyboard stays on it. */
  function choose(id: string, { detail }: MouseEvent): void {
    bench.take(id);
    if (detail > 0) editor.viewport?.element.focus({ preventScroll: true });
  }
</script>

<div role="toolbar" aria-label="Tools" aria-orientation="vertical">
  {#each TOOL_GROUPS as group, index (group)}
    {#if index > 0}<hr />{/if}
    {#each group as spec (spec.id)}
      <IconButton
        icon={spec.icon}
        label={spec.label}
        shortcut={editor.keysOf(`tool.${spec.id}`)}
        size="large"
        pressed={spec === bench.spec}
        tabindex={spec === bench.spec ? 0 : -1}
        onclick={(event) => choose(spec.id, event)}
        onkeydown={rove}
      />
    {/each}
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-direction: column;
    min-height: 0;
    padding: var(--space-1);
  }

  /* In a short window the buttons give up some height, so that all stay in sight. */
  div > :global(button[data-size]) {
    flex: 0 1 auto;
    min-height: 24px;
  }

  hr {
    flex: none;
    margin: 3px var(--space-1);
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
