<!-- @component Stands in for the native dialogs in a browser. It shows the disk of the machine that serves. -->
<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Earth from '@lucide/svelte/icons/earth';
  import File from '@lucide/svelte/icons/file';
  import Folder from '@lucide/svelte/icons/folder';
  import { onMount } from 'svelte';
  import type { FolderListing } from '#shared/api/app.ts';
  import { messageOf } from '#shared/errors.ts';
  import { getSession, type PathQuestion } from '../client/session.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { fileNameOf } from '../ui/format.ts';
  import IconButton from '../ui/IconButton.svelte';
  import TextField from '../ui/TextField.svelte';
  import VirtualList from '../ui/VirtualList.svelte';

  type Entry = FolderListing['entries'][number];

  const ICONS = { folder: Folder, world: Earth, file: File };
  const PURPOSES = {
    project: { title: 'Open a project or a file', verb: 'Open' },
    world: { title: 'Open a world', verb: 'Open' },
    file: { title: 'Choose a file', verb: 'Choose' },
    folder: { title: 'Choose a folder', verb: 'Choose' },
    save: { title: 'Save as', verb: 'Choose' },
  };

  const { purpose, suggested, answer }: PathQuestion = $props();
  const { client } = getSession();
  const opens = $derived(PURPOSES[purpose].verb === 'Open');

  let listing = $state.raw<FolderListing>();
  let typed = $state('');
  let problem = $state<string>();

  const list = (path: string | undefined): Promise<FolderListing> =>
    client.request('app.listFolder', { path });
  const tryToList = (path: string | undefined): Promise<FolderListing | undefined> =>
    list(path).catch(() => undefined);
  const folderOf = (path: string): string => path.replace(/[^\\/]*$/, '');

  function show(found: FolderListing, name = ''): void {
    const separator = found.path.startsWith('/') ? '/' : '\\';
    [listing, problem] = [found, undefined];
    typed = (found.path.endsWith(separator) ? found.path : found.path + separator) + name;
  }

  async function enter(path: string | undefined): Promise<void> {
    try {
      show(await list(path), purpose === 'save' ? typed.slice(folderOf(typed).length) : '');
    } catch (error) {
      problem = messageOf(error);
    }
  }

  function choose({ kind, path }: Entry): void {
    if (kind === 'folder' || (kind === 'world' && !opens)) void enter(path);
    else if (purpose === 'save') typed = path;
    else answer(path);
  }

  async function submit(): Promise<void> {
    const path = typed.trim().replace(/^"(.*)"$/, '$1');
    const folder = purpose === 'folder' || purpose === 'save' ? undefined : await tryToList(path);
    const isOpenable = folder?.entries.some(({ name }) =>
      ['level.dat', 'region', 'pack.mcmeta'].includes(name),
    );
    // A typed folder that is not what we are after is somewhere to look. Asking for it again insists.
    if (folder && !(isOpenable && opens) && folder.path !== listing?.path) show(folder);
    else answer(path);
  }

  onMount(async () => {
    const exact = purpose === 'save' ? undefined : await tryToList(suggested);
    const found =
      exact ?? (await tryToList(folderOf(suggested ?? '') || undefined)) ?? (await tryToList(undefined));
    if (!found) return;
    // What the user has typed meanwhile stays.
    if (typed === '') show(found, exact ? '' : fileNameOf(suggested ?? ''));
    else listing = found;
  });
</script>

<Dialog title={PURPOSES[purpose].title} width={580} onclose={() => answer(undefined)} onsubmit={submit}>
  <div class="row">
    <TextField class="grow" label="Path" placeholder="Type or paste a path" bind:value={typed} />
    <IconButton
      icon={ArrowUp}
      label="Up one folder"
      disabled={!listing?.parent}
      onclick={() => enter(listing?.parent ?? undefined)}
    />
  </div>
  {#if problem}<p class="problem" role="alert">{problem}</p>{/if}
  <div class="entries">
    {#if listing?.entries.length === 0}
      <EmptyState icon={Folder} title="Nothing here" hint="Go up a folder, or type a path." />
    {:else if listing}
      {#key listing}
        <VirtualList label="Contents of {listing.path}" items={listing.entries} rowHeight={28}>
          {#snippet row(entry)}
            {@const Icon = ICONS[entry.kind]}
            <button type="button" class="row" onclick={() => choose(entry)}>
              <Icon size={15} strokeWidth={1.7} class="muted" aria-hidden="true" />
              <span class="grow truncate">{entry.name}</span>
              {#if entry.kind === 'world'}<Badge tone="accent">World</Badge>{/if}
            </button>
          {/snippet}
        </VirtualList>
      {/key}
    {/if}
  </div>
  {#snippet footer()}
    <Button onclick={() => answer(undefined)}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={typed.trim() === ''}>{PURPOSES[purpose].verb}</Button>
  {/snippet}
</Dialog>

<style>
  .entries {
    display: flex;
    flex-direction: column;
    height: 310px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--field);
  }

  button {
    padding: 0 var(--space-2);
  }

  button:hover {
    background: var(--hover);
  }
</style>
