<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { flushSync } from 'svelte';
  import { isEnabled, type EditorAction } from '../client/actions.ts';
  import { getSession } from '../client/session.svelte.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import Kbd from '../ui/Kbd.svelte';
  import { modal } from '../ui/modal.ts';
  import OptionList from '../ui/OptionList.svelte';
  import { steer, steering } from '../ui/options.ts';
  import { search } from '../ui/search.ts';
  import { byGroup } from './action-groups.ts';
  import { OpenedBy } from './opened-by.svelte.ts';

  const ID = 'view.commandPalette';
  const MAX_RECENT = 5;

  const session = getSession();
  const dialog = new OpenedBy({
    id: ID,
    label: 'Search commands…',
    group: 'Window',
    shortcut: 'Mod+K',
    alternative: 'Mod+Shift+P',
  });
  const uid = $props.id();

  let query = $state('');
  let active = $state(0);

  const recent = $derived(session.preferences.get<string[]>('recentActions', []));
  const found = $derived.by(() => {
    const actions = session.actions.filter(({ id, unlisted }) => id !== ID && !unlisted);
    actions.sort((a, b) => recent.indexOf(b.id) - recent.indexOf(a.id) || byGroup(a, b));
    const named = search(actions, query, ({ label, group }) => `${label} ${group}`);
    const related = search(
      actions,
      query,
      ({ label, group, keywords = '' }) => `${label} ${group} ${keywords}`,
    );
    const matches = [...new Set([...named, ...related])];
    // What cannot be done now is listed only for someone who is looking for it.
    const explained = matches.filter((action) => query.trim() !== '' && action.whyNot && !isEnabled(action));
    return [...matches.filter(isEnabled), ...explained];
  });

  function close(): void {
    dialog.close();
    [query, active] = ['', 0];
  }

  function choose(action: EditorAction): void {
    session.preferences.set(
      'recentActions',
      [...recent.filter((id) => id !== action.id), action.id].slice(-MAX_RECENT),
    );
    // The focus must be back where it was before the action moves it.
    flushSync(close);
    session.attempt(action);
  }

  function onkeydown(event: KeyboardEvent): void {
    active = steer(event, active, found.length);
    if (event.key !== 'Enter' || found.length === 0) return;
    event.preventDefault();
    choose(found[active]);
  }
</script>

{#if dialog.isOpen}
  <dialog class="floating" aria-label="Command palette" closedby="any" {@attach modal(close)}>
    <div class="row">
      <Search size={16} class="muted" aria-hidden="true" />
      <input
        class="grow"
        aria-label="Search commands"
        placeholder="Search tools, panels and commands"
        spellcheck="false"
        {...steering(uid, found.length > 0, active)}
        bind:value={query}
        oninput={() => (active = 0)}
        {onkeydown}
      />
    </div>
    {#if found.length > 0}
      <OptionList id={uid} label="Commands" options={found} {active} onchoose={choose}>
        {#snippet row(action)}
          {@const enabled = isEnabled(action)}
          <span class={['truncate', { muted: !enabled }]}>{action.label}</span>
          <span class={['grow muted truncate', { reason: !enabled }]}>
            {enabled ? action.group : action.whyNot}
          </span>
          {#if action.shortcut}<Kbd shortcut={action.shortcut} />{/if}
        {/snippet}
      </OptionList>
    {:else}
      <EmptyState title="Nothing matches" hint="Try another word, such as fill, export or theme." />
    {/if}
  </dialog>
{/if}

<style>
  dialog {
    --option-height: 30px;
    display: flex;
    flex-direction: column;
    width: 540px;
    max-height: min(420px, 80vh);
    margin-top: 72px;
    padding: 0;
    border-color: var(--border-strong);
    background: var(--panel);
    color: inherit;
  }

  dialog::backdrop {
    background: #0004;
  }

  .row {
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
  }

  .reason {
    font-style: italic;
  }

  input {
    height: 42px;
    border: 0;
    outline: none;
    background: none;
    font-size: var(--text-large);
  }
</style>
