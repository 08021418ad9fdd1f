<script lang="ts">
  import GitBranchPlus from '@lucide/svelte/icons/git-branch-plus';
  import { getEditor } from '../../../client/editor.svelte.ts';
  import { Live } from '../../../client/live.svelte.ts';
  import Section from '../../../fields/Section.svelte';
  import IconButton from '../../../ui/IconButton.svelte';
  import { onTabAction } from '../../tab-actions.svelte.ts';
  import BranchRow from './BranchRow.svelte';
  import Compare from './Compare.svelte';
  import Inputs from './Inputs.svelte';

  const editor = getEditor();
  const list = new Live(editor.client, 'branches.list', () => ({}), ['history', 'branches']);
  const branches = $derived(list.value ?? []);

  onTabAction('branches.keep', () => editor.ask('branches.keep', {}));
</script>

<div>
  <Section title="Branches">
    {#snippet actions()}
      <IconButton
        icon={GitBranchPlus}
        label="Keep this branch, and go on in a copy"
        size="small"
        onclick={() => editor.ask('branches.keep', {})}
      />
    {/snippet}
    <ul aria-label="Branches">
      {#each branches.toReversed() as branch (branch.id)}<BranchRow {branch} />{/each}
    </ul>
    {#if branches.length === 1}
      <p class="muted">
        Go back and change something: the future that you leave is kept here, if you had made anything in it.
      </p>
    {/if}
  </Section>
  <Compare {branches} />
  <Inputs />
</div>

<style>
  div {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
  }

  ul {
    max-height: 171px;
    margin: 0 calc(-1 * var(--space-1));
    overflow: hidden auto;
  }
</style>
