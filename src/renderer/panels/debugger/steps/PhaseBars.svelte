<!-- @component The phases of a tick in their order, with those that are over and the one under way. -->
<script lang="ts">
  import type { Phase } from '#shared/api/debugging/steps.ts';
  import { PHASES } from './phases.ts';

  const { current, withinTick }: { current: Phase | undefined; withinTick: boolean } = $props();
  const phases = Object.keys(PHASES) as Phase[];
  /** How many phases are over. */
  const passed = $derived(withinTick ? (current ? phases.indexOf(current) : 0) : phases.length);
</script>

<ol aria-label="Phases of a tick">
  {#each phases as phase, index (phase)}
    <li class:passed={index < passed} aria-current={phase === current ? 'step' : undefined}>
      {PHASES[phase]}
    </li>
  {/each}
</ol>

<style>
  ol {
    display: flex;
    flex-wrap: wrap;
    gap: 5px 3px;
  }

  li {
    flex: auto;
    padding: 1px 2px 0 0;
    border-top: 3px solid var(--border);
    color: var(--text-muted);
    font-size: 10px;
    white-space: nowrap;
  }

  .passed {
    border-color: var(--border-strong);
  }

  li[aria-current] {
    border-color: var(--accent-fill);
    color: var(--accent);
  }
</style>
