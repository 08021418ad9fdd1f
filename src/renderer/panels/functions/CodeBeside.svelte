<!-- @component The code editor's large place, between the world and the side panels. -->
<script lang="ts">
  import { innerWidth } from 'svelte/reactivity/window';
  import { getEditor } from '../../client/editor.svelte.ts';
  import Splitter from '../../ui/Splitter.svelte';
  import { Code } from './code.svelte.ts';
  import CodeEditor from './CodeEditor.svelte';

  const MIN_WIDTH = 320;
  const USUAL_SHARE = 0.44;
  const MOST_OF_WINDOW = 0.62;

  const editor = getEditor();
  const code = Code.of(editor);
  const share = (part: number): number => Math.max(MIN_WIDTH, Math.round((innerWidth.current ?? 0) * part));
  let size = $derived(
    Math.min(editor.preferences.get('code.size', share(USUAL_SHARE)), share(MOST_OF_WINDOW)),
  );

  $effect(() =>
    editor.addActions([
      {
        id: 'code.beside',
        label: 'Show or hide the code editor beside the world',
        group: 'Window',
        shortcut: 'Mod+Shift+E',
        run: () => (code.isBeside = !code.isBeside),
      },
    ]),
  );
</script>

{#if code.isBeside}
  <section aria-label="Code editor" data-region style:width="{size}px">
    <Splitter
      label="Resize the code editor"
      orientation="vertical"
      bind:size
      min={MIN_WIDTH}
      max={share(MOST_OF_WINDOW)}
      onresize={(wanted) => editor.preferences.set('code.size', wanted)}
    />
    <CodeEditor />
  </section>
{/if}

<style>
  section {
    position: relative;
    display: flex;
    flex-direction: column;
    border-left: 1px solid var(--border);
    background: var(--panel);
  }
</style>
