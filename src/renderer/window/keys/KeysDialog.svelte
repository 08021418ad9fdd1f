<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { isKeysPreference } from '#shared/key-bindings.ts';
  import { getSession } from '../../client/session.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatCount } from '../../ui/format.ts';
  import { search } from '../../ui/search.ts';
  import { wordKeys } from '../../ui/shortcuts.ts';
  import TextField from '../../ui/TextField.svelte';
  import { byGroup } from '../action-groups.ts';
  import { OpenedBy } from '../opened-by.svelte.ts';
  import { conflictsOf } from './conflicts.ts';
  import KeyRow from './KeyRow.svelte';

  const session = getSession();
  const { preferences } = session;
  const dialog = new OpenedBy({
    id: 'view.keys',
    label: 'Change keys…',
    group: 'Window',
    keywords: 'rebind keybindings keymap hotkeys keyboard shortcuts controls',
  });
  let query = $state('');

  const actions = $derived([...new Map(session.actions.map((action) => [action.id, action])).values()]);
  const conflicting = $derived(actions.filter((action) => conflictsOf(action, actions).length > 0));
  const changed = $derived(preferences.keys().filter(isKeysPreference));
  const groups = $derived.by(() => {
    const found = search(actions, query, (action) => {
      const { label, group, keywords = '', shortcut = '', defaultShortcut = '' } = action;
      const state = conflicting.includes(action) ? 'conflicts' : '';
      return [label, group, keywords, wordKeys(shortcut), wordKeys(defaultShortcut), state].join(' ');
    });
    return Map.groupBy(
      actions.filter((action) => found.includes(action)).sort(byGroup),
      ({ group }) => group,
    );
  });

  function close(): void {
    dialog.close();
    query = '';
  }
</script>

{#if dialog.isOpen}
  <Dialog title="Change keys" width={560} onclose={close}>
    <TextField
      icon={Search}
      label="Search the actions"
      placeholder="Search by name or by keys"
      bind:value={query}
    />
    <div class="list">
      {#each groups as [group, members] (group)}
        <h3>{group}</h3>
        <ul aria-label={group}>
          {#each members as action (action.id)}<KeyRow {action} />{/each}
        </ul>
      {:else}
        <EmptyState title="No action matches" />
      {/each}
    </div>
    {#snippet footer()}
      <span class="grow">
        {#if conflicting.length > 0}
          <button type="button" class="conflicts" onclick={() => (query = 'conflicts')}>
            {formatCount(conflicting.length, 'action')} in conflict. The keys that you chose win.
          </button>
        {/if}
      </span>
      <Button
        disabled={changed.length === 0}
        onclick={() => changed.forEach((key) => preferences.set(key, null))}
      >
        Reset all
      </Button>
      <Button variant="primary" onclick={close}>Done</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .list {
    height: 460px;
    margin-right: calc(-1 * var(--space-2));
    overflow: hidden auto;
  }

  h3 {
    margin: var(--space-2) 0 2px;
    color: var(--accent);
  }

  .conflicts {
    color: var(--warning);
    text-decoration: underline;
  }
</style>
