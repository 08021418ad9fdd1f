<!-- @component Shows how far the world in sight has come, when that takes long enough to wonder. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import { LoadingProgress } from './scene/loading-progress.ts';
  import type { WorldView } from './world-view.ts';

  const props: { view: WorldView } = $props();
  const { scene } = untrack(() => props.view);
  const progress = new LoadingProgress();
  let share = $state<number>();

  $effect(() => scene.busyChecked.add(() => untrack(() => (share = progress.advance(scene.backlog)))));
</script>

{#if share !== undefined}
  <div class="floating">
    <span class="muted" aria-hidden="true">Loading the world…</span>
    <ProgressBar label="Loading the world" value={share} />
  </div>
{/if}

<style>
  div {
    position: absolute;
    bottom: 64px;
    left: 50%;
    display: grid;
    gap: 5px;
    width: 180px;
    padding: 6px 10px 9px;
    translate: -50%;
    pointer-events: none;
    animation: wait 400ms step-end;
  }

  @keyframes wait {
    from {
      opacity: 0;
    }
  }
</style>
