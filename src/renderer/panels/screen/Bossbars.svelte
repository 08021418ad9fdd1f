<script lang="ts">
  import type { Bossbar } from '#shared/api/players.ts';
  import { BOSSBAR_COLOURS } from './colours.ts';
  import StyledText from './StyledText.svelte';

  const { bossbars }: { bossbars: readonly Bossbar[] } = $props();
  let height = $state(0);

  // In a narrow view, the tool's options make way.
  $effect(() => {
    const { style } = document.documentElement;
    style.setProperty('--bossbars-bottom', `calc(${height}px + var(--space-2))`);
    return () => style.removeProperty('--bossbars-bottom');
  });
</script>

<ul aria-label="Bossbars" bind:clientHeight={height}>
  {#each bossbars as { id, name, color, progress, parts } (id)}
    <li>
      <p><StyledText spans={name} /></p>
      <div
        role="progressbar"
        aria-label={id}
        aria-valuenow={Math.round(progress * 100)}
        style:--colour={BOSSBAR_COLOURS[color] ?? '#eee'}
        style:--filled="{progress * 100}%"
        style:--parts={parts}
      ></div>
    </li>
  {/each}
</ul>

<style>
  ul {
    position: absolute;
    top: var(--space-2);
    left: 50%;
    display: grid;
    gap: var(--space-1);
    justify-items: center;
    max-height: 33%;
    overflow: hidden;
    translate: -50%;
  }

  li {
    display: contents;
  }

  p {
    padding: 0 6px;
    border-radius: 3px;
    background: var(--ground);
  }

  div {
    width: min(300px, 30cqw);
    height: 9px;
    margin-top: -2px;
    border: 1px solid #000c;
    border-radius: 2px;
    background:
      linear-gradient(to left, #0009 1px, transparent 0) 1px 0 / calc(100% / var(--parts)) 100%,
      linear-gradient(to right, var(--colour) var(--filled), color-mix(in srgb, var(--colour) 30%, #000) 0);
  }
</style>
