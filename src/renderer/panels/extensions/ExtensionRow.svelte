<script lang="ts">
  import AlarmClock from '@lucide/svelte/icons/alarm-clock';
  import Box from '@lucide/svelte/icons/box';
  import Database from '@lucide/svelte/icons/database';
  import Ear from '@lucide/svelte/icons/ear';
  import Terminal from '@lucide/svelte/icons/terminal';
  import type { ExtensionView } from '#shared/api/extensions.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import { formatNumber } from '../../ui/format.ts';
  import { tooltip } from '../../ui/tooltip.ts';

  const { extension, windowErrors }: { extension: ExtensionView; windowErrors: readonly string[] } = $props();
  const editor = getEditor();

  const STATES = {
    running: ['Running', 'success'],
    failed: ['Failed', 'danger'],
    hung: ['Hung', 'danger'],
    off: ['Off', 'warning'],
  } as const;
  const KINDS = {
    block: { icon: Box, hint: 'A block. Place it.', use: place },
    action: {
      icon: AlarmClock,
      hint: 'An action. Schedule it.',
      use: (action: string) => editor.schedule({ task: { action } }),
    },
    storage: { icon: Database, hint: 'A storage. See its records.', use: showStorage },
    command: {
      icon: Terminal,
      hint: 'A command. Go to the console.',
      use: () => editor.showPanel('console'),
    },
    listener: { icon: Ear, hint: 'It listens to this event', use: undefined },
  };

  const [word, tone] = $derived(STATES[extension.state]);
  const errors = $derived([
    ...extension.errors,
    ...windowErrors.map((text) => ({ text, where: 'in this window', count: 1 })),
  ]);

  function place(id: string): void {
    editor.block = editor.defaultState(id);
    editor.session.run('tool.place');
  }

  function showStorage(id: string): void {
    editor.preferences.set('storages.shown', id);
    editor.showPanel('storages');
  }
</script>

<li aria-label={extension.name}>
  <b class="truncate" {@attach tooltip(extension.path)}>{extension.name}</b>
  <span><Badge tone={errors.length > 0 && tone === 'success' ? 'warning' : tone}>{word}</Badge></span>
  <div class="details">
    {#each extension.provides as { kind, id } (`${kind} ${id}`)}
      {@const { icon: Icon, hint, use } = KINDS[kind]}
      {#if use}
        <button type="button" class="chip mono" onclick={() => use(id)} {@attach tooltip(hint)}>
          <Icon size={12} aria-hidden="true" />{id}
        </button>
      {:else}
        <span class="chip mono muted" {@attach tooltip(hint)}><Icon size={12} aria-hidden="true" />{id}</span>
      {/if}
    {/each}
    {#each errors as { text, where, count }, index (index)}
      <p class={extension.state === 'off' ? 'muted' : 'problem'}>
        {text}
        <span class="muted">
          {[where, count > 1 && `${formatNumber(count)} times`].filter(Boolean).join(' · ')}
        </span>
      </p>
    {/each}
  </div>
</li>

<style>
  li {
    display: grid;
    grid-template-columns: 140px 64px minmax(0, 1fr);
    gap: var(--space-2);
    padding: 6px var(--space-3);
    border-bottom: 1px solid var(--border);
    line-height: 22px;
  }

  .details {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }

  .chip {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 22px;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
  }

  button {
    background: var(--raised);
  }

  button:hover {
    box-shadow: inset 0 0 0 1px var(--border-strong);
  }

  p {
    width: 100%;
  }

  p span {
    padding-left: var(--space-2);
  }
</style>
