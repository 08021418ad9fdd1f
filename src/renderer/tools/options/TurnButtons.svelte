<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Turn } from '#shared/api/editing-operations.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { TURN_CONTROLS } from '../kit/turn-controls.ts';

  const { onturn, children }: { onturn: (turn: Turn) => unknown; children?: Snippet } = $props();
  const editor = getEditor();
</script>

<div>
  {#each TURN_CONTROLS as { turn, label, icon } (turn)}
    <IconButton {icon} {label} shortcut={editor.keysOf(`clipboard.${turn}`)} onclick={() => onturn(turn)} />
  {/each}
  <span class="grow"></span>
  {@render children?.()}
</div>

<style>
  div {
    display: flex;
    gap: 2px;
  }
</style>
