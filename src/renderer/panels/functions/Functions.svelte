<script lang="ts">
  import { getEditor } from '../../client/editor.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { Code } from './code.svelte.ts';
  import CodeEditor from './CodeEditor.svelte';

  const code = Code.of(getEditor());

  $effect(() => {
    code.isInTab = true;
    return () => (code.isInTab = false);
  });
</script>

{#if code.isBeside}
  <EmptyState title="The code editor is beside the world">
    <Button onclick={() => (code.isBeside = false)}>Bring it back here</Button>
  </EmptyState>
{:else}
  <CodeEditor />
{/if}
