<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import Focus from '@lucide/svelte/icons/focus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { StateRow } from '#shared/api/debugging/state.ts';
  import { mapPos } from '#shared/editing/region.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import IconButton from '../../../ui/IconButton.svelte';
  import { getDebugging } from '../debugging.svelte.ts';
  import { removalOf } from './entries.ts';
  import ValueField from './ValueField.svelte';

  const { row, ontoggle }: { row: StateRow; ontoggle: (key: string) => void } = $props();
  const editor = getEditor();
  const debugging = getDebugging();

  const { subject, name, detail, value, changed, setter, node, place } = $derived(row);
  const title = $derived.by(() => {
    if (subject.kind === 'data') return subject.path || subject.storage;
    return subject.kind === 'score' || subject.kind === 'bossbar' ? `${name} ${detail}` : name;
  });

  async function probe(score: { holder: string; objective: string }): Promise<void> {
    const { holder, objective } = score;
    if (await editor.ask('signals.addScore', { holder, objective })) editor.showPanel('signals');
  }

  function inspect(entity: string): void {
    editor.lookAt({ ...place, pos: place && mapPos(place.pos, Math.floor) });
    editor.inspected = { entity };
    editor.showPanel('inspector');
  }

  const remove = $derived.by(() => {
    if (subject.kind === 'entity') {
      const operation = { kind: 'removeEntity', id: subject.id } as const;
      return () =>
        editor.ask('world.perform', { dimension: place?.dimension ?? editor.dimension, operation });
    }
    // A score has no setter when it is read-only, or when no command can name its holder.
    const line = subject.kind === 'score' && !setter ? undefined : removalOf(subject);
    return line === undefined ? undefined : () => editor.runGameLine(line);
  });
</script>

<div class="line" class:changed>
  <span class="name" style:--depth={node?.depth}>
    {#if node?.open !== undefined}
      <button type="button" aria-expanded={node.open} onclick={() => ontoggle(node.key)}>
        {#if node.open}<ChevronDown size={13} aria-hidden="true" />{:else}<ChevronRight
            size={13}
            aria-hidden="true"
          />{/if}
        <span class="truncate">{name}</span>
      </button>
    {:else}
      <span class="truncate" class:leaf={node}>{name}</span>
    {/if}
    <span class="detail muted truncate">{detail}</span>
    {#if changed}<span class="visually-hidden">Just changed</span>{/if}
  </span>

  {#if setter}
    <ValueField
      label="Value of {title}"
      {value}
      onchange={(typed) => editor.runGameLine(`${setter} ${typed}`)}
    />
  {:else}
    <span class="fixed mono muted truncate">{value}</span>
  {/if}

  <span class="actions">
    {#if remove}<IconButton icon={Trash2} label="Delete {title}" size="small" onclick={remove} />{/if}
    {#if subject.kind === 'score'}
      <IconButton icon={Activity} label="Probe {title}" size="small" onclick={() => probe(subject)} />
    {:else if subject.kind === 'entity'}
      <IconButton icon={Focus} label="Inspect {title}" size="small" onclick={() => inspect(subject.id)} />
    {/if}
    <IconButton
      icon={CircleQuestionMark}
      label="Why? {title}"
      size="small"
      onclick={() => debugging.askWhyOf({ state: subject }, title)}
    />
  </span>
</div>

<style>
  .line {
    display: grid;
    grid-template-columns: minmax(0, 420px) minmax(96px, 1fr) auto;
    gap: var(--space-2);
    align-items: center;
    height: 100%;
    padding: 0 var(--space-2) 0 var(--space-3);
  }

  .line:hover {
    background: var(--hover);
  }

  .line.changed {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }

  .name,
  .name button,
  .actions {
    display: flex;
    align-items: center;
    min-width: 0;
  }

  .name {
    gap: var(--space-2);
    padding-left: calc(min(var(--depth, 0), 16) * 14px);
  }

  .name button {
    gap: 3px;
    height: 24px;
  }

  .actions {
    justify-content: flex-end;
    min-width: 66px;
  }

  .detail {
    flex: 1;
    min-width: 25%;
  }

  .leaf {
    padding-left: 16px;
  }

  .fixed {
    padding-left: 6px;
  }
</style>
