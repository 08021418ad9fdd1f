<script lang="ts">
  import { formatCount } from '../../ui/format.ts';
  import type { Entry } from './transcript.svelte.ts';

  const PAGE = 100;

  const { entry }: { entry: Entry } = $props();
  const { line, value, error } = $derived(entry);
  let shown = $state(PAGE);
  const faultAt = $derived(error?.cursor ?? Infinity);
</script>

<div class="entry">
  <p class="line">
    {line.slice(0, faultAt)}{#if faultAt !== Infinity}<u>{line.slice(faultAt) || '\u00a0\u00a0'}</u>{/if}
  </p>
  {#if error}
    <p class="problem">{error.message}</p>
  {:else if value}
    <table class="muted">
      {#if value.headings}
        <thead>
          <tr>
            {#each value.headings as heading (heading)}<th>{heading}</th>{/each}
          </tr>
        </thead>
      {/if}
      <tbody>
        {#each value.rows.slice(0, shown) as cells, row (row)}
          <tr>
            {#each cells as text, column (column)}<td>{text}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
    {#if value.rows.length > shown}
      <button type="button" onclick={() => (shown = Infinity)}>
        Show {formatCount(value.rows.length - shown, 'more row')}
      </button>
    {:else if value.more}<p class="muted">
        … and more. Ask for less at once, or print it all with <code>tickstone run</code>.
      </p>{/if}
  {:else}
    <p class="muted">Running…</p>
  {/if}
</div>

<style>
  .entry {
    position: relative;
    padding: 2px var(--space-3) 2px 26px;
    overflow-wrap: anywhere;
    user-select: text;
  }

  .entry::before {
    content: '›' / '';
    position: absolute;
    left: 14px;
    color: var(--accent);
  }

  u {
    text-decoration: underline wavy var(--danger);
    text-underline-offset: 2px;
  }

  button {
    color: var(--accent);
  }

  table {
    border-spacing: 0;
  }

  th,
  td {
    padding: 0 var(--space-4) 0 0;
    text-align: left;
    vertical-align: top;
    white-space: pre-wrap;
  }

  td:not(:last-child),
  th,
  thead + tbody td {
    white-space: pre;
  }
</style>
