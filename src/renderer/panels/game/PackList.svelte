<!-- @component The project's data packs, in load order. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import Section from '../../fields/Section.svelte';
  import Badge from '../../ui/Badge.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Switch from '../../ui/Switch.svelte';
  import { onTabAction } from '../tab-actions.svelte.ts';
  import AddPackDialog from './AddPackDialog.svelte';

  const editor = getEditor();
  const packs = new Live(editor.client, 'datapacks.list', () => ({}), ['packs']);
  let adding = $state(false);
  /** Each refusal draws the switches anew, so that the one which was flipped goes back. */
  let refusals = $state(0);

  async function enable(name: string, enabled: boolean): Promise<void> {
    if (!(await editor.runLine(`datapack ${enabled ? 'enable' : 'disable'} ${JSON.stringify(name)}`)))
      refusals++;
  }

  onTabAction('packs.add', () => (adding = true));
  onTabAction('packs.reload', () => editor.runLine('reload'));
</script>

<Section title="Data packs">
  {#snippet actions()}
    <IconButton
      icon={RefreshCw}
      label="Reload the data packs"
      size="small"
      disabled={!packs.value?.length}
      onclick={() => editor.runLine('reload')}
    />
    <IconButton icon={Plus} label="Add a data pack…" size="small" onclick={() => (adding = true)} />
  {/snippet}
  {#if packs.value?.length}
    <ul aria-label="Data packs">
      {#each packs.value as { name, enabled, link, imported } (name)}
        <li class="row">
          <span class="grow truncate">
            {#key refusals}<Switch label={name} checked={enabled} onchange={(on) => enable(name, on)} />{/key}
          </span>
          {#if link}<Badge tone="info">linked</Badge>{/if}
          {#if imported}
            <Badge>the world's</Badge>
          {:else}
            <IconButton
              icon={Trash2}
              label="Remove {name}"
              size="small"
              onclick={() => editor.perform({ kind: 'removePack', name })}
            />
          {/if}
        </li>
      {/each}
    </ul>
  {:else if packs.value}
    <p class="muted">Add a folder or a zip, and its functions run as the clock does.</p>
  {/if}
</Section>

{#if adding}<AddPackDialog onclose={() => (adding = false)} />{/if}

<style>
  li {
    min-height: var(--control);
  }
</style>
