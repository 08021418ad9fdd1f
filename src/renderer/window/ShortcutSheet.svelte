<script lang="ts">
  import { flushSync } from 'svelte';
  import { getSession } from '../client/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Kbd from '../ui/Kbd.svelte';
  import { byGroup } from './action-groups.ts';
  import { OpenedBy } from './opened-by.svelte.ts';

  /** What is no single action. */
  const GESTURES = [
    { label: 'Look around', shortcut: 'Right drag' },
    { label: 'Menu of a block or an entity', shortcut: 'Right click' },
    { label: 'Pan', shortcut: 'Middle drag' },
    { label: 'Zoom', shortcut: 'Wheel' },
    { label: 'Choose a hotbar slot', shortcut: '1–9' },
  ].map((gesture) => ({ ...gesture, group: 'Basics' }));

  const session = getSession();
  const dialog = new OpenedBy({
    id: 'help.shortcuts',
    label: 'Keyboard shortcuts',
    group: 'Window',
    shortcut: '?',
    alternative: 'F1',
  });

  const groups = $derived.by(() => {
    const entries = session.actions.flatMap(({ label, group, shortcut, unlisted }) =>
      shortcut && !unlisted ? [{ label, group, shortcut }] : [],
    );
    const flying = session.flyingKeys
      ? [{ label: 'Fly', group: 'Basics', shortcut: session.flyingKeys }]
      : [];
    return Map.groupBy([...flying, ...GESTURES, ...entries].sort(byGroup), ({ group }) => group);
  });

  function changeKeys(): void {
    flushSync(dialog.close);
    session.run('view.keys');
  }
</script>

{#if dialog.isOpen}
  <Dialog title="Keyboard shortcuts" width={1200} onclose={dialog.close}>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
    <div class="columns" tabindex="0">
      {#each groups as [group, entries] (group)}
        <section>
          <h3>{group}</h3>
          <dl>
            {#each entries as entry (entry)}
              <div class="row">
                <dt class="grow">{entry.label.replace('…', '')}</dt>
                <dd><Kbd shortcut={entry.shortcut} /></dd>
              </div>
            {/each}
          </dl>
        </section>
      {/each}
    </div>
    {#snippet footer()}<Button onclick={changeKeys}>Change keys…</Button>{/snippet}
  </Dialog>
{/if}

<style>
  .columns {
    columns: 250px;
    column-gap: var(--space-5);
    outline: none;
  }

  section {
    padding-bottom: var(--space-3);
  }

  h3 {
    margin-bottom: 2px;
    color: var(--accent);
    break-after: avoid;
  }

  .row {
    min-height: 22px;
    line-height: 1.2;
    break-inside: avoid;
  }
</style>
