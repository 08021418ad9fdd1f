<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle-dashed';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Loader from '@lucide/svelte/icons/loader';
  import Play from '@lucide/svelte/icons/play';
  import Search from '@lucide/svelte/icons/search';
  import Square from '@lucide/svelte/icons/square';
  import type { TestView } from '#shared/api/testing.ts';
  import { getEditor } from '../../client/editor.svelte.ts';
  import { Live } from '../../client/live.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { formatCount, formatNumber } from '../../ui/format.ts';
  import IconButton from '../../ui/IconButton.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { tooltip } from '../../ui/tooltip.ts';
  import VirtualList from '../../ui/VirtualList.svelte';
  import { Code } from '../functions/code.svelte.ts';
  import { onTabAction } from '../tab-actions.svelte.ts';
  import { TestRun } from './test-run.svelte.ts';

  const editor = getEditor();
  const run = TestRun.of(editor);
  const { coverage } = Code.of(editor);
  const all = new Live(editor.client, 'tests.list', () => ({}), ['packs', 'packFiles']);
  let search = $state('');

  const tests = $derived((all.value ?? []).filter(({ id }) => id.includes(search.trim().toLowerCase())));
  const failed = $derived(tests.filter(({ id }) => run.results.get(id)?.ok === false));
  const passed = $derived(tests.filter(({ id }) => run.results.get(id)?.ok));
  const lines = $derived([...coverage.values()].flat());
  const covered = $derived(lines.filter(([, runs]) => runs > 0).length);

  function lookOf({ id, optional }: TestView) {
    const result = run.results.get(id);
    if (run.running === id) return { Icon: Loader, label: 'Running', tone: 'accent' };
    if (!result) return { Icon: Circle, label: 'Not run', tone: 'text-muted' };
    if (result.ok) return { Icon: CircleCheck, label: 'Passed', tone: 'success' };
    return { Icon: CircleX, label: 'Failed', tone: optional ? 'warning' : 'danger' };
  }

  onTabAction(
    'tests.run',
    () => tests.length > 0 && !run.running && run.run(tests),
    () => all.value,
  );
</script>

{#if all.value?.length === 0}
  <EmptyState
    title="No tests yet"
    hint="A test is a file of commands and assertions in a pack, such as data/my_map/test/gate.mcfunction."
  />
{:else if all.value}
  <div class="toolbar">
    {#if run.running}
      <Button icon={Square} onclick={() => run.cancel()}>Stop</Button>
    {:else}
      <Button
        variant="primary"
        icon={Play}
        disabled={tests.length === 0}
        onclick={() => run.run(tests)}
        {@attach tooltip('Each is an input at the end of the recording, which undo takes back')}
      >
        Run {formatCount(tests.length, 'test')}
      </Button>
      {#if failed.length > 0}<Button onclick={() => run.run(failed)}>Run the failed</Button>{/if}
    {/if}
    <TextField icon={Search} label="Search the tests" placeholder="Search" bind:value={search} />
    <span class="grow truncate muted" role="status">
      {#if run.results.size > 0}{formatNumber(passed.length)} passed, {formatNumber(failed.length)} failed{/if}
      {#if lines.length > 0}· {formatNumber(covered)} of {formatCount(lines.length, 'line')} covered{/if}
    </span>
    {#if lines.length > 0}<Button variant="ghost" onclick={() => coverage.clear()}>Hide coverage</Button>{/if}
  </div>
  <VirtualList label="Tests" items={tests} rowHeight={26}>
    {#snippet row(test)}
      {@const { Icon, label, tone } = lookOf(test)}
      {@const result = run.results.get(test.id)}
      <div class="test row">
        <button
          type="button"
          class="row grow"
          onclick={() => run.open(test.id)}
          {@attach result?.error ? tooltip(result.error) : undefined}
        >
          <Icon size={14} color="var(--{tone})" role="img" aria-label={label} />
          <span class="mono">{test.id}</span>
          <span class="grow truncate" style:color="var(--{tone})">{result?.error}</span>
          {#if result}<span class="muted">{formatCount(result.ticks, 'tick')}</span>{/if}
        </button>
        <IconButton
          icon={Play}
          label="Run {test.id}"
          size="small"
          disabled={run.running !== undefined}
          onclick={() => run.run([test])}
        />
      </div>
    {/snippet}
  </VirtualList>
{/if}

<style>
  .test {
    padding: 0 var(--space-2) 0 var(--space-3);
    white-space: nowrap;
  }

  .test:hover {
    background: var(--hover);
  }

  button {
    height: 100%;
  }
</style>
