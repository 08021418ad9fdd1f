<script lang="ts">
  import Box from '@lucide/svelte/icons/box';
  import CirclePlay from '@lucide/svelte/icons/circle-play';
  import Earth from '@lucide/svelte/icons/earth';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import SettingsIcon from '@lucide/svelte/icons/settings';
  import { getSession } from '../client/session.svelte.ts';
  import { fileNameOf, formatAge } from '../ui/format.ts';
  import ListButton from '../ui/ListButton.svelte';
  import logo from '../ui/logo.svg?no-inline';
  import ActionButton from '../window/ActionButton.svelte';
  import Settings from '../window/Settings.svelte';

  const STARTS = [
    {
      action: 'file.openWorld',
      icon: Earth,
      title: 'Open a world',
      detail: 'A Java world folder. It is only ever read.',
    },
    {
      action: 'file.open',
      icon: FolderOpen,
      title: 'Open a file',
      detail: 'A project, schematic, pack or zipped world',
    },
    { action: 'file.new', icon: Plus, title: 'New project', detail: 'A floor to build on, or empty air' },
    {
      action: 'file.demo',
      icon: CirclePlay,
      title: 'Try the demo',
      detail: 'A scene on schedules, with a short guide',
    },
  ];

  const session = getSession();
  const savedWorlds = session.ask('app.savedWorlds', {});
</script>

<svelte:head><title>Tickstone</title></svelte:head>

<main aria-busy={session.opening}>
  <div class="card">
    <div class="start">
      <img src={logo} alt="" width="52" height="52" />
      <h1>Tickstone</h1>
      <p class="tagline muted">Edit Minecraft worlds in space and in time.</p>
      {#each STARTS as { action, ...start } (action)}
        <ListButton {...start} onclick={() => session.run(action)} />
      {/each}
      <div class="foot row muted">
        <ActionButton id="view.settings" icon={SettingsIcon} />
        {#if session.app.desktop}Or drop a world or a file on this window.{/if}
      </div>
    </div>

    <div class="lists">
      <section aria-label="Recent projects">
        <h2 class="muted">Recent projects</h2>
        <div class="list">
          {#each session.app.recent as { name, path, openedAt } (path)}
            <ListButton
              icon={Box}
              title={name}
              detail={path}
              remark={formatAge(openedAt)}
              onclick={() => session.open(path)}
            />
          {:else}
            <p class="none muted">
              Projects that you open will be listed here. They save themselves as you work.
            </p>
          {/each}
        </div>
      </section>
      <section aria-label="Saved worlds">
        <h2 class="muted">Your Minecraft worlds</h2>
        <div class="list">
          {#await savedWorlds then worlds}
            {#each worlds ?? [] as { name, path, instance, gameVersion, lastPlayed } (path)}
              {@const folder = fileNameOf(path)}
              <ListButton
                icon={Earth}
                title={name}
                detail={[gameVersion, instance, folder !== name && folder].filter(Boolean).join(' · ')}
                remark={lastPlayed ? formatAge(lastPlayed) : undefined}
                onclick={() => session.open(path)}
              />
            {:else}
              <p class="none muted">
                No saved worlds were found on this machine. Choose “Open a world” to look in another folder.
              </p>
            {/each}
          {/await}
        </div>
      </section>
    </div>
  </div>
  <Settings />
</main>

<style>
  main {
    display: grid;
    place-items: center;
    height: 100%;
    padding: var(--space-5);
    background: radial-gradient(70% 60% at 30% 10%, var(--accent-soft), transparent 75%);
  }

  main[aria-busy='true'],
  main[aria-busy='true'] :global(button) {
    cursor: progress;
  }

  .card {
    display: grid;
    grid-template: minmax(0, 1fr) / 360px minmax(0, 1fr);
    width: min(880px, 100%);
    height: min(500px, 100vh - 48px);
    border: 1px solid var(--border);
    border-radius: 14px;
    background: var(--panel);
    box-shadow: var(--shadow);
  }

  .start,
  .lists {
    display: flex;
    flex-direction: column;
    padding: var(--space-5);
    overflow: auto;
  }

  .start {
    gap: 2px;
    padding-top: 40px;
    border-right: 1px solid var(--border);
  }

  img,
  h1,
  h2,
  p {
    margin-inline: var(--space-2);
  }

  h1 {
    margin-top: var(--space-3);
    font-size: 26px;
    letter-spacing: -0.02em;
    line-height: 1.2;
  }

  .tagline {
    margin-bottom: 32px;
    font-size: var(--text-large);
  }

  .foot {
    margin: auto 0 0 11px;
  }

  .lists {
    gap: var(--space-4);
  }

  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-2);
    min-height: 0;
  }

  .list {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    overflow: auto;
  }

  .list:has(.none) {
    align-content: stretch;
  }

  .none {
    align-content: center;
    padding: var(--space-5) 48px;
    border: 1px dashed var(--border-strong);
    border-radius: var(--radius-large);
    text-align: center;
  }
</style>
