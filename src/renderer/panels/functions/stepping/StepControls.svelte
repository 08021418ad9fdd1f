<!-- @component Outside a function, only the steps that lead into one are shown. -->
<script lang="ts">
  import ArrowDownToDot from '@lucide/svelte/icons/arrow-down-to-dot';
  import ArrowLeftToLine from '@lucide/svelte/icons/arrow-left-to-line';
  import ArrowRightToLine from '@lucide/svelte/icons/arrow-right-to-line';
  import ArrowUpFromDot from '@lucide/svelte/icons/arrow-up-from-dot';
  import RedoDot from '@lucide/svelte/icons/redo-dot';
  import Split from '@lucide/svelte/icons/split';
  import UndoDot from '@lucide/svelte/icons/undo-dot';
  import ActionButton from '../../../window/ActionButton.svelte';

  const { all = false }: { all?: boolean } = $props();
</script>

{#if all}<ActionButton id="debug.runBackwards" icon={ArrowLeftToLine} />{/if}
<ActionButton id="line.back" icon={UndoDot} />
<ActionButton id="line.into" icon={ArrowDownToDot} />
{#if all}
  <ActionButton id="line.over" icon={RedoDot} />
  <ActionButton id="line.out" icon={ArrowUpFromDot} />
  <ActionButton id="line.nextBranch" icon={Split} />
  <ActionButton id="debug.runForwards" icon={ArrowRightToLine} />
{/if}
