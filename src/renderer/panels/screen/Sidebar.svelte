<script lang="ts">
  import type { Sidebar } from '#shared/api/players.ts';
  import StyledText from './StyledText.svelte';

  const { sidebar }: { sidebar: Sidebar } = $props();
</script>

<div role="group" aria-label="Sidebar">
  <p><StyledText spans={sidebar.title} /></p>
  <ul>
    {#each sidebar.lines as { name, score }, index (index)}
      <li><span class="name"><StyledText spans={name} /></span><span><StyledText spans={score} /></span></li>
    {/each}
  </ul>
</div>

<style>
  div {
    position: absolute;
    top: 45%;
    right: var(--space-2);
    max-width: 40cqw;
    overflow: hidden;
    border-radius: 3px;
    background: var(--ground);
    font-size: clamp(10px, 2.2cqh, 13px);
    translate: 0 -50%;
  }

  p {
    padding: 1px 6px;
    background: #0005;
    text-align: center;
  }

  li {
    display: flex;
    gap: var(--space-3);
    min-height: 1.35em;
    padding: 0 6px;
  }

  .name {
    flex: 1;
    min-width: 0;
    overflow: hidden;
  }
</style>
