<!-- @component What an export will hold, and what it cannot. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { warningsOf, type ExportReport } from '#shared/api/files.ts';
  import { sizeOf } from '#shared/geometry.ts';
  import { wordPos } from '#shared/wording.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { displayName, formatCount } from '../../ui/format.ts';

  const SHOWN_AT_FIRST = 3;

  interface Props {
    report?: ExportReport;
    problem?: string;
    busy: boolean;
    losesAnimation: boolean;
  }

  const { report, problem, busy, losesAnimation }: Props = $props();
  const editor = getEditor();
  const imported = $derived(editor.project.source !== undefined);
  const warnings = $derived(report ? warningsOf(report) : []);
  let allShown = $state(false);

  function listCounts(counts: { blocks: number; blockEntities: number; entities: number }): string {
    const parts = [
      counts.blocks > 0 && formatCount(counts.blocks, 'block'),
      counts.blockEntities > 0 && formatCount(counts.blockEntities, 'block entity', 'block entities'),
      counts.entities > 0 && formatCount(counts.entities, 'entity', 'entities'),
    ];
    return parts.filter(Boolean).join(', ');
  }
</script>

<section class="stack" class:busy aria-label="Summary" aria-busy={busy} aria-live="polite">
  {#if problem}
    <p class="problem">{problem}</p>
  {:else if report}
    <dl>
      {#each report.changes ?? [] as change (change.dimension)}
        <dt>{displayName(change.dimension)}</dt>
        <dd>
          {listCounts(change) || 'Biomes or pending ticks'} changed, in {formatCount(change.chunks, 'chunk')}
        </dd>
      {/each}
      {#if report.saved?.length}
        <dt>Game state</dt>
        <dd>Changes to {report.saved.join(', ')}</dd>
      {:else if report.changes?.length === 0}
        <dt>Changes</dt>
        <dd>{imported ? 'None: it holds just what it started with' : 'None: the world is empty'}</dd>
      {/if}
      {#if report.contents}
        {@const { box } = report.contents}
        <dt>Box</dt>
        <dd>{sizeOf(box).join(' × ')} <span class="muted">from {wordPos(box.min)}</span></dd>
        <dt>Holds</dt>
        <dd>{listCounts(report.contents) || 'Only air'}</dd>
      {/if}
      {#if report.pack}
        <dt>Data pack</dt>
        <dd>
          {formatCount(report.pack.functions, 'function')}, started by
          <code>/function {report.pack.namespace}:start</code>
        </dd>
        {#if report.pack.triggered}
          <dt>Triggers</dt>
          <dd>Work with no command, for {report.pack.triggered.join(', ')}</dd>
        {/if}
      {/if}
      <dt>For</dt>
      <dd>Minecraft {editor.project.gameVersion}</dd>
    </dl>
    {#if losesAnimation}
      <p class="warning">
        <TriangleAlert size={14} aria-label="Warning" />Without the data pack, nothing that is scheduled will
        play.
      </p>
    {/if}
    {#each allShown ? warnings : warnings.slice(0, SHOWN_AT_FIRST) as warning, index (index)}
      <p class="warning"><TriangleAlert size={14} aria-label="Warning" />{warning}</p>
    {/each}
    {#if !allShown && warnings.length > SHOWN_AT_FIRST}
      <Button variant="ghost" onclick={() => (allShown = true)}>
        Show {warnings.length - SHOWN_AT_FIRST} more
      </Button>
    {/if}
  {:else}
    <p class="muted">Looking it over…</p>
  {/if}
</section>

<style>
  section {
    flex: none;
    min-height: 84px;
    margin-top: var(--space-1);
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--field);
    overflow-wrap: anywhere;
    user-select: text;
  }

  .busy > * {
    filter: grayscale(1);
  }

  dl {
    display: grid;
    grid-template-columns: 71px minmax(0, 1fr);
    gap: var(--space-1) var(--space-2);
  }

  dt {
    color: var(--text-muted);
  }

  .warning {
    display: flex;
    gap: var(--space-2);

    :global(svg) {
      margin-top: 2px;
      color: var(--warning);
    }
  }
</style>
