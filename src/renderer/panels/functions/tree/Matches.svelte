<!-- @component The files whose paths hold a text, and then the lines that do. -->
<script lang="ts">
  import { MAX_TEXT_MATCHES } from '#shared/api/code.ts';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import { formatCount } from '../../../ui/format.ts';
  import { tooltip } from '../../../ui/tooltip.ts';
  import VirtualList from '../../../ui/VirtualList.svelte';
  import { nameOf, type CodeFile } from '../code-file.ts';
  import { Code } from '../code.svelte.ts';

  const { files, text }: { files: readonly CodeFile[]; text: string } = $props();
  const editor = getEditor();
  const code = Code.of(editor);
  const lines = new Live(editor.client, 'code.find', () => ({ text }), ['functions', 'packFiles']);
  const matches = $derived([
    ...files
      .filter(({ path }) => path.toLowerCase().includes(text.toLowerCase()))
      .map((file) => ({ ...file, line: undefined, text: file.path })),
    ...(lines.value ?? []),
  ]);
</script>

<p class="muted" role="status">
  {lines.value?.length === MAX_TEXT_MATCHES ? 'The first ' : ''}{formatCount(
    matches.length,
    'match',
    'matches',
  )}
</p>
<VirtualList label="Matches" items={matches} rowHeight={38}>
  {#snippet row(match)}
    <button type="button" onclick={() => code.openFile(match, match.line)} {@attach tooltip(match.path)}>
      <span class="truncate">{nameOf(match)}{match.line ? `:${match.line}` : ''}</span>
      <span class="truncate mono muted">{match.text}</span>
    </button>
  {/snippet}
</VirtualList>

<style>
  p,
  button {
    padding: 2px var(--space-2);
  }

  button {
    display: grid;
  }

  button:hover {
    background: var(--hover);
  }
</style>
