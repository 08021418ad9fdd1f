<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import type { Notice } from '#shared/api/core.ts';
  import { getSession } from '../client/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';

  const MAX_SHOWN = 4;
  /** A long notice stays until it can have been read. */
  const LETTERS_PER_SECOND = 12;
  /** One with a button stays until that can have been reached. */
  const BUTTON_SECONDS = 10;
  const LEVELS = {
    info: { icon: Info, colour: 'var(--info)', seconds: 4 },
    warning: { icon: TriangleAlert, colour: 'var(--warning)', seconds: 10 },
    error: { icon: CircleAlert, colour: 'var(--danger)', seconds: 20 },
  };

  const session = getSession();
  let shown = $state.raw<Notice[]>([]);
  let tray: HTMLElement;

  function dismiss(notice: Notice): void {
    shown = shown.filter((other) => other !== notice);
  }

  function expire(notice: Notice): void {
    setTimeout(
      () => (tray.matches(':hover, :focus-within') ? expire(notice) : dismiss(notice)),
      Math.max(
        LEVELS[notice.level].seconds,
        notice.file ? BUTTON_SECONDS : 0,
        Math.min(notice.text.length / LETTERS_PER_SECOND, LEVELS.error.seconds),
      ) * 1000,
    );
  }

  function show(notice: Notice): void {
    shown = [...shown.filter(({ text }) => text !== notice.text), notice].slice(-MAX_SHOWN);
    expire(notice);
    // Showing it again lifts it above any dialog that has opened since.
    tray.hidePopover();
    tray.showPopover();
  }

  $effect(() => session.notices.add(show));
</script>

<section aria-label="Notices" popover="manual" bind:this={tray}>
  {#each shown as notice (notice)}
    {@const { icon: Icon, colour } = LEVELS[notice.level]}
    <div class="floating" role={notice.level === 'error' ? 'alert' : 'status'}>
      <span style:color={colour}><Icon size={15} aria-hidden="true" /></span>
      <div class="body grow">
        <p>{notice.text}</p>
        {#if notice.file && session.app.desktop}
          {@const path = notice.file}
          <Button icon={FolderOpen} onclick={() => session.ask('app.showInFolder', { path })}>
            Show in folder
          </Button>
        {/if}
      </div>
      <IconButton icon={X} label="Dismiss" size="small" onclick={() => dismiss(notice)} />
    </div>
  {/each}
</section>

<style>
  section {
    inset: auto var(--space-3) 36px auto;
    width: 296px;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    overflow: visible;
    pointer-events: none;
  }

  .floating {
    display: flex;
    gap: var(--space-2);
    margin-top: var(--space-2);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
    border-color: var(--border-strong);
    background: var(--raised);
  }

  .body {
    display: grid;
    justify-items: start;
    gap: var(--space-2);
  }

  .body :global(button) {
    border: 1px solid var(--border-strong);
  }

  span {
    padding-top: 3px;
  }

  p {
    max-height: 160px;
    padding-top: 2px;
    overflow: auto;
    overflow-wrap: anywhere;
    white-space: pre-line;
    user-select: text;
  }
</style>
