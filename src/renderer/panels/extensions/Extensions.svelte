<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import type { ExtensionView } from '#shared/api/extensions.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import { WindowExtensions } from '../../extensions/window-extensions.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { inWords } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import { tooltip } from '../../ui/tooltip.ts';
  import ExtensionRow from './ExtensionRow.svelte';

  const editor = getEditor();
  const inWindow = WindowExtensions.of(editor);
  const listed = new Live(editor.client, 'extensions.list', () => ({}), ['extensions']);
  const { folder, extensions, examples } = $derived(
    listed.value ?? { folder: null, extensions: [], examples: [] },
  );
  const isWell = ({ name, errors }: ExtensionView): boolean =>
    errors.length === 0 && !inWindow.errors.has(name);
  const troubledFirst = $derived(extensions.toSorted((a, b) => Number(isWell(a)) - Number(isWell(b))));
</script>

{#snippet exampleButtons(variant: 'default' | 'ghost')}
  {#each folder ? examples : [] as name (name)}
    {@const title = inWords(name.replaceAll('-', ' '))}
    <Button
      {variant}
      icon={Plus}
      aria-label="Add the example {title}"
      onclick={() => editor.ask('extensions.addExample', { name })}
    >
      {title}
    </Button>
  {/each}
{/snippet}

<div class="toolbar">
  <Button icon={RefreshCw} onclick={() => editor.ask('extensions.reload', {})}>Reload</Button>
  {#if editor.status.stale}
    <Button
      variant="primary"
      onclick={() => editor.ask('history.resimulate', {})}
      {@attach tooltip('What lies ahead was recorded under other code. Start a new future here.')}
    >
      Resimulate
    </Button>
  {/if}
  {#if folder}
    <span class="folder grow muted truncate mono">{folder}</span>
    <IconButton
      icon={Copy}
      label="Copy the path of the extensions folder"
      onclick={() => editor.session.copy(folder)}
    />
    {#if editor.session.app.desktop}
      <IconButton
        icon={FolderOpen}
        label="Open the extensions folder"
        onclick={() => editor.ask('app.openFolder', { folder: 'extensions' })}
      />
    {/if}
  {/if}
</div>

{#if extensions.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <div class="scroller" role="group" aria-label="Loaded extensions" tabindex="0">
    <ul>
      {#each troubledFirst as extension (extension.path)}
        <ExtensionRow {extension} windowErrors={inWindow.errors.get(extension.name) ?? []} />
      {/each}
    </ul>
    {#if folder && examples.length > 0}
      <div class="examples row"><span class="muted">Examples</span>{@render exampleButtons('ghost')}</div>
    {/if}
  </div>
{:else if listed.value}
  <EmptyState
    title="No extensions yet"
    hint="Put a .ts or .js file in the folder above and reload, or start from an example."
  >
    {@render exampleButtons('default')}
  </EmptyState>
{/if}

<style>
  .folder {
    text-align: right;
    user-select: text;
  }

  .scroller {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
  }

  ul {
    margin: 0;
    padding: 0;
  }

  .examples {
    padding: var(--space-1) var(--space-3);
  }
</style>
